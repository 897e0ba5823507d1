import { bisectRight } from "d3-array";
import type { Run } from "./run.ts";

/** Relates the steps of a replay to the seconds of the search. */
export class Clock {
  private readonly steps: number[];
  private readonly times: number[];

  constructor({ tree, lastStep }: Run) {
    const end = { step: lastStep, time: tree.stats.seconds };
    const moments = [{ step: 0, time: 0 }, ...tree.nodes, ...tree.bounds, end];
    moments.sort((one, other) => one.step - other.step || one.time - other.time);
    this.steps = moments.map(({ step }) => step);
    this.times = moments.map(({ time }) => time);
  }

  timeAt(step: number): number {
    return this.times[bisectRight(this.steps, step) - 1];
  }

  stepAt(time: number): number {
    return this.steps[Math.max(0, bisectRight(this.times, time) - 1)];
  }
}
