import { findProgram } from "../programs.ts";
import type { Solver } from "./solver.ts";

export type SolverName = "boundwise" | "highs" | "glpk.js" | "yalps" | "javascript-lp-solver" | "cbc" | "glpsol";

/** Each solver is loaded on demand, so that a process holds only the one that it measures. */
export const SOLVERS: Readonly<Record<SolverName, () => Promise<{ solver: Solver }>>> = {
  boundwise: () => import("./boundwise.ts"),
  highs: () => import("./highs.ts"),
  "glpk.js": () => import("./glpk.ts"),
  yalps: () => import("./yalps.ts"),
  "javascript-lp-solver": () => import("./javascript-lp-solver.ts"),
  cbc: () => import("./cbc.ts"),
  glpsol: () => import("./glpsol.ts"),
};

/** The packages always are. The native programs are where they are on the PATH. */
export function isInstalled(name: SolverName): boolean {
  return (name !== "cbc" && name !== "glpsol") || findProgram(name) !== undefined;
}
