/*
 * Scales rows, columns and costs by powers of two, which adds no rounding error: first towards a geometric mean of one
 * in every line, then so that the largest entry of each is near one.
 */
import type { Program } from "../program.ts";

/** The scaled matrix has the entries `row[i] * a[i][j] * column[j]`, and the costs `cost * c[j] * column[j]`. */
export interface Scaling {
  readonly row: Float64Array;
  readonly column: Float64Array;
  readonly cost: number;
}

const GEOMETRIC_PASSES = 2;
/** A matrix whose entries are all within this factor of one is left as it is. */
const WELL_SCALED = 5;
const LARGEST_FACTOR = 2 ** 40;

const number = new Float64Array(1);
const bits = new Uint32Array(number.buffer);
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

export function nearestPowerOfTwo(value: number): number {
  number[0] = Math.min(LARGEST_FACTOR, Math.max(1 / LARGEST_FACTOR, value)) * Math.SQRT2;
  bits[HIGH_WORD] &= 0x7ff00000;
  bits[1 - HIGH_WORD] = 0;
  return number[0];
}

export function chooseScaling(program: Program): Scaling {
  const row = new Float64Array(program.rowCount).fill(1);
  const column = new Float64Array(program.columnCount).fill(1);
  if (!isWellScaled(program)) {
    balance(program, row, column);
    equilibrateRows(program, row, column, 0);
    equilibrateColumns(program, row, column);
  }
  return { row, column, cost: costFactor(program.costs, column) };
}

/** The scaling of a program that has the same columns as before, the rows `keptRows`, and then some new rows. */
export function extendScaling(scaling: Scaling, program: Program, keptRows: Int32Array): Scaling {
  const row = new Float64Array(program.rowCount);
  for (let at = 0; at < keptRows.length; at++) row[at] = scaling.row[keptRows[at]];
  equilibrateRows(program, row, scaling.column, keptRows.length);
  return { row, column: scaling.column, cost: scaling.cost };
}

function isWellScaled({ matrix, columnCount }: Program): boolean {
  const { value, start } = matrix;
  for (let entry = 0, end = start[columnCount]; entry < end; entry++) {
    const size = Math.abs(value[entry]);
    if (size > WELL_SCALED || size * WELL_SCALED < 1) return false;
  }
  return true;
}

function balance({ matrix, rowCount, columnCount }: Program, row: Float64Array, column: Float64Array): void {
  const { start, index, value } = matrix;
  const rowSmallest = new Float64Array(rowCount);
  const rowLargest = new Float64Array(rowCount);
  for (let pass = 0; pass <= GEOMETRIC_PASSES; pass++) {
    rowSmallest.fill(Infinity);
    rowLargest.fill(0);
    for (let line = 0; line < columnCount; line++) {
      const end = start[line + 1];
      let smallest = Infinity;
      let largest = 0;
      for (let entry = start[line]; entry < end; entry++) {
        const size = Math.abs(value[entry]) * row[index[entry]];
        if (size < smallest) smallest = size;
        if (size > largest) largest = size;
      }
      const factor = pass > 0 && largest > 0 ? 1 / Math.sqrt(smallest * largest) : 1;
      column[line] = factor;
      for (let entry = start[line]; entry < end; entry++) {
        const size = Math.abs(value[entry]) * factor;
        const target = index[entry];
        if (size < rowSmallest[target]) rowSmallest[target] = size;
        if (size > rowLargest[target]) rowLargest[target] = size;
      }
    }
    for (let line = 0; line < rowCount; line++) {
      if (rowLargest[line] > 0) row[line] = 1 / Math.sqrt(rowSmallest[line] * rowLargest[line]);
    }
  }
}

function equilibrateRows(program: Program, row: Float64Array, column: Float64Array, firstRow: number): void {
  const { start, index, value } = program.matrix;
  const largest = new Float64Array(program.rowCount);
  for (let line = 0; line < program.columnCount; line++) {
    for (let entry = start[line], end = start[line + 1]; entry < end; entry++) {
      const size = Math.abs(value[entry]) * column[line];
      if (size > largest[index[entry]]) largest[index[entry]] = size;
    }
  }
  for (let line = firstRow; line < program.rowCount; line++) {
    row[line] = largest[line] > 0 ? nearestPowerOfTwo(1 / largest[line]) : 1;
  }
}

function equilibrateColumns(program: Program, row: Float64Array, column: Float64Array): void {
  const { start, index, value } = program.matrix;
  for (let line = 0; line < program.columnCount; line++) {
    let largest = 0;
    for (let entry = start[line], end = start[line + 1]; entry < end; entry++) {
      const size = Math.abs(value[entry]) * row[index[entry]];
      if (size > largest) largest = size;
    }
    column[line] = largest > 0 ? nearestPowerOfTwo(1 / largest) : 1;
  }
}

/** Brings the geometric mean of the costs to one, so that tolerances mean the same in any unit of cost. */
function costFactor(costs: Float64Array, column: Float64Array): number {
  let logarithms = 0;
  let count = 0;
  for (let line = 0; line < costs.length; line++) {
    if (costs[line] === 0) continue;
    logarithms += Math.log(Math.abs(costs[line]) * column[line]);
    count++;
  }
  return count === 0 ? 1 : nearestPowerOfTwo(Math.exp(-logarithms / count));
}
