/* What is wrong with a choice of items, and why a knapsack has no best one, in the terms of its table. */
import { quote } from "../../errors.ts";
import { listNames, tidy } from "../entries.ts";
import { groupsOf, type Inventory } from "./inventory.ts";

/** A sum of decimals may be out by this share. */
const ROUNDING = 1e-12;

export function loadOf({ items }: Inventory, counts: readonly number[], capacity: number): number {
  return tidy(items.reduce((total, { uses }, place) => total + uses[capacity] * counts[place], 0));
}

/** The first rule that a choice breaks. */
export function findFault(inventory: Inventory, counts: readonly number[]): string | undefined {
  const { items, capacities } = inventory;
  const namesOf = (places: Iterable<number>): string[] =>
    [...places].filter((place) => counts[place] > 0).map((place) => items[place].name);
  for (const [place, { name, copies, required, requires }] of items.entries()) {
    const count = counts[place];
    const missing = count > 0 ? requires.find((other) => counts[other] === 0) : undefined;
    if (!Number.isInteger(count) || count < 0 || count > copies)
      return `there are ${copies} copies of ${quote(name)}, so ${count} cannot be taken`;
    if (required && count === 0) return `${quote(name)} is required`;
    if (missing !== undefined) return `${quote(name)} requires ${quote(items[missing].name)}`;
  }
  for (const [group, members] of groupsOf(inventory)) {
    const names = namesOf(members);
    if (names.length > 1) return `${listNames(names)} are in the group ${quote(group)}, of which only one can be taken`;
  }
  for (const [at, { name, limit }] of capacities.entries()) {
    const load = loadOf(inventory, counts, at);
    if (load <= limit + ROUNDING * Math.max(limit, +items.some(({ uses }) => uses[at] < 0))) continue;
    const users = namesOf([...items.keys()].filter((place) => items[place].uses[at] > 0));
    return `${listNames(users)} would take ${load} of ${quote(name)}, and its capacity is ${limit}`;
  }
  return undefined;
}

/** Every choice holds one copy of the required items and of all that they require, so the fault is among those. */
export function explainInfeasible(inventory: Inventory): string {
  const { items } = inventory;
  const needed = new Set([...items.keys()].filter((place) => items[place].required));
  const { size } = needed;
  for (const place of needed) for (const other of items[place].requires) needed.add(other);
  const fault =
    findFault(
      inventory,
      items.map((_, place) => +needed.has(place)),
    ) ?? "no choice fits";
  return `the required items${needed.size > size ? ", with those that they require," : ""} cannot all be taken: ${fault}`;
}

export function explainUnbounded({ items }: Inventory): string {
  const unlimited = items.filter(({ copies }) => copies === Infinity);
  const free = unlimited.find(({ value, uses }) => value > 0 && uses.every((amount) => amount <= 0));
  if (free !== undefined) return `${quote(free.name)} has a value, takes no capacity, and has unlimited copies`;
  return `among ${listNames(unlimited.map(({ name }) => name))}, which have unlimited copies, some make room for the others without end`;
}
