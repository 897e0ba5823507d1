import type { Problem } from "../problem/problem.ts";
import type { DualPoint, Tape } from "../problem/tape.ts";
import { statusBySign, statusToward } from "./status.ts";

/** Removes a column at its finite bound in a direction. A direction of 0 says that its two bounds are the same. */
export function fixColumn(problem: Problem, column: number, direction: number): void {
  const value = problem.bound(column, direction);
  const tape = problem.tape.begin(undoFixing).write(column).write(value);
  if (problem.isLinear) tape.write(direction).write(problem.costs[column]).writeLine(problem.columns, column, -1);
  problem.removeColumn(column, value);
}

function undoFixing(tape: Tape, values: Float64Array, dual: DualPoint | undefined): void {
  const column = tape.readInteger();
  values[column] = tape.read();
  if (dual === undefined) return;
  const direction = tape.read();
  const reducedCost = tape.read() - tape.readProduct(dual.duals);
  dual.reducedCosts[column] = reducedCost;
  dual.columnStatus[column] = direction === 0 ? statusBySign(reducedCost) : statusToward(direction);
}
