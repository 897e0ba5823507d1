/* What the model says of two tasks. Each fact is a constant where the precedences or the windows settle it. */
import { type Expression, sum } from "../../model/expression.ts";
import type { Draft } from "./draft.ts";
import { INSTANT } from "./windows.ts";

const NO = /* @__PURE__ */ sum([0]);
const YES = /* @__PURE__ */ sum([1]);
/** Beyond this many tasks, a bit for each pair would take too much memory, and only the windows are used. */
const MOST_FOR_ANCESTRY = 20_000;

export class Pairs {
  private readonly draft: Draft;
  private readonly count: number;
  /** For each task, a bit for each one that precedes it, however indirectly. */
  private readonly ancestors: Int32Array[];
  private readonly befores = new Map<number, Expression>();
  private readonly firsts = new Map<number, Expression>();
  private ranks: Expression[] | undefined;

  constructor(draft: Draft) {
    const { tasks, order, resources } = draft.project;
    const words = resources.length > 0 && tasks.length <= MOST_FOR_ANCESTRY ? (tasks.length >> 5) + 1 : 0;
    this.draft = draft;
    this.count = tasks.length;
    this.ancestors = tasks.map(() => new Int32Array(words));
    for (const task of words > 0 ? order : []) {
      const own = this.ancestors[task];
      for (const other of tasks[task].predecessors) {
        own[other >> 5] |= 1 << other;
        for (let word = 0; word < words; word++) own[word] |= this.ancestors[other][word];
      }
    }
  }

  mayOverlap(one: number, other: number): boolean {
    return !this.mustPrecede(one, other) && !this.mustPrecede(other, one);
  }

  /** Keeps two tasks from overlapping, with one binary for their order (Manne 1960). */
  keepApart(one: number, other: number): void {
    const { draft, befores, count } = this;
    if (!this.mayOverlap(one, other) || befores.has(one * count + other)) return;
    const isFirst = this.endsBefore(one, other);
    const isSecond = YES.minus(isFirst);
    draft.separate(other, one, draft.project.tasks[other].duration, isSecond, "order");
    befores.set(other * count + one, isSecond);
  }

  /** 1 only if the first task ends before the second starts. */
  endsBefore(first: number, second: number): Expression {
    const { draft } = this;
    const { duration } = draft.project.tasks[first];
    if (!this.mayOverlap(first, second)) return this.mustPrecede(first, second) ? YES : NO;
    return remember(this.befores, first * this.count + second, () => {
      if (draft.windows.earliestStart[first] + duration > draft.windows.latestStart[second] + INSTANT) return NO;
      const binary = draft.binary(
        draft.name("before", [first, second]),
        (starts) => starts[first] + duration <= starts[second] + INSTANT,
      );
      draft.separate(first, second, duration, binary, "order");
      return binary;
    });
  }

  /** 1 if the first task starts no later than the second. Ties go by the order of the table, so there is no cycle. */
  startsFirst(first: number, second: number): Expression {
    const { draft } = this;
    if (first > second) return YES.minus(this.startsFirst(second, first));
    return remember(this.firsts, first * this.count + second, () => {
      const [ahead, behind] = [this.endsBefore(first, second), this.endsBefore(second, first)];
      if (ahead.plus(behind).constant === 1) return ahead;
      const binary = draft.binary(
        draft.name("startsFirst", [first, second]),
        (starts) => starts[first] <= starts[second],
      );
      draft.separate(first, second, 0, binary, "startOrder");
      draft.separate(second, first, +draft.project.isWhole, YES.minus(binary), "startOrder");
      if (ahead !== NO) draft.model.add(ahead.le(binary), draft.name("beforeIsFirst", [first, second]));
      if (behind !== NO) draft.model.add(behind.plus(binary).le(1), draft.name("beforeIsFirst", [second, first]));
      if (!draft.project.isWhole) this.orderRanks(first, second, binary);
      return binary;
    });
  }

  /** In continuous time no row can say "strictly later", so ranks keep tasks that start together out of a cycle. */
  private orderRanks(first: number, second: number, isFirst: Expression): void {
    const { draft, count } = this;
    this.ranks ??= draft.starts.map((_, task) =>
      draft.variable(draft.name("rank", [task]), 0, count - 1, false, (starts) =>
        starts.reduce((rank, start, other) => rank + +((start - starts[task] || other - task) < 0), 0),
      ),
    );
    const lead = this.ranks[first].minus(this.ranks[second]).plus(isFirst.times(count));
    draft.model.add(lead.between(1, count - 1), draft.name("rankOrder", [first, second]));
  }

  private mustPrecede(first: number, second: number): boolean {
    const { windows, project } = this.draft;
    const isAncestor = this.ancestors[second].length > 0 && (this.ancestors[second][first >> 5] & (1 << first)) !== 0;
    return isAncestor || windows.latestStart[first] + project.tasks[first].duration <= windows.earliestStart[second];
  }
}

function remember(known: Map<number, Expression>, key: number, create: () => Expression): Expression {
  if (!known.has(key)) known.set(key, create());
  return known.get(key) as Expression;
}
