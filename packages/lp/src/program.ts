import type { SparseMatrix } from "./sparse/matrix.ts";

/**
 * A linear program that is known to be well formed:
 * minimise `costs · x + offset` with `rowLower <= matrix x <= rowUpper` and `columnLower <= x <= columnUpper`.
 * A missing bound is an infinity.
 */
export interface Program {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Kept by column. */
  readonly matrix: SparseMatrix;
  readonly costs: Float64Array;
  readonly offset: number;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
}

/** Of a column, or of the activity of row `i`, which is variable `columnCount + i`. */
export function boundsOf(program: Program, variable: number): [lower: number, upper: number] {
  const row = variable - program.columnCount;
  return row < 0
    ? [program.columnLower[variable], program.columnUpper[variable]]
    : [program.rowLower[row], program.rowUpper[row]];
}

/*
 * A compact basis is a Uint8Array of these codes: one for each column, then one for each row.
 * A row's code describes its activity, so AT_UPPER means that the activity equals `rowUpper`.
 */
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Nonbasic with no finite bound. */
export const AT_ZERO = 3;

/** A basic solution, in which `reducedCosts = costs - matrixᵀ duals`. */
export interface BasicSolution {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
  /** A compact basis. */
  readonly basis: Uint8Array;
}
