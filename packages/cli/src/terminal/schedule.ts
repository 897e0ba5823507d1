import type { Schedule, ScheduleResult, ScheduleTask } from "@boundwise/mip";
import { formatNumber } from "@boundwise/mip/internal";
import { summarise } from "./answer.ts";
import { formatTable, paragraphs, widthOf } from "./text.ts";

const USUAL_COLUMNS = 100;
const NARROWEST_CHART = 20;
const WIDEST_CHART = 72;

export type TimedTask = ScheduleTask & { readonly start: number; readonly end: number };

/** The tasks with their times, in the order in which they start. */
export function inTimeOrder({ tasks }: ScheduleResult, schedule: Schedule): TimedTask[] {
  const timed = [...schedule.tasks].flatMap((task, at) => (tasks === null ? [] : { ...task, ...tasks[at] }));
  return timed.sort((one, other) => one.start - other.start || one.end - other.end);
}

export function describeNeeds({ needs = {} }: ScheduleTask): string {
  return Object.entries(needs)
    .map(([name, amount]) => (amount === 1 ? name : `${name} ×${amount}`))
    .join(", ");
}

export function describeSchedule(result: ScheduleResult, schedule: Schedule): string {
  const summary = summarise(result, schedule.objective === "tardiness" ? "Tardiness" : "Makespan", result.reason);
  const tasks = inTimeOrder(result, schedule);
  if (tasks.length === 0) return paragraphs(summary);
  const hasNeeds = tasks.some((task) => describeNeeds(task) !== "");
  const hasDue = tasks.some(({ due }) => due !== undefined);
  const rows = tasks.map((task) => {
    const { name, start, end, due = Infinity } = task;
    const late = end > due ? formatNumber(end - due) : "";
    return [
      name,
      ...(hasNeeds ? [describeNeeds(task)] : []),
      formatNumber(start),
      formatNumber(end),
      ...(hasDue ? [late] : []),
    ];
  });
  const heading = ["Task", ...(hasNeeds ? ["Needs"] : []), "Start", "End", ...(hasDue ? ["Late"] : [])];
  const lines = formatTable([heading, ...rows], 1 + +hasNeeds).split("\n");
  const tableWidth = widthOf(lines[0]) + 2;
  const chart = drawBars(tasks, (process.stdout.columns || USUAL_COLUMNS) - tableWidth - 1);
  return paragraphs(
    summary,
    lines.map((line, at) => line + " ".repeat(Math.max(2, tableWidth - widthOf(line))) + chart[at]).join("\n"),
  );
}

/** An axis, and then a bar for each task. Where there is room, a unit of time is a whole number of cells. */
function drawBars(tasks: readonly TimedTask[], room: number): string[] {
  const span = tasks.reduce((last, { end }) => Math.max(last, end), 0);
  const most = Math.max(NARROWEST_CHART, Math.min(WIDEST_CHART, room));
  const scale = span === 0 ? 0 : span <= most && Number.isInteger(span) ? Math.floor(most / span) : most / span;
  const width = Math.max(Math.round(span * scale), 2);
  const bars = tasks.map(({ start, end }) => {
    const first = Math.min(Math.round(start * scale), width - 1);
    const bar = end > start ? "█".repeat(Math.max(1, Math.round(end * scale) - first)) : "◆";
    return ("·".repeat(first) + bar).padEnd(width, "·");
  });
  return [`0${formatNumber(span).padStart(width - 1)}`, ...bars];
}
