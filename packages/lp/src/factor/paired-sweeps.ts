/*
 * The dense sweeps of sweeps.ts, for two right-hand sides at once. Walking the factors costs more than the arithmetic
 * does, so the second comes cheap. It is called the twin, and its result is kept in full, without a list.
 */
import { addMultipleToBoth } from "../sparse/kernels.ts";
import type { SparseVector } from "../sparse/vector.ts";
import { denseMove } from "./sweeps.ts";
import { DROP_TOLERANCE, type Triangles } from "./triangles.ts";

/** Solves with `L`, and applies the updates' transformations. Returns the number of entries that it touched. */
export function forwardPair(work: Float64Array, twin: Float64Array, triangles: Triangles): number {
  const { size, lowerStart } = triangles;
  const { start, end, index, value } = triangles.lowerColumns;
  let touched = size - lowerStart;
  for (let position = lowerStart; position < size; position++) {
    const first = start[position];
    const stop = end[position];
    if (first === stop) continue;
    const solved = work[position];
    const twinSolved = twin[position];
    if (Math.abs(solved) + Math.abs(twinSolved) <= DROP_TOLERANCE) continue;
    touched += 4 + stop - first;
    addMultipleToBoth(work, -solved, twin, -twinSolved, index, value, first, stop);
  }
  transformPair(work, twin, triangles);
  return touched;
}

function transformPair(work: Float64Array, twin: Float64Array, triangles: Triangles): void {
  const { size, updateCount, retired } = triangles;
  const { end, index, value } = triangles.transformations;
  for (let update = 0, entry = 0; update < updateCount; update++) {
    const from = retired[update];
    let sum = work[from];
    let twinSum = twin[from];
    for (const stop = end[update]; entry < stop; entry++) {
      const position = index[entry];
      const multiplier = value[entry];
      sum -= work[position] * multiplier;
      twinSum -= twin[position] * multiplier;
    }
    work[from] = 0;
    twin[from] = 0;
    work[size + update] = sum;
    twin[size + update] = twinSum;
  }
}

/** Solves with `U`, and moves both results to their slots. Returns the number of entries that it touched. */
export function backwardPair(
  work: Float64Array,
  twin: Float64Array,
  triangles: Triangles,
  result: SparseVector,
  twinResult: Float64Array,
): number {
  const { size, updateCount, logicalCount, inversePivot, slotAt } = triangles;
  const { start, end, index, value } = triangles.upperColumns;
  const { index: resultIndex, value: resultValue } = result;
  let count = 0;
  let touched = size + updateCount;
  for (let position = size + updateCount - 1; position >= logicalCount; position--) {
    const entry = work[position];
    const twinEntry = twin[position];
    const isKept = +(Math.abs(entry) > DROP_TOLERANCE);
    const solved = entry * isKept * inversePivot[position];
    const twinSolved = twinEntry * inversePivot[position];
    const slot = slotAt[position];
    work[position] = 0;
    twin[position] = 0;
    if (isKept === 0 && Math.abs(twinEntry) <= DROP_TOLERANCE) continue;
    resultValue[slot] = solved;
    twinResult[slot] = twinSolved;
    resultIndex[count] = slot;
    count += isKept;
    const stop = end[position];
    touched += 4 + stop - start[position];
    addMultipleToBoth(work, -solved, twin, -twinSolved, index, value, start[position], stop);
  }
  result.count = count;
  denseMove(work, 0, logicalCount, slotAt, result);
  for (let position = 0; position < logicalCount; position++) {
    twinResult[slotAt[position]] = twin[position];
    twin[position] = 0;
  }
  return touched;
}
