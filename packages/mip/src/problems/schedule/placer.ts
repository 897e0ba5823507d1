/* Serial schedule generation (Kolisch 1996): each task in turn starts as early as those before it in a list allow. */
import { PriorityQueue } from "@datastructures-js/priority-queue";
import { fits, type Project } from "./project.ts";
import { INSTANT } from "./windows.ts";

/** The load on a resource: `loads[at]` from `times[at]` until the next time, and 0 after the last. */
class Profile {
  private count = 1;
  private readonly times: Float64Array;
  private readonly loads: Float64Array;
  private readonly capacity: number;

  constructor(capacity: number, userCount: number) {
    this.capacity = capacity;
    this.times = new Float64Array(2 * userCount + 1);
    this.loads = new Float64Array(2 * userCount + 1);
  }

  clear(): void {
    this.count = 1;
    this.loads[0] = 0;
  }

  firstRoom(earliest: number, duration: number, amount: number): number {
    const { times, loads, count, capacity } = this;
    let start = earliest;
    for (let at = this.placeOf(start); at < count && times[at] < start + duration - INSTANT; at++) {
      if (!fits(loads[at] + amount, capacity)) start = times[at + 1];
    }
    return start;
  }

  add(start: number, duration: number, amount: number): void {
    const first = this.split(start);
    for (let at = first, end = this.split(start + duration); at < end; at++) this.loads[at] += amount;
  }

  /** The stretch that a moment is in. */
  private placeOf(time: number): number {
    let [first, end] = [0, this.count];
    while (end - first > 1) {
      const middle = (first + end) >> 1;
      if (this.times[middle] <= time + INSTANT) first = middle;
      else end = middle;
    }
    return first;
  }

  /** Returns the stretch that begins at a moment. */
  private split(time: number): number {
    const { times, loads } = this;
    const place = this.placeOf(time);
    if (times[place] >= time - INSTANT) return place;
    for (let at = this.count++; at > place; at--) {
      times[at] = times[at - 1];
      loads[at] = loads[at - 1];
    }
    times[place + 1] = time;
    return place + 1;
  }
}

export class Placer {
  private readonly project: Project;
  private readonly profiles: Profile[];
  private readonly needs: { profile: Profile; amount: number }[][];

  constructor(project: Project) {
    this.project = project;
    this.needs = project.tasks.map(() => []);
    this.profiles = project.resources.map(({ capacity, users }) => {
      const profile = new Profile(capacity, users.length);
      for (const { task, amount } of users) this.needs[task].push({ profile, amount });
      return profile;
    });
  }

  /** The tasks by rising priority, as far as their predecessors allow. */
  listBy(priorities: ArrayLike<number>): number[] {
    const { tasks } = this.project;
    const waiting = tasks.map(({ predecessors }) => predecessors.length);
    const ready = new PriorityQueue<number>((one, other) => priorities[one] - priorities[other] || one - other);
    const list: number[] = [];
    for (const [task, count] of waiting.entries()) if (count === 0) ready.enqueue(task);
    for (let task = ready.dequeue(); task !== null; task = ready.dequeue()) {
      list.push(task);
      for (const next of tasks[task].successors) if (--waiting[next] === 0) ready.enqueue(next);
    }
    return list;
  }

  /** The starts for a list. Backwards, time runs from the end of the project, and the list has successors first. */
  place(list: readonly number[], isBackwards = false): Float64Array {
    const { tasks } = this.project;
    const starts = new Float64Array(tasks.length);
    for (const profile of this.profiles) profile.clear();
    for (const task of list) {
      const { duration, release, predecessors, successors } = tasks[task];
      const needs = this.needs[task];
      let start = isBackwards ? 0 : release;
      for (const other of isBackwards ? successors : predecessors)
        start = Math.max(start, starts[other] + tasks[other].duration);
      for (let at = 0, agreed = 0; agreed < needs.length; at = (at + 1) % needs.length) {
        const room = needs[at].profile.firstRoom(start, duration, needs[at].amount);
        agreed = room > start ? 1 : agreed + 1;
        start = Math.max(start, room);
      }
      for (const { profile, amount } of needs) profile.add(start, duration, amount);
      starts[task] = start;
    }
    return starts;
  }
}
