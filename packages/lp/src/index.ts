export type { Basis, BasisStatus } from "./basis.ts";
