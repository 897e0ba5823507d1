export type { Basis, BasisStatus } from "./basis.ts";
export type { Column, Entries, LinearProgram, Row } from "./linear-program.ts";
export type { SimplexOptions, SimplexResult, TableauRow } from "./result.ts";
export { Simplex, solveLinearProgram } from "./simplex.ts";
