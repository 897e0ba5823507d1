import { quote } from "../../errors.ts";
import { checkKeys } from "../../model/checks.ts";
import { type Amounts, checkedCapacities, Entries } from "../entries.ts";

/** Something that may be taken. */
export interface KnapsackItem {
  readonly name: string;
  /** Of one copy. */
  readonly value: number;
  /** How much of each capacity one copy takes. The default for each is 0. */
  readonly uses?: Amounts;
  /** How many there are, which may be Infinity. The default is 1. */
  readonly copies?: number;
  /** Of the items in one group, at most one is taken, in any number of copies. */
  readonly group?: string;
  /** Items of which at least one copy each must come with this one. */
  readonly requires?: readonly string[];
  /** Whether at least one copy must be taken. */
  readonly required?: boolean;
}

/** Items to choose among, for the greatest total value that fits every capacity. */
export interface Knapsack {
  readonly items: Iterable<KnapsackItem>;
  readonly capacities: Amounts;
}

export interface Item extends Required<Omit<KnapsackItem, "uses" | "requires" | "group">> {
  /** By the place of the capacity. */
  readonly uses: readonly number[];
  readonly group: string | undefined;
  readonly requires: readonly number[];
}

/** A knapsack that has been checked, with places for names. */
export interface Inventory {
  readonly items: readonly Item[];
  readonly capacities: readonly { readonly name: string; readonly limit: number }[];
}

const FIELDS = ["name", "value", "uses", "copies", "group", "requires", "required"];

export function toInventory(knapsack: Knapsack): Inventory {
  checkKeys(knapsack, ["items", "capacities"], () => "the knapsack");
  const capacities = [...checkedCapacities(knapsack.capacities)].map(([name, limit]) => ({ name, limit }));
  const entries = new Entries("item", knapsack.items, FIELDS);
  const items = entries.list.map(({ name, value, copies = 1, group, required = false, ...given }, index): Item => {
    const uses = capacities.map(() => 0);
    for (const [capacity, amount] of entries.amounts(index, "uses", given.uses)) {
      const place = capacities.findIndex((known) => known.name === capacity);
      if (place < 0) entries.refuse(index, "uses", `uses ${quote(capacity)}, which is not among the capacities`);
      uses[place] = entries.number(index, capacity, amount);
    }
    if (copies !== Infinity && !(Number.isSafeInteger(copies) && copies >= 0)) {
      entries.refuse(
        index,
        "copies",
        `has ${quote(copies)} copies, which must be a whole number from 0 up, or unlimited`,
      );
    }
    if (typeof required !== "boolean")
      entries.refuse(index, "required", `has ${quote(required)} for "required", which must be true or false`);
    if (group !== undefined && typeof group !== "string")
      entries.refuse(index, "group", `has ${quote(group)} for "group", which must be text`);
    const requires = entries.references(index, "requires", given.requires).filter((other) => other !== index);
    return {
      name,
      value: entries.number(index, "value", value),
      uses,
      copies,
      group: group || undefined,
      requires,
      required,
    };
  });
  return { items, capacities };
}

/** The places of the items in each group. */
export function groupsOf({ items }: Inventory): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [place, { group }] of items.entries()) {
    if (group === undefined) continue;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(place);
  }
  return groups;
}
