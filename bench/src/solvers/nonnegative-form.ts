/**
 * The form that the two tableau solvers take, in which every variable runs from zero upwards. A column is measured
 * from one of its bounds, or is the difference of two variables when it has none. Its other bound becomes a row.
 */
import type { Problem } from "../problem.ts";

/** A tableau with more cells than this (4 GiB of them) would put the whole machine at risk. */
const MOST_CELLS = 2 ** 29;

/** The key of the objective among a variable's coefficients. */
export const COST = "cost";

type Sides = { min?: number; max?: number; equal?: number };

export interface NonnegativeForm {
  readonly constraints: Record<string, Sides>;
  readonly variables: Record<string, Record<string, number>>;
  readonly integers: string[];
  readonly binaries: string[];
  /** What to add to this form's objective to get the program's. */
  readonly offset: number;
  /** The program's values, from this form's. */
  restore(valueByName: (name: string) => number | undefined): Float64Array;
}

export function toNonnegativeForm(program: Problem["program"]): NonnegativeForm {
  const { start, index, value } = program.matrix;
  const origins = program.columnLower.map(
    (lower, column) => [lower, program.columnUpper[column]].find(Number.isFinite) ?? 0,
  );
  const activities = new Float64Array(program.rowCount);
  const parts: { name: string; column: number; direction: number }[] = [];
  const form: NonnegativeForm = {
    constraints: {},
    variables: {},
    integers: [],
    binaries: [],
    offset: origins.reduce((total, origin, column) => total + origin * program.costs[column], program.offset),
    restore(valueByName) {
      const values = origins.slice();
      for (const { name, column, direction } of parts) values[column] += direction * (valueByName(name) ?? 0);
      return values;
    },
  };

  function addPart(column: number, direction: number, range: number): void {
    const name = `x${parts.length}`;
    const coefficients: Record<string, number> = { [COST]: direction * program.costs[column] };
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      coefficients[`r${index[entry]}`] = direction * value[entry];
    }
    const isBinary = program.isInteger[column] === 1 && range === 1;
    if (program.isInteger[column]) (isBinary ? form.binaries : form.integers).push(name);
    if (range < Infinity && !isBinary) {
      coefficients[`u${column}`] = 1;
      form.constraints[`u${column}`] = { max: range };
    }
    form.variables[name] = coefficients;
    parts.push({ name, column, direction });
  }

  for (const [column, origin] of origins.entries()) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      activities[index[entry]] += value[entry] * origin;
    }
    if (program.columnUpper[column] > origin) addPart(column, 1, program.columnUpper[column] - origin);
    if (program.columnLower[column] < origin) addPart(column, -1, origin - program.columnLower[column]);
  }
  for (const [row, activity] of activities.entries()) {
    form.constraints[`r${row}`] = toSides(program.rowLower[row] - activity, program.rowUpper[row] - activity);
  }
  const cells = parts.length * (Object.keys(form.constraints).length + form.binaries.length);
  if (cells > MOST_CELLS) throw new Error("too large for a dense tableau");
  return form;
}

function toSides(min: number, max: number): Sides {
  if (min === max) return { equal: min };
  return { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
}
