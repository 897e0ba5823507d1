import { type SolutionStatus, solve } from "yalps";
import type { Claim } from "../answer.ts";
import { COST, toNonnegativeForm } from "./nonnegative-form.ts";
import { type Solver, timed } from "./solver.ts";

const CLAIMS: Record<SolutionStatus, Claim> = {
  optimal: "optimal",
  infeasible: "infeasible",
  unbounded: "unbounded",
  timedout: "limit",
  cycled: "failed",
};

export const solver: Solver = ({ program }, { limit, gap }) => {
  const form = toNonnegativeForm(program);
  // Its default caps on pivots and nodes are lifted, so that only the clock stops it, as it does the others.
  const options = { timeout: limit * 1000, tolerance: gap, maxPivots: Infinity, maxIterations: Infinity };
  return () => {
    const [solution, seconds] = timed(() => solve({ ...form, direction: "minimize", objective: COST }, options));
    const values = new Map(solution.variables);
    const hasSolution = Number.isFinite(solution.result);
    return {
      claim: CLAIMS[solution.status],
      seconds,
      values: hasSolution ? form.restore((name) => values.get(name)) : undefined,
      objective: hasSolution ? solution.result + form.offset : undefined,
      note: solution.status === "cycled" ? "cycled" : undefined,
    };
  };
};
