/** How far a variable may lie outside its bounds, both as the user wrote it and once it is scaled. */
export const PRIMAL_TOLERANCE = 1e-7;

/** How far a reduced cost may lie on the wrong side of zero, both as the user wrote it and once it is scaled. */
export const DUAL_TOLERANCE = 1e-7;

/** Scaling may tighten a tolerance to this and no further, since rounding noise would then decide. */
export const TIGHTEST_TOLERANCE = 1e-10;

/** The row and the column give the same pivot. Past this relative difference the factors are not trusted. */
export const PIVOT_DISAGREEMENT = 1e-7;

/** Values that were updated by a step this long have lost their last digits, and are computed afresh before they count. */
export const LONG_STEP = 1e7;

/** The smallest pivot to take. Each update adds error, so old factors need a larger one. */
export function pivotTolerance(updateCount: number): number {
  return updateCount < 10 ? 1e-9 : updateCount < 20 ? 3e-8 : 1e-6;
}

/** The smallest pivot to take when the only other course is a claim that cannot be proved. */
export const LAST_RESORT_PIVOT = 1e-12;
