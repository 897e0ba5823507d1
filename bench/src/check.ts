/** Judges an answer with none of the solver's own checking code. */
import type { Answer } from "./answer.ts";
import type { Expected } from "./corpus.ts";
import type { Problem } from "./problem.ts";

/** The relative error allowed in a bound, a row, a whole number or an objective. */
const TOLERANCE = 1e-6;

/** How far a number of this size may be out. */
type Allowance = (size: number) => number;

const allowance = (size: number, share = TOLERANCE): number => share * Math.max(1, Math.abs(size));

/** What is wrong with an answer, or null. `gap` is the relative gap at which the solver was allowed to stop. */
export function findFault(problem: Problem, expected: Expected, answer: Answer, gap: number): string | null {
  const { values } = answer;
  // A model on the edge of the tolerances may be listed as infeasible and still have a point that passes. To overrule
  // the list, though, the point gets no allowance for the size of its numbers.
  if (expected.status === "infeasible" && values !== undefined) {
    return solutionFault(problem, values, answer.objective, () => TOLERANCE);
  }
  const broken = values === undefined ? null : solutionFault(problem, values, answer.objective, allowance);
  if (broken !== null) return broken;
  return statusFault(expected, answer) ?? objectiveFault(problem, expected, answer, gap);
}

function solutionFault(
  problem: Problem,
  values: Float64Array,
  claimed: number | undefined,
  allow: Allowance,
): string | null {
  const { program } = problem;
  if (values.length !== program.columnCount) return `gives ${values.length} values for ${program.columnCount} columns`;
  const fault = columnFault(problem, values, allow) ?? rowFault(problem, values, allow);
  if (fault !== null) return fault;
  const objective = values.reduce((total, value, column) => total + value * program.costs[column], program.offset);
  if (claimed !== undefined && Math.abs(objective - claimed) <= allowance(objective)) return null;
  return `its values give the objective ${problem.sign * objective}, not the one that it reports`;
}

function columnFault({ program, columnNames }: Problem, values: Float64Array, allow: Allowance): string | null {
  for (const [column, value] of values.entries()) {
    const excess = Math.max(program.columnLower[column] - value, value - program.columnUpper[column]);
    if (!(excess <= allow(value))) return `${columnNames[column]} = ${value} is outside its bounds`;
    if (program.isInteger[column] && Math.abs(value - Math.round(value)) > TOLERANCE) {
      return `${columnNames[column]} = ${value} is not whole`;
    }
  }
  return null;
}

/** The size of a row is that of its largest term. */
function rowFault({ program, rowNames }: Problem, values: Float64Array, allow: Allowance): string | null {
  const { start, index, value } = program.matrix;
  const activities = new Float64Array(program.rowCount);
  const largestTerms = new Float64Array(program.rowCount);
  for (let column = 0; column < program.columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * values[column];
      activities[index[entry]] += term;
      largestTerms[index[entry]] = Math.max(largestTerms[index[entry]], Math.abs(term));
    }
  }
  for (const [row, activity] of activities.entries()) {
    const excess = Math.max(program.rowLower[row] - activity, activity - program.rowUpper[row]);
    if (excess > allow(largestTerms[row])) return `row ${rowNames[row]} is broken by ${excess.toPrecision(3)}`;
  }
  return null;
}

function statusFault({ status }: Expected, { claim, values }: Answer): string | null {
  if (claim === "limit" || claim === "killed" || claim === "failed") return null;
  if (claim === "optimal" && values === undefined) return "says optimal and gives no solution";
  const agrees = claim === "infeasible-or-unbounded" ? status !== "optimal" : claim === status;
  return agrees ? null : `says ${claim} of a model that is ${status}`;
}

export function objectiveFault({ sign }: Problem, expected: Expected, answer: Answer, gap: number): string | null {
  const { claim, objective, bound } = answer;
  if (objective !== undefined && bound !== undefined && bound > objective + allowance(objective)) {
    return `its bound ${sign * bound} is beyond its own solution ${sign * objective}`;
  }
  if (expected.objective === null) return null;
  const optimum = sign * expected.objective;
  if (bound !== undefined && bound > optimum + allowance(optimum)) {
    return `its bound ${sign * bound} cuts off the optimum ${expected.objective}`;
  }
  if (objective === undefined) return null;
  if (objective < optimum - allowance(optimum)) return `${sign * objective} beats the optimum ${expected.objective}`;
  if (claim === "optimal" && objective > optimum + allowance(objective, gap + TOLERANCE)) {
    return `calls ${sign * objective} optimal, and the optimum is ${expected.objective}`;
  }
  return null;
}
