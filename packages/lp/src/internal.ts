/** What the other Boundwise packages share with this one. It is not public, and may change in any version. */
export { BASIS_STATUSES, type Basis, compactBasis, plainBasis } from "./basis.ts";
export { DenseSimplex } from "./dense/dense-simplex.ts";
export { Lines } from "./factor/lines.ts";
export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type BasicSolution, type Program } from "./program.ts";
export { Random } from "./random.ts";
export { Engine, type RunOptions } from "./simplex/engine.ts";
export type { Outcome } from "./simplex/outcome.ts";
export { growIntegers, growNumbers } from "./sparse/grow.ts";
export { type SparseMatrix, transpose } from "./sparse/matrix.ts";
export { newBytes, newIntegers, newNumbers } from "./sparse/slab.ts";
export { PackedVector } from "./sparse/vector.ts";
export { finish, type Steps, WORK_BETWEEN_YIELDS } from "./steps.ts";
