import type { Solver } from "./solver.ts";

export type SolverName = "boundwise" | "highs" | "glpk.js" | "yalps" | "javascript-lp-solver";

/** Each solver is loaded on demand, so that a process holds only the one that it measures. */
export const SOLVERS: Readonly<Record<SolverName, () => Promise<{ solver: Solver }>>> = {
  boundwise: () => import("./boundwise.ts"),
  highs: () => import("./highs.ts"),
  "glpk.js": () => import("./glpk.ts"),
  yalps: () => import("./yalps.ts"),
  "javascript-lp-solver": () => import("./javascript-lp-solver.ts"),
};
