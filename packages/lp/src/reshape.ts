/* Programs with lines added or taken out. Each function leaves its argument unchanged. */
import { type Column, checkCost, checkRange, type Row, sumEntries } from "./linear-program.ts";
import type { Program } from "./program.ts";
import { type SparseMatrix, transpose } from "./sparse/matrix.ts";

/** The lines `kept` of a matrix, and then some new ones. */
function reshapeLines(
  matrix: SparseMatrix,
  kept: readonly number[],
  added: readonly Map<number, number>[],
): SparseMatrix {
  const start = [0];
  const index: number[] = [];
  const value: number[] = [];
  for (const line of kept) {
    for (let entry = matrix.start[line]; entry < matrix.start[line + 1]; entry++) {
      index.push(matrix.index[entry]);
      value.push(matrix.value[entry]);
    }
    start.push(index.length);
  }
  for (const entries of added) {
    for (const [place, entry] of entries) {
      index.push(place);
      value.push(entry);
    }
    start.push(index.length);
  }
  return { start: Int32Array.from(start), index: Int32Array.from(index), value: Float64Array.from(value) };
}

function reshapeNumbers(numbers: Float64Array, kept: readonly number[], added: readonly number[]): Float64Array {
  return Float64Array.from(kept.map((at) => numbers[at]).concat(added));
}

export function reshapeRows(program: Program, kept: readonly number[], added: readonly Row[]): Program {
  const lower = added.map((row) => row.lower ?? -Infinity);
  const upper = added.map((row) => row.upper ?? Infinity);
  const entries = added.map((row, at) => {
    checkRange(lower[at], upper[at], `row ${kept.length + at}`);
    return sumEntries(row, program.columnCount, `row ${kept.length + at}`);
  });
  return {
    ...program,
    rowCount: kept.length + added.length,
    matrix: transpose(reshapeLines(transpose(program.matrix, program.rowCount), kept, entries), program.columnCount),
    rowLower: reshapeNumbers(program.rowLower, kept, lower),
    rowUpper: reshapeNumbers(program.rowUpper, kept, upper),
  };
}

/** The new columns' costs are multiplied by `sign`. */
export function reshapeColumns(
  program: Program,
  kept: readonly number[],
  added: readonly Column[],
  sign: number,
): Program {
  const lower = added.map((column) => column.lower ?? 0);
  const upper = added.map((column) => column.upper ?? Infinity);
  const entries = added.map((column, at) => {
    checkCost(column.cost, kept.length + at);
    checkRange(lower[at], upper[at], `column ${kept.length + at}`);
    return sumEntries(column, program.rowCount, `column ${kept.length + at}`);
  });
  const costs = added.map(({ cost }) => sign * cost);
  return {
    ...program,
    columnCount: kept.length + added.length,
    matrix: reshapeLines(program.matrix, kept, entries),
    costs: reshapeNumbers(program.costs, kept, costs),
    columnLower: reshapeNumbers(program.columnLower, kept, lower),
    columnUpper: reshapeNumbers(program.columnUpper, kept, upper),
  };
}
