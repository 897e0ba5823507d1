import { Lines } from "./lines.ts";

/** No smaller entry is used as a pivot; a basis that needs one counts as singular. */
export const SMALLEST_PIVOT = 1e-11;

/** The record of a Gaussian elimination: for each step its pivot, its column of `L` and its row of `U`. */
export class Elimination {
  readonly pivotRow: Int32Array;
  readonly pivotColumn: Int32Array;
  readonly pivot: Float64Array;
  readonly lower: Lines;
  readonly upper: Lines;
  stepCount = 0;
  work = 0;

  constructor(capacity: number) {
    this.pivotRow = new Int32Array(capacity);
    this.pivotColumn = new Int32Array(capacity);
    this.pivot = new Float64Array(capacity);
    this.lower = new Lines(capacity, 2 * capacity);
    this.upper = new Lines(capacity, 2 * capacity);
  }

  clear(): void {
    this.stepCount = 0;
    this.work = 0;
    this.lower.used = 0;
    this.upper.used = 0;
  }

  /** Records a pivot, opens its two lines with the given room, and returns the number of the step. */
  begin(row: number, column: number, pivot: number, lowerRoom: number, upperRoom: number): number {
    const step = this.stepCount++;
    this.pivotRow[step] = row;
    this.pivotColumn[step] = column;
    this.pivot[step] = pivot;
    this.lower.open(step, lowerRoom);
    this.upper.open(step, upperRoom);
    return step;
  }
}
