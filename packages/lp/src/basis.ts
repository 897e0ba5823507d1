/** Where a column, or the activity of a row, stands: in the basis, at one of its bounds, or free and at zero. */
export type BasisStatus = "basic" | "lower" | "upper" | "zero";

/** A simplex basis as plain data, which survives JSON. */
export interface Basis {
  readonly columns: readonly BasisStatus[];
  readonly rows: readonly BasisStatus[];
}
