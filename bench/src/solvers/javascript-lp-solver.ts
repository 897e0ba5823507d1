import libraryModule, { type SolveResult } from "javascript-lp-solver";
import type { Answer } from "../answer.ts";
import { COST, toNonnegativeForm } from "./nonnegative-form.ts";
import { type Solver, timed } from "./solver.ts";

/** The package's types describe its CommonJS build, in which the solver sits one level deeper than it does here. */
export const library = libraryModule as unknown as typeof libraryModule.default;

const toFlags = (names: string[]): Record<string, boolean> => Object.fromEntries(names.map((name) => [name, true]));

export const solver: Solver = ({ program }, { limit, gap }) => {
  const form = toNonnegativeForm(program);
  const model = new library.Model().loadJson({
    optimize: COST,
    opType: "min",
    constraints: form.constraints,
    variables: form.variables,
    ints: toFlags(form.integers),
    binaries: toFlags(form.binaries),
    options: { timeout: limit * 1000, tolerance: gap },
  });
  return (): Answer => {
    const [result, seconds] = timed(() => library.Solve(model) as SolveResult);
    const solution = {
      values: form.restore((name) => result[name] as number | undefined),
      objective: result.result + form.offset,
    };
    // It has no status for a time-out, nor for a cycle, of which it only leaves a message.
    if (seconds >= limit) return { claim: "limit", seconds, ...(result.feasible && result.isIntegral && solution) };
    if (!result.feasible && model.messages.length > 0) return { claim: "failed", seconds, note: "cycled" };
    if (!result.feasible) return { claim: "infeasible", seconds };
    return result.bounded === false ? { claim: "unbounded", seconds } : { claim: "optimal", seconds, ...solution };
  };
};
