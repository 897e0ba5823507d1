import type { IntegerProgram } from "./integer-program.ts";

/** At this size, or its inverse, or this far apart in one row, coefficients begin to defeat the tolerances. */
const DANGEROUS = 1e9;

const HOPELESS = { size: 1e4, ratio: 1e11 };

/** Each with the sizes of its least and its greatest coefficient. */
export function findDangerousRows({
  matrix,
  rowCount,
}: IntegerProgram): { row: number; least: number; most: number }[] {
  const { index, value } = matrix;
  let smallest = 1;
  let largest = 1;
  for (let entry = 0; entry < value.length; entry++) {
    smallest = Math.min(smallest, Math.abs(value[entry]));
    largest = Math.max(largest, Math.abs(value[entry]));
  }
  if (!isDangerous(smallest, largest)) return [];
  const ranges = Array.from({ length: rowCount }, (_, row) => ({ row, least: Infinity, most: 0 }));
  for (let entry = 0; entry < value.length; entry++) {
    const range = ranges[index[entry]];
    range.least = Math.min(range.least, Math.abs(value[entry]));
    range.most = Math.max(range.most, Math.abs(value[entry]));
  }
  return ranges.filter(({ least, most }) => isDangerous(Math.min(1, least), Math.max(1, most)));
}

/**
 * Whether some row has a large term whose rounding error can be the whole of a small one, so that no proof in doubles
 * can be trusted. A binary's term is exact, however large: that is a big M, which the search enforces by branching.
 */
export function isBeyondDoubles(program: IntegerProgram): boolean {
  const { matrix, columnCount, isInteger, columnLower, columnUpper } = program;
  const leastByRow = new Map(findDangerousRows(program).map(({ row, least }) => [row, least]));
  for (let column = 0; column < columnCount && leastByRow.size > 0; column++) {
    if (isInteger[column] === 1 && Math.max(-columnLower[column], columnUpper[column]) <= 1) continue;
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const least = leastByRow.get(matrix.index[entry]) ?? Infinity;
      if (Math.abs(matrix.value[entry]) >= 0.999 * Math.max(HOPELESS.size, HOPELESS.ratio * least)) return true;
    }
  }
  return false;
}

function isDangerous(least: number, most: number): boolean {
  return most >= 0.999 * DANGEROUS * least;
}
