/* A small program whose numbers strain doubles is searched again in exact arithmetic, for anything that they missed. */
import type { Steps } from "@boundwise/lp/internal";
import { searchExactly } from "../exact/search.ts";
import { findBreach, hasCrossedLimits } from "../program/check.ts";
import { isDelicate } from "../program/danger.ts";
import type { Gate } from "../program/gates.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import type { Status } from "../program/status.ts";
import { EPSILON } from "../program/tolerances.ts";
import { withWholeBounds } from "../program/whole-bounds.ts";
import type { Standing } from "./standing.ts";

export const EXACT_SEARCH = "exact-search";

/** About 30 ms to confirm what doubles have claimed, and a second or two where they could claim nothing. */
const WORK_TO_CONFIRM = 3e5;
const WORK_TO_SETTLE = 1e7;
const OPEN_TO_DOUBT: readonly Status[] = ["optimal", "infeasible", "unbounded", "numerical-trouble"];

/** The status that exact arithmetic proves, if that is called for and within reach. */
export function* askSecondOpinion(
  given: IntegerProgram,
  gates: readonly Gate[],
  claim: Status,
  standing: Standing,
): Steps<Status | undefined> {
  const hasClaim = standing.trustsProofs && claim !== "numerical-trouble";
  const workLimit = hasClaim ? WORK_TO_CONFIRM : WORK_TO_SETTLE;
  const { rowCount, columnCount } = given;
  if ((hasClaim && !isDelicate(given)) || !OPEN_TO_DOUBT.includes(claim)) return undefined;
  if ((rowCount + 10) * columnCount * Math.min(rowCount + 10, columnCount) > workLimit) return undefined;
  const program = withWholeBounds(given);
  if (!standing.ledger.isEnabled(EXACT_SEARCH)) return undefined;
  if (hasCrossedLimits(program)) return "infeasible";

  const started = performance.now();
  const { objective } = standing;
  const cutoff = objective === Infinity ? objective : objective - EPSILON * Math.abs(objective);
  const { ending, best } = yield* searchExactly(program, gates, cutoff, workLimit);
  standing.ledger.book(EXACT_SEARCH, "search", +(best !== undefined), (performance.now() - started) / 1000);
  if (best !== undefined) {
    if (findBreach(program, best.values) !== null) return "numerical-trouble";
    const isLinear = !program.isInteger.includes(1);
    if (isLinear) standing.keepBasis(best.basis);
    standing.accept(isLinear ? best : { values: best.values });
    standing.recorder?.solutionFound(best.values, standing.objective, EXACT_SEARCH);
  }
  if (ending === "work-limit") return best === undefined ? undefined : "numerical-trouble";
  if (ending === "unbounded") return ending;
  return standing.solution === null ? "infeasible" : "optimal";
}
