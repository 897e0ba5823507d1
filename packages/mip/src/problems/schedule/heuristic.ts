/*
 * A good schedule to start from: the best of some priority rules, and then a local search over lists of tasks. For the
 * makespan, each list is improved by packing it to the right and then to the left again (Valls and others 2005).
 */
import { Random, type Steps } from "@boundwise/lp/internal";
import { Placer } from "./placer.ts";
import type { Project } from "./project.ts";
import { earliestStarts, INSTANT, latestEnds, objectiveOf } from "./windows.ts";

/** A small project is left to the search soon. A large one has little else to hope for. */
const TRIALS_PER_SQUARED_TASK = 0.1;
const LEAST_TRIALS = 30;
const MOST_PLACINGS = 1.5e6;
const MOST_MOVES = 3;

interface Trial {
  readonly list: readonly number[];
  readonly starts: Float64Array;
  /** The time by which deadlines are missed, in all. */
  readonly overrun: number;
  readonly objective: number;
}

interface Terms {
  /** An objective that cannot be beaten. */
  readonly bound: number;
  /** Start times to take the order from. */
  readonly suggestion: readonly number[] | undefined;
  readonly seed: number;
  readonly mustStop: () => boolean;
}

/** The starts of a schedule that meets every deadline, if one is found. */
export function* findSchedule(project: Project, terms: Terms): Steps<Float64Array | undefined> {
  const search = new ListSearch(project, terms.seed);
  const { length } = project.tasks;
  const rules = [...(terms.suggestion ? [terms.suggestion] : []), ...priorityRules(project)];
  let best = rules
    .map((rule) => search.tryPriorities(rule))
    .reduce((one, other) => (isNoWorse(one, other) ? one : other));
  const trials = Math.min(LEAST_TRIALS + TRIALS_PER_SQUARED_TASK * length ** 2, MOST_PLACINGS / length);
  for (let count = 0; count < trials && !terms.mustStop(); count++) {
    if (best.overrun === 0 && best.objective <= terms.bound + INSTANT) break;
    const trial = search.tryNeighbour(best.list);
    if (isNoWorse(trial, best)) best = trial;
    yield;
  }
  return best.overrun === 0 ? best.starts : undefined;
}

function isNoWorse(one: Trial, other: Trial): boolean {
  return (one.overrun - other.overrun || one.objective - other.objective) <= 0;
}

function priorityRules(project: Project): number[][] {
  const { tasks, horizon } = project;
  const byDeadline = latestEnds(project, (task) => Math.min(horizon, tasks[task].deadline));
  const byDue = latestEnds(project, (task) => Math.min(byDeadline[task], tasks[task].due));
  const latestStarts = byDue.map((end, task) => end - tasks[task].duration);
  const shortestFirst = tasks.map(({ duration, weight }) => duration / (weight + INSTANT));
  return [byDeadline, latestStarts, earliestStarts(project), ...(project.isTardiness ? [byDue, shortestFirst] : [])];
}

class ListSearch {
  private readonly project: Project;
  private readonly placer: Placer;
  private readonly random: Random;

  constructor(project: Project, seed: number) {
    this.project = project;
    this.placer = new Placer(project);
    this.random = new Random(seed);
  }

  tryPriorities(priorities: readonly number[]): Trial {
    return this.improve(this.placer.listBy(priorities));
  }

  /** Moves a few tasks, each to any place between its predecessors and its successors. */
  tryNeighbour(given: readonly number[]): Trial {
    const { random, project } = this;
    const list = given.slice();
    for (let moves = 1 + random.below(MOST_MOVES); moves > 0; moves--) {
      const [task] = list.splice(random.below(list.length), 1);
      const { predecessors, successors } = project.tasks[task];
      const first = predecessors.reduce((place, other) => Math.max(place, list.indexOf(other) + 1), 0);
      const last = successors.reduce((place, other) => Math.min(place, list.indexOf(other)), list.length);
      list.splice(first + random.below(last - first + 1), 0, task);
    }
    return this.improve(list);
  }

  private improve(list: readonly number[]): Trial {
    const trial = this.judge(list);
    if (this.project.isTardiness) return trial;
    const backwards = this.lastEndFirst(list, trial.starts);
    const packed = this.judge(this.lastEndFirst(backwards, this.placer.place(backwards, true)));
    return isNoWorse(packed, trial) ? packed : trial;
  }

  /** The sort is stable, so tasks that end together stay in an order that suits their precedences. */
  private lastEndFirst(list: readonly number[], starts: Float64Array): number[] {
    const ends = starts.map((start, task) => start + this.project.tasks[task].duration);
    return list.toReversed().sort((one, other) => ends[other] - ends[one]);
  }

  private judge(list: readonly number[]): Trial {
    const { project } = this;
    const starts = this.placer.place(list);
    const overrun = project.tasks.reduce(
      (total, { duration, deadline }, task) => total + Math.max(0, starts[task] + duration - deadline - INSTANT),
      0,
    );
    return { list, starts, overrun, objective: objectiveOf(project, starts) };
  }
}
