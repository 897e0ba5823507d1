import type { IntegerProgram } from "./integer-program.ts";

/** At this size, or its inverse, or this far apart in one row, coefficients begin to defeat the tolerances. */
const DANGEROUS = 1e9;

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

function isDangerous(least: number, most: number): boolean {
  return most >= 0.999 * DANGEROUS * least;
}
