import type { Steps } from "@boundwise/lp/internal";
import { quote } from "../errors.ts";
import type { ModelData } from "../model/store.ts";
import { findBreach, hasCrossedLimits } from "../program/check.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { INTEGRALITY_TOLERANCE } from "../program/tolerances.ts";
import type { SearchObserver } from "../search/observer.ts";
import { BranchAndCut, type SearchTerms } from "../strategy/branch-and-cut.ts";
import { QUICK } from "../strategy/plans.ts";
import type { Status } from "./result.ts";
import type { Settings } from "./settings.ts";
import type { Standing } from "./standing.ts";

export function* solveInteger(data: ModelData, settings: Settings, standing: Standing): Steps<Status> {
  const program = withWholeBounds(data.program);
  if (hasCrossedLimits(program)) return "infeasible";
  const { ledger, effort } = standing;
  const terms: SearchTerms = {
    ...settings,
    plan: QUICK,
    ledger,
    effort,
    observer: follow(standing),
    workLimit: Infinity,
    toBeat: Infinity,
  };
  const search = new BranchAndCut(program, terms);
  const { incumbent } = search;
  if (settings.start !== undefined) {
    const fault = startFault(data, program, settings.start);
    if (fault === undefined || fault.isRepairable) yield* incumbent.offer(settings.start);
    if (incumbent.values === null) settings.warn(`the starting solution was left aside: ${fault?.reason}`);
  }
  const ending = yield* search.run();
  if (ending === "infeasible-or-unbounded") return yield* tellUnboundedFromInfeasible(program, terms, standing);
  if (ending !== "exhausted") return ending === "work-limit" ? "numerical-trouble" : ending;
  if (search.hasLostNodes) return effort.isSpent ? "iteration-limit" : "numerical-trouble";
  if (incumbent.values === null) return "infeasible";
  if (search.bound < incumbent.exactCutoff) return "gap-limit";
  standing.bound = standing.objective;
  return "optimal";
}

function follow(standing: Standing): SearchObserver {
  return {
    rootSolved(basis) {
      standing.basis = basis;
    },
    nodeVisited() {
      standing.nodes++;
    },
    solutionFound(values, objective) {
      standing.solution = { values };
      standing.objective = objective;
    },
    boundProved(bound, openNodes) {
      standing.bound = bound;
      standing.openNodes = openNodes;
    },
  };
}

function withWholeBounds(program: IntegerProgram): IntegerProgram {
  const { isInteger, columnLower, columnUpper } = program;
  return {
    ...program,
    columnLower: columnLower.map((bound, at) =>
      isInteger[at] === 1 ? Math.ceil(bound - INTEGRALITY_TOLERANCE) + 0 : bound,
    ),
    columnUpper: columnUpper.map((bound, at) =>
      isInteger[at] === 1 ? Math.floor(bound + INTEGRALITY_TOLERANCE) : bound,
    ),
  };
}

/** A broken row may still be met by other continuous values. */
function startFault(
  data: ModelData,
  program: IntegerProgram,
  start: Float64Array,
): { reason: string; isRepairable: boolean } | undefined {
  const isNearlyWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= INTEGRALITY_TOLERANCE;
  const values = start.map((value, at) =>
    program.isInteger[at] === 1 && isNearlyWhole(value) ? Math.round(value) : value,
  );
  const breach = findBreach(program, values);
  if (breach === null) return undefined;
  if (breach.kind === "row")
    return { reason: `it breaks the constraint ${quote(data.rowNames[breach.at])}`, isRepairable: true };
  const fault = breach.kind === "bound" ? "is outside its bounds" : "is not whole";
  return { reason: `${quote(data.columnNames[breach.at])} ${fault}`, isRepairable: false };
}

/** With rational data, a program whose relaxation is unbounded is itself unbounded if it has any solution (Meyer 1974). */
function* tellUnboundedFromInfeasible(program: IntegerProgram, terms: SearchTerms, standing: Standing): Steps<Status> {
  const observer = { nodeVisited: terms.observer.nodeVisited };
  const costless = { ...program, costs: new Float64Array(program.columnCount), offset: 0 };
  const search = new BranchAndCut(costless, { ...terms, observer, basis: undefined });
  Object.assign(standing, { solution: null, objective: Infinity, bound: -Infinity });
  const ending = yield* search.run();
  if (search.incumbent.values !== null) return "unbounded";
  if (ending === "node-limit" || ending === "iteration-limit") return ending;
  return ending === "exhausted" && !search.hasLostNodes ? "infeasible" : "numerical-trouble";
}
