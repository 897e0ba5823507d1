import { isSolved, type Measurement } from "../measurement.ts";
import { shiftedGeometricMean } from "../statistics.ts";

/** Our measurement of a model, and a peer's. */
export interface Pair {
  readonly ours: Measurement;
  readonly theirs: Measurement;
}

/** How we stand against one peer, with both held to the shorter of the two limits. */
export interface Comparison {
  readonly limits: readonly number[];
  readonly oursSolved: number;
  readonly theirsSolved: number;
  /** Our shifted geometric mean time over the peer's. An unsolved model counts as the limit. */
  readonly ratio: number;
  readonly ratioWhereTheySolve: number;
  /** Models that neither finishes, and on which both had the same time. */
  readonly unfinished: readonly Pair[];
}

const sharedLimit = ({ ours, theirs }: Pair): number => Math.min(ours.settings.limit, theirs.settings.limit);

export function chargedSeconds(measurement: Measurement, limit: number): number {
  return isSolved(measurement, limit) ? measurement.seconds : limit;
}

export function compare(pairs: readonly Pair[], shift: number): Comparison {
  const solvedBy = (side: keyof Pair): Pair[] => pairs.filter((pair) => isSolved(pair[side], sharedLimit(pair)));
  const mean = (some: readonly Pair[], side: keyof Pair): number =>
    shiftedGeometricMean(
      some.map((pair) => chargedSeconds(pair[side], sharedLimit(pair))),
      shift,
    );
  const ours = solvedBy("ours");
  const theirs = solvedBy("theirs");
  const finished = new Set([...ours, ...theirs]);
  return {
    limits: [...new Set(pairs.map(sharedLimit))],
    oursSolved: ours.length,
    theirsSolved: theirs.length,
    ratio: mean(pairs, "ours") / mean(pairs, "theirs"),
    ratioWhereTheySolve: mean(theirs, "ours") / mean(theirs, "theirs"),
    unfinished: pairs.filter((pair) => !finished.has(pair) && pair.ours.settings.limit === pair.theirs.settings.limit),
  };
}
