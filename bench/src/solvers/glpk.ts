import loadGlpk, { type LP } from "glpk.js/node";
import type { Claim, Settings } from "../answer.ts";
import type { Problem } from "../problem.ts";
import type { Solver } from "./solver.ts";

const glpk = await loadGlpk();

/** GLPK looks at its clock in whole milliseconds, so a stop just short of the limit is still a stop at the limit. */
const CLOCK_MARGIN = 0.01;

export const solver: Solver = ({ program }, settings) => {
  const input = toInput(program);
  return () => {
    // Its own clock leaves out the copying of the model into WebAssembly.
    const { time, result } = glpk.solve(input, {
      msglev: glpk.GLP_MSG_OFF,
      tmlim: settings.limit,
      mipgap: settings.gap,
    });
    const hasSolution = result.status === glpk.GLP_OPT || result.status === glpk.GLP_FEAS;
    const claim = toClaim(result.status, time, settings);
    return {
      claim,
      seconds: time,
      values: hasSolution ? program.costs.map((_, column) => result.vars[`x${column}`]) : undefined,
      objective: hasSolution ? result.z + program.offset : undefined,
      note: claim === "failed" ? "stopped with no verdict" : undefined,
    };
  };
};

function toClaim(status: number, seconds: number, { limit, gap }: Settings): Claim {
  if (status === glpk.GLP_OPT) return "optimal";
  if (status === glpk.GLP_NOFEAS) return "infeasible";
  if (status === glpk.GLP_UNBND) return "unbounded";
  if (seconds >= limit - CLOCK_MARGIN) return "limit";
  // Reaching the gap has no status of its own: it is a feasible solution before the limit.
  return status === glpk.GLP_FEAS && gap > 0 ? "optimal" : "failed";
}

function toInput(program: Problem["program"]): LP {
  const { start, index, value } = program.matrix;
  const names = Array.from(program.costs, (_, column) => `x${column}`);
  const subjectTo: LP["subjectTo"] = Array.from(program.rowLower, (lower, row) => ({
    name: `r${row}`,
    vars: [],
    bnds: toBounds(lower, program.rowUpper[row]),
  }));
  for (const [column, name] of names.entries()) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      subjectTo[index[entry]].vars.push({ name, coef: value[entry] });
    }
  }
  const vars = names.map((name, column) => ({ name, coef: program.costs[column] }));
  return {
    name: "model",
    objective: { direction: glpk.GLP_MIN, name: "cost", vars },
    subjectTo,
    bounds: names.map((name, column) => ({
      name,
      ...toBounds(program.columnLower[column], program.columnUpper[column]),
    })),
    generals: names.filter((_, column) => program.isInteger[column]),
  };
}

function toBounds(lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === -Infinity) return ub === Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_UP, lb: 0, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
  return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
}
