import type { TreeBound, TreeIncumbent, Writable } from "./record.ts";

/** More than a chart can show. Past this, every other bound is dropped. */
const MOST_BOUNDS = 2000;

const SOURCES_APART: readonly string[] = ["start", "learning-search"];

type Moment = Omit<TreeBound, "bound">;

/** The solutions and the global bound as they came. Bounds are those of the minimised program. */
export class Timeline {
  readonly incumbents: Writable<TreeIncumbent>[] = [];
  private bounds: TreeBound[] = [];
  private latest: TreeBound | undefined;
  private credited = 0;
  private stepsBetweenBounds = 0;

  addIncumbent(incumbent: Writable<TreeIncumbent>): void {
    this.incumbents.push(incumbent);
  }

  /** A node is heard of after the solutions that were found at it. */
  creditNode(node: number, step: number): void {
    while (this.credited < this.incumbents.length) {
      const incumbent = this.incumbents[this.credited++];
      if (!SOURCES_APART.includes(incumbent.source)) [incumbent.node, incumbent.step] = [node, step];
    }
  }

  isNews(bound: number): boolean {
    return bound > (this.latest?.bound ?? -Infinity) && bound < Infinity;
  }

  addBound(bound: number, { step, time }: Moment): void {
    this.latest = { bound, step, time };
    if (step - (this.bounds.at(-1)?.step ?? -Infinity) < this.stepsBetweenBounds) return;
    if (this.bounds.push(this.latest) <= MOST_BOUNDS) return;
    this.bounds = this.bounds.filter((_, at) => at % 2 === 0);
    this.stepsBetweenBounds = (2 * step) / MOST_BOUNDS;
  }

  finishBounds(last: number, moment: Moment): TreeBound[] {
    if (last === -Infinity) return this.bounds;
    return [
      ...this.bounds.filter(({ bound }) => bound < last),
      { bound: last, ...(this.isNews(last) ? moment : this.reached()) },
    ];
  }

  private reached(): Moment {
    const { step, time } = this.latest as TreeBound;
    return { step, time };
  }
}
