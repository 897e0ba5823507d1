/** Where a column, or the activity of a row, stands: in the basis, at one of its bounds, or free and at zero. */
export type BasisStatus = "basic" | "lower" | "upper" | "zero";

/** A simplex basis as plain data, which survives JSON. */
export interface Basis {
  readonly columns: readonly BasisStatus[];
  readonly rows: readonly BasisStatus[];
}

/** By the codes of a compact basis. */
export const BASIS_STATUSES: readonly BasisStatus[] = ["basic", "lower", "upper", "zero"];

export function plainBasis(compact: Uint8Array, columnCount: number): Basis {
  const statuses: BasisStatus[] = [];
  for (let at = 0; at < compact.length; at++) statuses.push(BASIS_STATUSES[compact[at]]);
  const rows = statuses.splice(columnCount);
  return { columns: statuses, rows };
}

/** Throws a RangeError that says why, if the basis is not one for a program of this size. */
export function compactBasis(basis: Basis, columnCount: number, rowCount: number): Uint8Array {
  const { columns, rows } = basis ?? {};
  if (!Array.isArray(columns) || !Array.isArray(rows)) throw new RangeError("a basis has the arrays columns and rows");
  if (columns.length !== columnCount || rows.length !== rowCount) {
    const size = `${columns.length} columns and ${rows.length} rows`;
    throw new RangeError(`the basis has ${size}, and the program has ${columnCount} and ${rowCount}`);
  }
  const compact = new Uint8Array(columnCount + rowCount);
  for (let at = 0; at < compact.length; at++) {
    const code = BASIS_STATUSES.indexOf(at < columnCount ? columns[at] : rows[at - columnCount]);
    if (code < 0) {
      const place = at < columnCount ? `column ${at}` : `row ${at - columnCount}`;
      throw new RangeError(`the status of ${place} in the basis is not one of ${BASIS_STATUSES.join(", ")}`);
    }
    compact[at] = code;
  }
  return compact;
}
