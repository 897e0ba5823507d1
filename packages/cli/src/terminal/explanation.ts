/** An explanation, as people read it. */
import type { Conflict, Explanation, Model, Repair, Sensitivity, WhatIf } from "@boundwise/mip";
import { formatCount, formatNumber, type ModelData, modelData } from "@boundwise/mip/internal";
import { formatRelation, formatShort, formatSum } from "./algebra.ts";
import { summarise } from "./answer.ts";
import { formatTable, paragraphs, wrap } from "./text.ts";

const MOST_CHANGES = 30;

export function describeExplanation(explanation: Explanation, model: Model, conditions: readonly string[]): string {
  const { result, sensitivity, conflict, repair, ray, whatIf } = explanation;
  const data = modelData(model);
  return paragraphs(
    summarise(result),
    ...(sensitivity && !whatIf ? describeSensitivity(sensitivity) : []),
    ...(conflict ? [...describeConflict(conflict, data), ...describeRepair(repair)] : []),
    ...(ray ? describeRay(ray) : []),
    ...(whatIf ? describeWhatIf(whatIf, conditions, data) : []),
  );
}

function describeSensitivity({ integersFixed, isDegenerate, constraints, variables }: Sensitivity): string[] {
  const span = (range: { lower: number; upper: number } | null): string[] =>
    range === null ? ["fixed", ""] : [range.lower, range.upper].map(formatShort);
  const rows = constraints.map(({ constraint, isBinding, activity, side, dual, range }) => [
    constraint,
    isBinding ? "yes" : "no",
    formatShort(activity),
    ...(side === null ? ["-", "0", "", ""] : [formatShort(side), formatShort(dual), ...span(range)]),
  ]);
  const columns = variables.map(({ variable, value, cost, reducedCost, range }) => [
    variable,
    ...[value, reducedCost, cost].map(formatShort),
    ...span(range),
  ]);
  const notes = [
    "A shadow price is the change in the objective per unit increase of a side, and holds over the side's range.",
    "A reduced cost is the change per unit increase of a variable. The solution stays optimal over each cost's range.",
    ...(isDegenerate
      ? ["This vertex is degenerate, so a price may differ up and down, or hold further. sweep shows the whole curve."]
      : []),
  ];
  const caveat =
    "With the integers fixed at their values. The figures do not say when other integers would be better; --what-if does.";
  return [
    ...(integersFixed ? [wrap(caveat)] : []),
    formatTable([["Constraint", "Binding", "Activity", "Side", "Shadow price", "Side from", "to"], ...rows], 2),
    formatTable([["Variable", "Value", "Reduced cost", "Cost", "Cost from", "to"], ...columns], 1),
    wrap(notes.join(" ")),
  ];
}

function describeConflict({ constraints, bounds, isMinimal }: Conflict, data: ModelData): string[] {
  const { program, columnNames, rowNames, features } = data;
  const terms = new Map(constraints.map((name) => [name, [] as [number, string][]]));
  const { start, index, value } = program.matrix;
  const integers = new Set<string>();
  for (const [column, name] of columnNames.entries()) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (terms.get(rowNames[index[entry]])?.push([value[entry], name]) && program.isInteger[column])
        integers.add(name);
    }
  }
  const rows = constraints.map((name) => {
    const row = rowNames.indexOf(name);
    const indicator = features?.indicators.find((candidate) => candidate.row === row);
    const condition = indicator ? `if ${columnNames[indicator.column]} = ${indicator.value}: ` : "";
    return row < 0
      ? ["what if", name]
      : [
          name,
          condition + formatRelation(formatSum(terms.get(name) ?? []), program.rowLower[row], program.rowUpper[row]),
        ];
  });
  const limits = bounds.map(({ variable, side }) => {
    const column = columnNames.indexOf(variable);
    if (program.isInteger[column]) integers.add(variable);
    const [lower, upper] =
      side === "lower" ? [program.columnLower[column], Infinity] : [-Infinity, program.columnUpper[column]];
    return [`${side} bound`, formatRelation(variable, lower, upper)];
  });
  const members = [
    rows.length > 0 && formatCount(rows.length, "constraint"),
    limits.length > 0 && formatCount(limits.length, "bound"),
  ];
  const whole =
    integers.size > 0 ? ` while ${integers.size === 1 ? `${[...integers][0]} is` : "the integers are"} whole` : "";
  const verdict = isMinimal
    ? "Without any one of them, the rest can."
    : "A limit cut the work short, so this set may not be minimal.";
  return [
    wrap(`A conflict of ${members.filter(Boolean).join(" and ")}: these cannot all hold${whole}. ${verdict}`),
    formatTable([...rows, ...limits], 2).replace(/^/gm, "  "),
  ];
}

function describeRepair(repair: Repair | null): string[] {
  if (repair === null) return ["No relaxation that makes the model feasible was found within the limits."];
  const rows = [
    ...repair.constraints.map(({ constraint, side, ...move }) => ({
      name: constraint,
      limit: `${side} side`,
      ...move,
    })),
    ...repair.bounds.map(({ variable, side, ...move }) => ({ name: variable, limit: `${side} bound`, ...move })),
  ].map(({ name, limit, from, to }) => [name, limit, formatNumber(from), formatNumber(to)]);
  const title = repair.isLeast
    ? "The least relaxation that makes the model feasible"
    : "A relaxation that makes the model feasible, perhaps not the least,";
  return [`${title} totals ${formatShort(repair.total)}:`, formatTable([["Change", "", "From", "To"], ...rows], 2)];
}

function describeRay(ray: ReadonlyMap<string, number>): string[] {
  const rows = [...ray].map(([name, rate]) => [name, rate > 0 ? "up" : "down", formatShort(Math.abs(rate))]);
  return [
    "These variables can run away together, and no constraint or bound stops them:",
    formatTable([["Variable", "Goes", "At the rate"], ...rows], 2),
  ];
}

function describeWhatIf(
  { status, objective, cost, changes, conflict }: WhatIf,
  conditions: readonly string[],
  data: ModelData,
): string[] {
  const question = `What if ${conditions.join(" and ")}?`;
  if (conflict !== null) return [wrap(`${question} Then there is no solution.`), ...describeConflict(conflict, data)];
  if (objective === null) return [wrap(`${question} Then the status is ${status}, with no solution.`)];
  if (cost === 0 && changes.length === 0)
    return [wrap(`${question} The solution already meets that, so it costs nothing.`)];
  const price = cost === null ? "" : `, which costs ${formatNumber(cost)}`;
  const rows = changes
    .slice(0, MOST_CHANGES)
    .map(({ variable, from, to }) => [variable, formatShort(from), formatShort(to)]);
  return [
    wrap(
      `${question} The objective becomes ${formatNumber(objective)}${price}${status === "optimal" ? "" : ` (${status}, so perhaps less)`}.`,
    ),
    ...(rows.length > 0 ? [formatTable([["Variable", "From", "To"], ...rows], 1)] : []),
    ...(changes.length > rows.length
      ? [`${changes.length - rows.length} more change by less; --json has them all.`]
      : []),
  ];
}
