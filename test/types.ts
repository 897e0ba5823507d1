// This is compiled against the installed package. Each marked line must be an error, and no other.
import { Model, solve, sum } from "boundwise";
import solver from "boundwise/javascript-lp-solver";
import { solve as solveTable } from "boundwise/yalps";

const model = new Model();
const nurses = [{ name: "A", most: 3 }];
const works = model.family("works", [nurses, new Set([1, 2])], (nurse, day) => ({
  type: "integer",
  upper: nurse.most + day,
}));
model.maximize(sum(nurses, (nurse) => works.get(nurse, 1)));
// @ts-expect-error: the keys are in the wrong order
works.get(1, nurses[0]);
// @ts-expect-error: a binary has no bounds
model.family("open", [nurses], { type: "binary", upper: 2 });
// @ts-expect-error: an expression is not a constraint
model.add(sum(works));
// @ts-expect-error: there may be no solution
solve(model).solution.objective;
// @ts-expect-error: only solveAsync takes a signal
solve(model, { signal: AbortSignal.abort() });
// @ts-expect-error: the inside of a model is hidden
model.store;

export const keys: number[] = solveTable({ constraints: {}, variables: new Map([[1, { gain: 2 }]]) }).variables.map(
  ([key]) => key,
);
export const isFeasible: boolean = solver.Solve({
  optimize: "gain",
  opType: "max",
  constraints: {},
  variables: {},
}).feasible;
