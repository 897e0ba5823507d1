import type { ScheduleTask } from "@boundwise/mip";
import { quote } from "@boundwise/mip/internal";
import { UsageError } from "../exit.ts";
import type { Row } from "../files/rows.ts";
import type { Capacity } from "../flags/problems.ts";
import { warn } from "../terminal/streams.ts";
import { RowNames, Spellings } from "./names.ts";
import { readTable, type Table, type TableOptions } from "./table.ts";

const HEADINGS = {
  name: ["task", "tasks", "name", "taskname", "activity", "operation"],
  duration: ["duration", "durations", "time", "length", "days", "hours", "minutes", "weeks", "processingtime"],
  needs: ["needs", "need", "resources", "resource", "machine", "machines", "uses"],
  after: ["after", "predecessors", "predecessor", "dependson", "dependencies", "follows", "prerequisites"],
  release: ["release", "releasetime", "releasedate", "earlieststart", "notbefore", "ready"],
  due: ["due", "duedate", "duetime"],
  deadline: ["deadline", "latestend", "latestfinish", "finishby"],
  weight: ["weight", "penalty", "importance"],
};
const LAYOUT = { headings: HEADINGS, required: ["name", "duration"], lastResorts: { name: ["job", "id"] } };
const TIMES = ["duration", "release", "due", "deadline", "weight"];

export async function readTasks(
  path: string,
  given: readonly Capacity[],
  options: TableOptions,
): Promise<{ tasks: ScheduleTask[]; capacities: Record<string, number>; table: Table }> {
  const table = await readTable(path, LAYOUT, options);
  const amountsIn = (row: Row): string[] => table.list(row, "needs").map((need) => splitNeed(need).amount);
  table.learnDecimalMark(
    table.rows.flatMap((row) => [...TIMES.map((field) => table.text(row, field)), ...amountsIn(row)]),
  );
  table.dropTotal("name", "duration");
  const names = new RowNames(table);
  const resources = new Spellings();
  const tasks = table.rows.map(
    (row): ScheduleTask => ({
      name: names.nameOf(row),
      duration: table.number(row, "duration"),
      needs: readNeeds(table, row, resources),
      after: names.references(row, "after"),
      release: table.optionalNumber(row, "release"),
      due: table.optionalNumber(row, "due"),
      deadline: table.optionalNumber(row, "deadline"),
      weight: table.optionalNumber(row, "weight"),
    }),
  );
  table.warnOfSpareColumns();
  const needed = new Set(tasks.flatMap(({ needs = {} }) => Object.keys(needs)));
  const capacities = given.map(({ name = onlyOne(needed), amount }) => {
    if (!needed.has(resources.of(name))) warn(`--capacity names ${quote(name)}, which no task needs`);
    return [resources.of(name), amount];
  });
  return { tasks, capacities: Object.fromEntries(capacities), table };
}

function onlyOne(resources: ReadonlySet<string>): string {
  const [first = "crew"] = resources;
  if (resources.size !== 1)
    throw new UsageError(`the tasks need ${resources.size} resources, so name one, as in --capacity ${first}=2`);
  return first;
}

function splitNeed(need: string): { name: string; amount: string } {
  const colon = need.lastIndexOf(":");
  return colon < 0
    ? { name: need, amount: "1" }
    : { name: need.slice(0, colon).trim(), amount: need.slice(colon + 1).trim() };
}

function readNeeds(table: Table, row: Row, resources: Spellings): Record<string, number> {
  const needs = new Map<string, number>();
  for (const { name, amount } of table
    .list(row, "needs")
    .filter((need) => !/^none$/i.test(need))
    .map(splitNeed)) {
    if (name === "") table.refuse(row, "needs", "the name of a resource is missing before the colon");
    if (/[,;]/.test(name))
      table.refuse(row, "needs", `${quote(name)} looks like several resources; put "|" between them`);
    if (needs.has(resources.of(name))) table.refuse(row, "needs", `${quote(name)} is named twice`);
    needs.set(resources.of(name), table.number(row, "needs", amount));
  }
  return Object.fromEntries(needs);
}
