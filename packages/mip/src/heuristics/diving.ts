/* Dives: round one column, solve again, and so on down, taking the other branch where one fails (Berthold 2006). */
import type { Steps } from "@boundwise/lp/internal";
import { countLocks } from "../program/locks.ts";
import type { Workspace } from "../search/workspace.ts";
import type { Heuristic } from "./heuristic.ts";
import { pivotsWithin } from "./steps.ts";

/** How bad it looks to move a side up by a distance. The least bad of all such moves is made. */
type Penalty = (side: number, distance: number) => number;

const MOST_BACKTRACKS = 10;

export const diving: Heuristic = {
  name: "diving",
  when: "always",
  prepare(workspace) {
    const rules = penalties(workspace);
    let attempts = 0;
    return (budget) => dive(workspace, rules[attempts++ % rules.length], budget);
  },
};

function penalties(workspace: Workspace): Penalty[] {
  const { program, history, relaxation } = workspace;
  const { start } = program.matrix;
  const locks = countLocks(program);
  const upwards: Penalty = (side, distance) => distance + (side & 1);
  const byLocks: Penalty = (side, distance) => (locks[side] === 0 ? 1e6 : locks[side]) + distance;
  const byLength: Penalty = (side, distance) => {
    const cost = program.costs[side >> 1] * (side & 1 ? -1 : 1);
    if (cost < 0 || (cost === 0 && side & 1)) return Infinity;
    return ((cost + 1e-6) * distance) / (start[(side >> 1) + 1] - start[side >> 1] + 1);
  };
  const byPseudocosts: Penalty = (side, distance) =>
    (distance * (history.gain.of(side) + 1e-6)) / ((1 - distance) * (history.gain.of(side ^ 1) + 1e-6));
  const guided: Penalty = (side, distance) => {
    const { guide } = workspace;
    return guide === null || guide[side >> 1] < relaxation.values[side >> 1] === ((side & 1) === 1)
      ? distance
      : Infinity;
  };
  return [upwards, byPseudocosts, guided, byLength, byLocks];
}

function* dive(workspace: Workspace, penalty: Penalty, budget: number): Steps<void> {
  const { domain, relaxation } = workspace;
  const workLimit = workspace.work + budget;
  for (let backtracks = 0; workspace.work < workLimit; ) {
    const side = chooseSide(workspace, penalty);
    if (side < 0) {
      yield* workspace.offer(relaxation.values);
      return;
    }
    const bound = Math.ceil(relaxation.values[side >> 1] * (side & 1 ? -1 : 1));
    if (yield* descend(workspace, side, bound, workLimit)) continue;
    domain.backtrack(domain.level - 1);
    if (++backtracks > MOST_BACKTRACKS || !(yield* descend(workspace, side ^ 1, 1 - bound, workLimit))) return;
  }
}

function chooseSide(workspace: Workspace, penalty: Penalty): number {
  const { values, fractional } = workspace.relaxation;
  let best = -1;
  let least = Infinity;
  for (const column of fractional) {
    if (workspace.lineage.isDeclaredInteger[column] === 0) continue;
    const fraction = values[column] - Math.floor(values[column]);
    const up = penalty(2 * column, 1 - fraction);
    const down = penalty(2 * column + 1, fraction);
    if (best >= 0 && Math.min(up, down) >= least) continue;
    least = Math.min(up, down);
    best = 2 * column + +(down < up);
  }
  workspace.otherWork += 20 * fractional.length;
  return best;
}

function* descend(workspace: Workspace, side: number, bound: number, workLimit: number): Steps<boolean> {
  if (workspace.isPauseDue()) yield;
  workspace.domain.openLevel();
  workspace.domain.tighten(side, bound);
  if (!workspace.propagate()) return false;
  return (yield* workspace.solve(pivotsWithin(workspace, workLimit - workspace.work))) === "solved";
}
