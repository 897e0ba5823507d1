/** Adds up the terms of one linear form at a time, in time proportional to their number. */
export class TermAccumulator {
  /** Each of the first `count` columns is distinct. Its coefficient may have cancelled to zero. */
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  count = 0;
  /** Where each column was last put. A stale place is known by not pointing back, so nothing has to be erased. */
  private readonly places: number[] = [];

  clear(): void {
    this.count = 0;
  }

  add(column: number, coefficient: number): void {
    const { places } = this;
    while (places.length <= column) places.push(0);
    const place = places[column];
    if (place < this.count && this.columns[place] === column) {
      this.coefficients[place] += coefficient;
    } else {
      places[column] = this.count;
      this.columns[this.count] = column;
      this.coefficients[this.count++] = coefficient;
    }
  }

  /** A column whose coefficient has overflowed, or -1. */
  overflowedColumn(): number {
    for (let place = 0; place < this.count; place++) {
      if (!Number.isFinite(this.coefficients[place])) return this.columns[place];
    }
    return -1;
  }
}
