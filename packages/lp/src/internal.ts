/** What the other Boundwise packages share with this one. It is not public, and may change in any version. */
export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type BasicSolution, type Program } from "./program.ts";
export { type SparseMatrix, transpose } from "./sparse/matrix.ts";
export { finish, type Steps, WORK_BETWEEN_YIELDS } from "./steps.ts";
