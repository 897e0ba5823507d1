import type { Steps } from "@boundwise/lp/internal";
import { hasCrossedLimits } from "../program/check.ts";
import { hasIndivisibleRow } from "../program/divisibility.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import type { Status } from "../program/status.ts";
import { inBetterUnits } from "../program/units.ts";
import { withWholeBounds } from "../program/whole-bounds.ts";
import type { Demands } from "../search/demands.ts";
import { relay, type SearchObserver } from "../search/observer.ts";
import { BranchAndCut, type Ending, type SearchTerms } from "../strategy/branch-and-cut.ts";
import { QUICK } from "../strategy/plans.ts";
import { offerStart } from "../strategy/start.ts";
import { settleUnbounded } from "../strategy/unbounded.ts";
import type { Settings } from "./settings.ts";
import type { Standing } from "./standing.ts";

/** Searches a program. One whose relaxation is unbounded may fall into cases, which are searched in turn. */
export function* solveInteger(
  given: IntegerProgram,
  demands: Demands,
  settings: Settings,
  standing: Standing,
): Steps<Status> {
  const { program, units } = inBetterUnits(
    withWholeBounds(given),
    demands.lazyRows === undefined && demands.pool === undefined,
  );
  if (hasCrossedLimits(program)) return "infeasible";
  // Presolve has a rule for this, and without it the search would not end.
  if (!standing.ledger.isEnabled("presolve") && hasIndivisibleRow(program)) return "infeasible";
  const cases = [program];
  let status: Status = "infeasible";
  let toBeat = Infinity;
  let bound = Infinity;
  for (let next = cases.pop(); next !== undefined; next = cases.pop()) {
    if (next !== program) standing.recorder?.caseBegan();
    const terms = searchTerms(demands, settings, standing, toBeat, next === program, units);
    const search = new BranchAndCut(next, terms, standing.crew);
    const { incumbent } = search;
    if (next === program && settings.start !== undefined) {
      const start = settings.start.values.map((value, column) => value / (units?.[column] ?? 1));
      const isTaken = yield* incumbent.credit("start", offerStart(program, start, incumbent, terms));
      if (!isTaken && settings.start.fault)
        settings.warn(`the starting solution was left aside: ${settings.start.fault()}`);
    }
    const ending = yield* search.run();
    toBeat = incumbent.objective;
    if (status === "infeasible" && incumbent.values !== null) status = "optimal";
    if (ending === "infeasible-or-unbounded") {
      const verdict = yield* settleUnbounded(next, next.rowCount - program.rowCount, terms);
      if (typeof verdict !== "string") cases.push(...verdict);
      else if (verdict !== "exhausted") return verdict === "unbounded" ? verdict : statusAfter(verdict);
      continue;
    }
    if (ending !== "exhausted") return statusAfter(ending);
    if (search.hasLostNodes) return standing.effort.isSpent ? "iteration-limit" : "numerical-trouble";
    if (status === "optimal" && search.bound < incumbent.exactCutoff) status = "gap-limit";
    bound = Math.min(bound, search.bound);
  }
  if (status !== "infeasible") standing.prove(status === "optimal" ? standing.objective : bound);
  return status;
}

function statusAfter(ending: Ending | "numerical-trouble"): Status {
  return ending === "node-limit" || ending === "iteration-limit" ? ending : "numerical-trouble";
}

function searchTerms(
  demands: Demands,
  settings: Settings,
  standing: Standing,
  toBeat: number,
  isWhole: boolean,
  units: Float64Array | undefined,
): SearchTerms {
  const { seed, gap, nodeOrder, algorithm } = settings;
  const follower = new Follower(standing, isWhole);
  const observer = standing.recorder === undefined ? follower : relay([follower, standing.recorder]);
  return {
    plan: QUICK,
    ledger: standing.ledger,
    effort: standing.effort,
    observer: units === undefined ? observer : inGivenUnits(observer, units),
    demands,
    seed,
    gap,
    nodeOrder,
    nodeLimit: settings.nodeLimit - standing.nodes,
    workLimit: Infinity,
    toBeat,
    algorithm,
    basis: isWhole ? settings.basis : undefined,
  };
}

/** Of all that an observer hears, only a solution has the values of continuous columns. */
function inGivenUnits(observer: SearchObserver, units: Float64Array): SearchObserver {
  return {
    ...relay([observer]),
    solutionFound: (values, ...details) =>
      observer.solutionFound?.(
        values.map((value, column) => value * units[column]),
        ...details,
      ),
  };
}

/** Keeps the standing up to date. The bound and the basis of one case are not those of the whole. */
class Follower implements SearchObserver {
  private readonly standing: Standing;
  private readonly isWhole: boolean;

  constructor(standing: Standing, isWhole: boolean) {
    this.standing = standing;
    this.isWhole = isWhole;
  }

  rootSolved(basis: Uint8Array): void {
    if (this.isWhole) this.standing.keepBasis(basis);
  }

  nodeVisited(): void {
    this.standing.nodes++;
  }

  nodeVisitedElsewhere(): void {
    this.standing.nodes++;
  }

  solutionFound(values: Float64Array): void {
    this.standing.accept({ values });
  }

  boundProved(bound: number, openNodes: number): void {
    if (this.isWhole) this.standing.prove(bound);
    this.standing.openNodes = openNodes;
  }
}
