import type { Knapsack, KnapsackResult } from "@boundwise/mip";
import { formatCount, formatGap, formatNumber } from "@boundwise/mip/internal";
import { summarise } from "./answer.ts";
import { formatTable, paragraphs } from "./text.ts";

const GAUGE_WIDTH = 20;

export function describeKnapsack(result: KnapsackResult, knapsack: Knapsack): string {
  const { items, capacities } = result;
  const summary = summarise(result, "Value", result.reason);
  if (items === null || capacities === null) return paragraphs(summary);
  const given = new Map([...knapsack.items].map((item) => [item.name, item]));
  const taken = items.map(({ item, count }) => {
    const { value = 0, uses = {} } = given.get(item) ?? {};
    return [
      item,
      ...[1, value, ...capacities.map(({ capacity }) => uses[capacity])].map((amount) => formatNumber(amount * count)),
    ];
  });
  const loads = capacities.map(({ capacity, used, limit }) => {
    const share = limit > 0 ? Math.max(0, used / limit) : 1;
    const gauge = "█".repeat(Math.floor(share * GAUGE_WIDTH)).padEnd(GAUGE_WIDTH, "░");
    return [capacity, formatNumber(used), formatNumber(limit), formatGap(share), gauge];
  });
  const left = given.size - items.length;
  return paragraphs(
    summary,
    taken.length === 0
      ? "Take nothing."
      : formatTable([["Take", "Count", "Value", ...capacities.map(({ capacity }) => capacity)], ...taken], 1),
    formatTable([["Capacity", "Used", "Limit", "Full", ""], ...loads], 1),
    ...(left > 0 && taken.length > 0 ? [`${formatCount(left, "item")} ${left === 1 ? "is" : "are"} left out.`] : []),
  );
}
