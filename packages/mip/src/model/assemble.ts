import type { IntegerProgram } from "../program/integer-program.ts";
import { type Features, inSense, type Sense } from "./features.ts";
import type { RowStore } from "./row-store.ts";

interface Parts {
  readonly sense: Sense;
  readonly offset: number;
  readonly costs: readonly number[];
  readonly columnLower: readonly number[];
  readonly columnUpper: readonly number[];
  readonly isInteger: readonly number[];
  readonly rows: RowStore;
  readonly features: Features | undefined;
}

/** The minimised program of a growing model, with its matrix kept by column. */
export function assembleProgram(store: Parts): IntegerProgram {
  const { rows, sense } = store;
  rows.settle();
  const { start: rowStart, column: entryColumn, value: entryValue } = rows;
  const columnCount = store.costs.length;
  const rowCount = rows.count;
  const entryCount = entryColumn.length;

  // For a small model, allocating a buffer costs more than filling it, so all the arrays share one.
  const floatCount = 3 * columnCount + 2 * rowCount + entryCount;
  const buffer = new ArrayBuffer(8 * floatCount + 4 * (columnCount + 1 + entryCount) + columnCount);
  let used = 0;
  const take = <View extends ArrayBufferView>(view: View): View => {
    used += view.byteLength;
    return view;
  };
  const costs = take(new Float64Array(buffer, used, columnCount));
  const columnLower = take(new Float64Array(buffer, used, columnCount));
  const columnUpper = take(new Float64Array(buffer, used, columnCount));
  const rowLower = take(new Float64Array(buffer, used, rowCount));
  const rowUpper = take(new Float64Array(buffer, used, rowCount));
  const value = take(new Float64Array(buffer, used, entryCount));
  const start = take(new Int32Array(buffer, used, columnCount + 1));
  const index = take(new Int32Array(buffer, used, entryCount));
  const isInteger = take(new Uint8Array(buffer, used, columnCount));

  for (let entry = 0; entry < entryCount; entry++) start[entryColumn[entry]]++;
  for (let column = 0; column < columnCount; column++) {
    start[column + 1] += start[column];
    costs[column] = inSense(sense, store.costs[column]);
    columnLower[column] = store.columnLower[column];
    columnUpper[column] = store.columnUpper[column];
    isInteger[column] = store.isInteger[column];
  }
  // Each start now marks its column's end, and moves back to the beginning as the column fills.
  for (let row = rowCount - 1; row >= 0; row--) {
    rowLower[row] = rows.lower[row];
    rowUpper[row] = rows.upper[row];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const target = --start[entryColumn[entry]];
      index[target] = row;
      value[target] = entryValue[entry];
    }
  }
  for (const { column, amount } of store.features?.penalties ?? []) costs[column] += amount;
  const matrix = { start, index, value };
  const offset = inSense(sense, store.offset);
  return { rowCount, columnCount, matrix, costs, offset, columnLower, columnUpper, rowLower, rowUpper, isInteger };
}
