import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ModelError, solveKnapsack, solveKnapsackAsync } from "../../index.ts";
import { Dice } from "../../testing/random-programs.ts";
import { propertyRuns } from "../../testing/runs.ts";

/** Amounts are whole numbers of `unit`, so the enumeration can count exactly. */
function randomKnapsack(seed) {
  const dice = new Dice(seed);
  const names = Array.from({ length: dice.between(0, 6) }, (_, at) => `item ${at}`);
  const items = names.map((name) => ({
    name,
    value: dice.between(-3, 20),
    uses: { weight: dice.between(2, 9), volume: dice.between(dice.chance(0.1) ? -4 : 0, 7) },
    copies: dice.pick([undefined, undefined, 0, 1, 2, 3, Infinity]),
    group: dice.pick([undefined, undefined, "a", "b"]),
    requires: names.filter(() => dice.chance(0.12)),
    required: dice.chance(0.12),
  }));
  return {
    items,
    capacities: { weight: dice.between(0, 22), volume: dice.between(0, 18) },
    unit: dice.pick([1, 0.1, 1e-7, 12345.678]),
  };
}

function isAllowed({ items, capacities }, counts) {
  const taken = items.filter((_, at) => counts[at] > 0);
  const groups = taken.flatMap(({ group }) => group ?? []);
  return (
    Object.entries(capacities).every(
      ([name, limit]) => items.reduce((total, { uses }, at) => total + uses[name] * counts[at], 0) <= limit,
    ) &&
    new Set(groups).size === groups.length &&
    items.every(({ required, copies = 1 }, at) => counts[at] >= +required && counts[at] <= copies) &&
    taken.every(({ requires }) => requires.every((name) => taken.some((item) => item.name === name)))
  );
}

function bestValue(knapsack, counts = [], room = knapsack.capacities.weight) {
  const item = knapsack.items[counts.length];
  if (item === undefined) return isAllowed(knapsack, counts) ? 0 : -Infinity;
  const choices = Array.from(
    { length: 1 + Math.min(item.copies ?? 1, Math.floor(room / item.uses.weight)) },
    (_, count) => count,
  );
  return Math.max(
    ...choices.map(
      (count) => count * item.value + bestValue(knapsack, [...counts, count], room - count * item.uses.weight),
    ),
  );
}

describe("a knapsack", () => {
  it("has the best value of enumeration, over every kind of column", () => {
    const property = fc.property(fc.noBias(fc.integer()), fc.boolean(), (seed, plain) => {
      const { unit, ...knapsack } = randomKnapsack(seed);
      const scale = (amounts) =>
        Object.fromEntries(
          Object.entries(amounts).map(([name, amount]) => [name, Number((amount * unit).toPrecision(12))]),
        );
      const scaled = {
        items: knapsack.items.map((item) => ({ ...item, uses: scale(item.uses) })),
        capacities: scale(knapsack.capacities),
      };
      const { status, solution, items, reason } = solveKnapsack(scaled, { plain });
      const truth = bestValue(knapsack);
      if (truth === -Infinity)
        return void expect([status, reason]).toEqual(["infeasible", expect.stringMatching(/"item \d"/)]);
      expect([status, solution.objective]).toEqual(["optimal", truth + 0]);
      expect(
        isAllowed(
          knapsack,
          knapsack.items.map(({ name }) => items.find(({ item }) => item === name)?.count ?? 0),
        ),
      ).toBe(true);
    });
    fc.assert(property, propertyRuns(600));
  });

  it("does not let the solver's tolerance pass a capacity", async () => {
    const items = [{ name: "third", value: 1, uses: { size: 0.3333334 }, copies: Infinity }];
    expect((await solveKnapsackAsync({ items, capacities: { size: 1 } })).items).toEqual([{ item: "third", count: 2 }]);
  });

  it.each([
    [
      [
        { name: "a", value: 1, uses: { size: 4 }, required: true, requires: ["b"] },
        { name: "b", value: 1, uses: { size: 2 } },
      ],
      '"a" and "b" would take 6 of "size", and its capacity is 5',
    ],
    [["a", "b"].map((name) => ({ name, value: 1, required: true, group: "g" })), '"a" and "b" are in the group "g"'],
    [[{ name: "a", value: 1, copies: Infinity }], '"a" has a value, takes no capacity'],
  ])("says why it has no best choice (%#)", (items, reason) => {
    expect(solveKnapsack({ items, capacities: { size: 5 } })).toMatchObject({
      items: null,
      reason: expect.stringContaining(reason),
    });
  });

  it.each([
    { value: Number.NaN },
    { uses: { width: 1 } },
    { copies: 1.5 },
    { requires: ["b"] },
    { required: "yes" },
    { weight: 1 },
  ])("refuses an item with %o", (fields) => {
    const call = () => solveKnapsack({ items: [{ name: "a", value: 1, ...fields }], capacities: { size: 5 } });
    expect(call).toThrow(ModelError);
    expect(call).toThrow('item "a"');
  });
});
