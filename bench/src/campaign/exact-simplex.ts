/* A dense simplex method in exact fractions, by Bland's rule. It shares nothing with the solver that it judges. */
import Fraction from "fraction.js";

/** Null stands for no limit. */
export interface ExactRange {
  readonly lower: Fraction | null;
  readonly upper: Fraction | null;
}

export type ExactOutcome =
  | { readonly status: "infeasible" }
  | { readonly status: "optimal" | "unbounded"; readonly values: Fraction[]; readonly objective: Fraction };

const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];
const signOf = (number: Fraction): number => (number.n === 0n ? 0 : Number(number.s));

/** `ranges` has the columns' bounds, and then the rows' sides. An unbounded program comes with a feasible point. */
export function solveExactly(
  costs: readonly Fraction[],
  matrix: readonly (readonly Fraction[])[],
  ranges: readonly ExactRange[],
): ExactOutcome {
  if (ranges.some(({ lower, upper }) => lower && upper && lower.gt(upper))) return { status: "infeasible" };
  const dot = (row: readonly Fraction[], point: readonly Fraction[]): Fraction =>
    row.reduce((total, entry, at) => (entry.n === 0n ? total : total.add(entry.mul(point[at]))), ZERO);
  const values = costs.map((_, column) => ranges[column].lower ?? ranges[column].upper ?? ZERO);
  values.push(...matrix.map((row) => dot(row, values)));
  // Row `i` gives the change in `basic[i]` for a unit of each variable in `nonbasic`.
  const [tableau, nonbasic, basic] = [
    matrix.map((row) => [...row]),
    [...costs.keys()],
    matrix.map((_, row) => costs.length + row),
  ];
  const excess = (variable: number): number =>
    +(ranges[variable].upper?.lt(values[variable]) ?? 0) - +(ranges[variable].lower?.gt(values[variable]) ?? 0);
  const limitOf = (variable: number, direction: number): Fraction | null =>
    ranges[variable][direction > 0 ? "upper" : "lower"];
  for (;;) {
    const isFeasible = basic.every((variable) => excess(variable) === 0);
    const costOf = (variable: number): Fraction =>
      isFeasible ? (costs[variable] ?? ZERO) : new Fraction(excess(variable));
    const prices = basic.map(costOf);
    const [move] = nonbasic
      .map((variable, place) => ({
        variable,
        place,
        direction: -signOf(
          costOf(variable).add(
            dot(
              prices,
              tableau.map((row) => row[place]),
            ),
          ),
        ),
      }))
      .filter(({ variable, direction }) => direction !== 0 && !limitOf(variable, direction)?.equals(values[variable]))
      .sort((one, other) => one.variable - other.variable);
    const end = (status: "optimal" | "unbounded"): ExactOutcome => ({
      status,
      values: values.slice(0, costs.length),
      objective: dot(costs, values),
    });
    if (move === undefined) return isFeasible ? end("optimal") : { status: "infeasible" };
    const movers = [move.variable, ...basic].map((variable, at) => ({
      variable,
      row: at - 1,
      rate: (at === 0 ? ONE : tableau[at - 1][move.place]).mul(move.direction),
    }));
    const [stop] = movers
      .flatMap(({ variable, row, rate }) => {
        const limit =
          signOf(rate) === 0 || signOf(rate) === excess(variable)
            ? null
            : limitOf(variable, excess(variable) || signOf(rate));
        return limit === null ? [] : [{ variable, row, step: limit.sub(values[variable]).div(rate) }];
      })
      .sort((one, other) => one.step.compare(other.step) || one.variable - other.variable);
    if (stop === undefined) return end("unbounded");
    for (const { variable, rate } of movers) values[variable] = values[variable].add(rate.mul(stop.step));
    if (stop.row < 0) continue;
    pivot(tableau, stop.row, move.place);
    [basic[stop.row], nonbasic[move.place]] = [move.variable, stop.variable];
  }
}

function pivot(tableau: Fraction[][], row: number, place: number): void {
  const entry = tableau[row][place];
  const solved = tableau[row].map((other, at) => (at === place ? ONE : other.neg()).div(entry));
  for (const [at, line] of tableau.entries()) {
    const factor = line[place];
    if (at === row) tableau[at] = solved;
    else if (factor.n !== 0n)
      tableau[at] = line.map((other, column) => (column === place ? ZERO : other).add(factor.mul(solved[column])));
  }
}
