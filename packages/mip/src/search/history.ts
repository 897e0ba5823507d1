const KINDS = ["gain", "inferences", "failures"] as const;
/** A worker counts an average as at most this many observations. */
const MOST_CARRIED = 8;

/** What branching on each side has done so far. A branch on an even side goes up, and one on an odd side goes down. */
export class History {
  /** The objective gained for each unit moved: the pseudocosts. */
  readonly gain: Averages;
  /** The bounds that propagation then tightened. */
  readonly inferences: Averages;
  /** 1 where the child was pruned, and 0 where it was not. */
  readonly failures: Averages;

  constructor(columnCount: number) {
    this.gain = new Averages(2 * columnCount);
    this.inferences = new Averages(2 * columnCount);
    this.failures = new Averages(2 * columnCount);
  }

  /** For each kind and each side, a count and a mean. */
  toNumbers(): Float64Array {
    return Float64Array.from(
      KINDS.flatMap((kind) => Array.from(this[kind].count, (count, side) => [count, this[kind].of(side)]).flat()),
    );
  }

  static from(numbers: Float64Array, columnCount: number): History {
    const history = new History(columnCount);
    let at = 0;
    for (const kind of KINDS) {
      for (let side = 0; side < 2 * columnCount; side++, at += 2) {
        for (let left = Math.min(numbers[at], MOST_CARRIED); left > 0; left--) history[kind].add(side, numbers[at + 1]);
      }
    }
    return history;
  }

  /** The history for a presolved program, in which each average counts as no more than a few observations. */
  carriedTo(originalColumn: Int32Array): History {
    const next = new History(originalColumn.length);
    for (const kind of KINDS) {
      for (let side = 0; side < 2 * originalColumn.length; side++) {
        const old = 2 * originalColumn[side >> 1] + (side & 1);
        if (this[kind].count[old] > 0) next[kind].add(side, this[kind].of(old));
      }
    }
    return next;
  }
}

class Averages {
  readonly count: Int32Array;
  overall = 0;
  private overallCount = 0;
  private readonly mean: Float64Array;

  constructor(size: number) {
    this.count = new Int32Array(size);
    this.mean = new Float64Array(size);
  }

  add(side: number, observed: number): void {
    this.mean[side] += (observed - this.mean[side]) / ++this.count[side];
    this.overall += (observed - this.overall) / ++this.overallCount;
  }

  of(side: number): number {
    return this.count[side] > 0 ? this.mean[side] : this.overall;
  }
}
