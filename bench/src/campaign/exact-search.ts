/* The true optimum of a small model, by enumeration with exact relaxations. */
import { toFraction } from "@boundwise/mip/internal";
import Fraction from "fraction.js";
import type { Case } from "./case.ts";
import { type ExactRange, solveExactly } from "./exact-simplex.ts";

export type Truth =
  | { readonly status: "infeasible" | "unbounded" | "unknown" }
  | { readonly status: "optimal"; readonly objective: Fraction };

/** Among integers without bounds, enumeration may never end. */
const MOST_NODES = 80;
const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];

/** `leeway` widens each row's sides. */
export function findTruth(given: Case, leeway = 0): Truth {
  const { columns, rows } = given;
  const limit = (number: number, widening: number): Fraction | null =>
    Number.isFinite(number) ? toFraction(number).add(toFraction(widening)) : null;
  const [costs, matrix] = [
    columns.map(({ cost }) => toFraction(cost)),
    rows.map(({ coefficients }) => coefficients.map(toFraction)),
  ];
  const sides = rows.map(({ lower, upper }) => ({ lower: limit(lower, -leeway), upper: limit(upper, leeway) }));
  const open = logicCases(
    given,
    columns.map(({ lower, upper }) => ({ lower: limit(lower, 0), upper: limit(upper, 0) })),
  ).map((bounds) => ({ bounds, isRayKnown: false }));
  let best: Fraction | undefined;
  for (let [node, left] = [open.shift(), MOST_NODES + open.length]; node !== undefined; node = open.shift()) {
    const { bounds } = node;
    if (left-- === 0) return { status: "unknown" };
    const binding = sides.map((range, at) =>
      bounds[rows[at].when ?? -1]?.upper?.equals(0) ? { lower: null, upper: null } : range,
    );
    const outcome = solveExactly(node.isRayKnown ? costs.map(() => ZERO) : costs, matrix, [...bounds, ...binding]);
    if (outcome.status === "infeasible") continue;
    // With rational data, an unbounded relaxation makes the program unbounded if it has any solution.
    const isRayKnown = node.isRayKnown || outcome.status === "unbounded";
    if (!isRayKnown && best?.lte(outcome.objective)) continue;
    const split = columns.findIndex(({ isInteger }, at) => isInteger && outcome.values[at].d !== 1n);
    if (split < 0 && isRayKnown) return { status: "unbounded" };
    if (split < 0) best = outcome.objective;
    else
      for (const side of [{ upper: outcome.values[split].floor() }, { lower: outcome.values[split].ceil() }])
        open.push({ bounds: bounds.with(split, { ...bounds[split], ...side }), isRayKnown });
  }
  return best === undefined ? { status: "infeasible" } : { status: "optimal", objective: best };
}

/** The bounds in each way that the indicators' binaries and the sets can be decided. */
function logicCases({ rows, sets }: Case, given: readonly ExactRange[]): (readonly ExactRange[])[] {
  const fix = ({ lower, upper }: ExactRange, value: Fraction): ExactRange => ({
    lower: lower?.gt(value) ? lower : value,
    upper: upper?.lt(value) ? upper : value,
  });
  let cases = [given];
  for (const binary of new Set(rows.flatMap(({ when }) => when ?? []))) {
    cases = cases.flatMap((bounds) => [ZERO, ONE].map((value) => bounds.with(binary, fix(bounds[binary], value))));
  }
  for (const { type, columns } of sets) {
    const windows = columns.map((_, first) => columns.slice(first, first + type));
    cases = cases.flatMap((bounds) =>
      windows.map((window) =>
        bounds.map((range, at) => (columns.includes(at) && !window.includes(at) ? fix(range, ZERO) : range)),
      ),
    );
  }
  return cases;
}
