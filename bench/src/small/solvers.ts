/** Each builds its solver's own input from a task, solves it, and returns the objective. */
import { Model, solve, sum } from "@boundwise/mip";
import type { SolveResult } from "javascript-lp-solver";
import { solve as solveByYalps } from "yalps";
import { library } from "../solvers/javascript-lp-solver.ts";
import { loadHighs } from "../solvers/load-highs.ts";
import type { Task } from "./tasks.ts";

const highs = await loadHighs();

function boundwise({ isMaximized, type, names, costs, rows }: Task): number {
  const model = new Model();
  const variables = names.map((name) => model[type](name));
  for (const { name, terms, relation, side } of rows) {
    const total = sum(terms, ({ column, value }) => variables[column].times(value));
    model.add(relation === "max" ? total.le(side) : relation === "min" ? total.ge(side) : total.eq(side), name);
  }
  model[isMaximized ? "maximize" : "minimize"](sum(variables, (variable, column) => variable.times(costs[column])));
  return solve(model).solution?.objective ?? Number.NaN;
}

/** Through its arrays, which is faster than its LP text. */
function byHighs({ isMaximized, type, costs, rows }: Task): number {
  const sign = isMaximized ? -1 : 1;
  const [numRows, numCols] = [rows.length, costs.length];
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const { terms } of rows) {
    for (const { column, value } of terms) {
      indices.push(column);
      values.push(value);
    }
    starts.push(indices.length);
  }
  const model = highs.createModel();
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  model.passModel({
    numRows,
    numCols,
    colCost: costs.map((cost) => sign * cost),
    colLower: costs.map(() => 0),
    colUpper: costs.map(() => (type === "binary" ? 1 : Infinity)),
    rowLower: rows.map(({ relation, side }) => (relation === "max" ? -Infinity : side)),
    rowUpper: rows.map(({ relation, side }) => (relation === "min" ? Infinity : side)),
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
    integrality: type === "continuous" ? undefined : new Int32Array(numCols).fill(1),
  });
  model.run();
  const objective = sign * model.getObjectiveValue();
  model.dispose();
  return objective;
}

type Table = Record<string, Record<string, number>>;

function toTables({ names, costs, rows }: Task): { variables: Table; constraints: Table } {
  const [variables, constraints]: Table[] = [{}, {}];
  const columns = names.map((name, column) => {
    variables[name] = { cost: costs[column] };
    return variables[name];
  });
  for (const { name, terms, relation, side } of rows) {
    constraints[name] = relation === "max" ? { max: side } : relation === "min" ? { min: side } : { equal: side };
    for (const { column, value } of terms) columns[column][name] = value;
  }
  return { variables, constraints };
}

function yalps(task: Task): number {
  const { variables, constraints } = toTables(task);
  const [integers, binaries] = [task.type === "integer", task.type === "binary"];
  const direction = task.isMaximized ? "maximize" : "minimize";
  return solveByYalps({ direction, objective: "cost", variables, constraints, integers, binaries }).result;
}

function javascriptLpSolver(task: Task): number {
  const { variables, constraints } = toTables(task);
  const flags: Record<string, boolean> = {};
  if (task.type !== "continuous") for (const name of task.names) flags[name] = true;
  const [ints, binaries] = task.type === "binary" ? [undefined, flags] : [flags, undefined];
  const opType = task.isMaximized ? "max" : "min";
  return (
    library.Solve({
      optimize: "cost",
      opType,
      variables,
      constraints,
      ints,
      binaries,
    }) as SolveResult
  ).result;
}

export const SMALL_SOLVERS: Readonly<Record<string, (task: Task) => number>> = {
  boundwise,
  highs: byHighs,
  yalps,
  "javascript-lp-solver": javascriptLpSolver,
};
