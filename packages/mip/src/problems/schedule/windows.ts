/* When each task can run, and what the resources alone say of the makespan. */
import { fits, type Project, type Resource } from "./project.ts";

/** In the time of a project, two moments this close are the same. */
export const INSTANT = 1e-7;

export interface Windows {
  readonly earliestStart: readonly number[];
  readonly latestStart: readonly number[];
}

export function earliestStarts({ tasks, order }: Project): number[] {
  const starts = tasks.map(({ release }) => release);
  for (const task of order) {
    for (const next of tasks[task].successors)
      starts[next] = Math.max(starts[next], starts[task] + tasks[task].duration);
  }
  return starts;
}

/** The latest end of each task, if each has to end by its own limit. */
export function latestEnds({ tasks, order }: Project, limit: (task: number) => number): number[] {
  const ends = tasks.map((_, task) => limit(task));
  for (const task of order.toReversed()) {
    for (const other of tasks[task].predecessors)
      ends[other] = Math.min(ends[other], ends[task] - tasks[task].duration);
  }
  return ends;
}

/** The time that must pass between the end of each task and the end of the last. */
export function tailsOf(project: Project): number[] {
  return latestEnds(project, () => 0).map((end) => 0 - end);
}

/** Windows that hold some best schedule, given the objective of a known one, or infinity. */
export function windowsOf(project: Project, known: number): Windows {
  const { tasks, isTardiness, isWhole, horizon } = project;
  const ends = latestEnds(project, (task) => {
    const { due, deadline, weight } = tasks[task];
    const affordable = !isTardiness ? known : weight > 0 ? due + known / weight : Infinity;
    return Math.min(horizon, deadline, isWhole ? Math.floor(affordable + INSTANT) : affordable);
  });
  const earliestStart = earliestStarts(project);
  const latestStart = ends.map((end, task) => {
    const start = end - tasks[task].duration;
    return Math.abs(start - earliestStart[task]) < INSTANT ? earliestStart[task] : start;
  });
  return { earliestStart, latestStart };
}

/** Tasks that share a resource, none of which starts before `head`, and each of which is followed by at least `tail`. */
export interface Stretch {
  readonly resource: Resource;
  readonly members: readonly number[];
  readonly head: number;
  /** The least time in which the resource gets through them. */
  readonly work: number;
  readonly tail: number;
}

/** The stretch that is longest in all (Carlier 1982). Users of more than half a resource also count as if it were one machine. */
export function longestStretch(
  project: Project,
  heads: readonly number[],
  tails: readonly number[],
): Stretch | undefined {
  let best: Stretch | undefined;
  for (const resource of project.resources) {
    const { capacity } = resource;
    const large = resource.users
      .filter(({ amount }) => !fits(2 * amount, capacity))
      .map(({ task }) => ({ task, amount: capacity }));
    for (const users of large.length === resource.users.length ? [large] : [large, resource.users]) {
      const byTail = users.toSorted((one, other) => tails[other.task] - tails[one.task] || 0);
      for (const head of new Set(users.map(({ task }) => heads[task]))) {
        let [work, longest, count] = [0, { work: 0, tail: -Infinity }, 0];
        for (const [at, { task, amount }] of byTail.entries()) {
          if (heads[task] < head) continue;
          work += project.tasks[task].duration * (amount / capacity);
          if (work + tails[task] > longest.work + longest.tail)
            [longest, count] = [{ work, tail: tails[task] }, at + 1];
        }
        if (head + longest.work + longest.tail <= lengthOf(best)) continue;
        const members = byTail.slice(0, count).flatMap(({ task }) => (heads[task] >= head ? task : []));
        best = { resource, members, head, ...longest };
      }
    }
  }
  return best;
}

export function lengthOf(stretch: Stretch | undefined): number {
  return stretch === undefined ? -Infinity : stretch.head + stretch.work + stretch.tail;
}

export function objectiveOf({ tasks, isTardiness }: Project, starts: ArrayLike<number>): number {
  let total = 0;
  for (let task = 0; task < tasks.length; task++) {
    const { duration, due, weight } = tasks[task];
    const end = starts[task] + duration;
    total = isTardiness ? total + weight * Math.max(0, end - due) : Math.max(total, end);
  }
  return total;
}

/** No schedule has a lower objective. */
export function lowerBoundOf(project: Project): number {
  const heads = earliestStarts(project);
  const unhindered = objectiveOf(project, heads);
  if (project.isTardiness) return unhindered;
  const bound = Math.max(unhindered, lengthOf(longestStretch(project, heads, tailsOf(project))));
  return project.isWhole ? Math.ceil(bound - INSTANT) : bound;
}
