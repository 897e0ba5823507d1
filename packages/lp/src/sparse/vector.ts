/** How much the newest result counts in a vector's running density. */
const DENSITY_MEMORY = 0.1;

/** A vector kept in full, with a list of where its nonzeros are. */
export class SparseVector {
  readonly size: number;
  /** One longer than `size`: a loop without branches may write to the spare place. */
  readonly value: Float64Array;
  readonly index: Int32Array;
  count = 0;
  /** The share of nonzeros in recent results, which predicts the next. */
  density = 0.01;

  constructor(size: number) {
    this.size = size;
    this.value = new Float64Array(size + 1);
    this.index = new Int32Array(size + 1);
  }

  clear(): void {
    const { value, index, count } = this;
    if (count > 64 && count * 8 > this.size) value.fill(0);
    else for (let at = 0; at < count; at++) value[index[at]] = 0;
    this.count = 0;
  }

  noteDensity(): void {
    this.density += DENSITY_MEMORY * (this.count / (this.size + 1) - this.density);
  }

  squaredNorm(): number {
    const { value, index, count } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) {
      const entry = value[index[at]];
      sum += entry * entry;
    }
    return sum;
  }
}

/** A list of nonzeros, with each value beside its index. */
export class PackedVector {
  readonly index: Int32Array;
  readonly value: Float64Array;
  count = 0;

  /** There is a spare place past `capacity`, for loops without branches. */
  constructor(capacity: number) {
    this.index = new Int32Array(capacity + 1);
    this.value = new Float64Array(capacity + 1);
  }

  push(index: number, value: number): void {
    this.index[this.count] = index;
    this.value[this.count++] = value;
  }
}
