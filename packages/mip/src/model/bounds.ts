/** A bound or a side of this size or more is infinite, in a file and in the API alike. */
export const INFINITE_BOUND = 1e20;

/** A bound or a side as a model keeps it: infinite when it is huge, and never -0. */
export function normalizeBound(value: number): number {
  if (value >= INFINITE_BOUND) return Infinity;
  return value <= -INFINITE_BOUND ? -Infinity : value + 0;
}
