import { quote } from "../errors.ts";
import type { OrderedSet } from "../model/features.ts";
import { TakenNames } from "./names.ts";

/** The special ordered sets of a file, whose members come in any order, each with a weight that gives its place. */
export class SetCollector {
  private readonly sets: { name: string | undefined; type: 1 | 2; weights: Map<number, number> }[] = [];

  get isEmpty(): boolean {
    return this.sets.length === 0;
  }

  open(type: 1 | 2, name: string | undefined): void {
    this.sets.push({ name, type, weights: new Map() });
  }

  /** Adds to the set that was opened last. Returns what is wrong, if anything. */
  add(column: number, name: string, weight: number): string | undefined {
    const weights = this.sets.at(-1)?.weights;
    if (weights === undefined) return "a set must begin with its type, S1 or S2";
    if (weights.has(column)) return `${quote(name)} is twice in one set`;
    if (!Number.isFinite(weight)) return `the weight of ${quote(name)} cannot be infinite`;
    weights.set(column, weight);
    return undefined;
  }

  finish(): OrderedSet[] {
    const taken = new TakenNames([]);
    return this.sets.map(({ name, type, weights }, at) => ({
      name: taken.claim(name ?? `set${at + 1}`),
      type,
      columns: [...weights].sort((one, other) => one[1] - other[1]).map(([column]) => column),
    }));
  }
}
