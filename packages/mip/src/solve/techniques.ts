import { ROUNDINGS, SEPARATORS } from "../cuts/families.ts";
import { HEURISTIC_TECHNIQUES } from "../heuristics/scheduler.ts";
import { PRESOLVE_TECHNIQUES } from "../presolve/presolve.ts";

const CUT_TECHNIQUES = [...SEPARATORS, ...ROUNDINGS].map(({ name }) => name);

/** Names that stand for several techniques. */
const GROUPS: ReadonlyMap<string, readonly string[]> = new Map([
  ["presolve", ["probing", ...PRESOLVE_TECHNIQUES]],
  ["cuts", CUT_TECHNIQUES],
  ["heuristics", HEURISTIC_TECHNIQUES],
]);

const SEARCH_TECHNIQUES = [
  "dense-tableau",
  "early-cutoff",
  "objective-rounding",
  "propagation",
  "reduced-cost-fixing",
  "restarts",
  "conflicts",
  "dual-proofs",
  "learning-search",
  "pseudocosts",
  "strong-branching",
];

/** Every name that can be turned off. */
export const TECHNIQUES: readonly string[] = [...[...GROUPS].flat(2), ...SEARCH_TECHNIQUES];

export function withMembers(names: readonly string[]): string[] {
  return names.flatMap((name) => [name, ...(GROUPS.get(name) ?? [])]);
}
