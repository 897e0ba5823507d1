/* A Gantt chart: a bar for each task, and beneath them how each resource is used. */
import type { Schedule, ScheduleResult } from "@boundwise/mip";
import { formatGap, formatNumber } from "@boundwise/mip/internal";
import { ticks } from "d3-array";
import { describeNeeds, inTimeOrder, type TimedTask } from "../terminal/schedule.ts";
import {
  ALARM,
  element,
  FAINT_INK,
  INK,
  line,
  PALETTE,
  picture,
  RULE,
  shorten,
  text,
  textWidth,
  tooltip,
} from "./svg.ts";

const MARGIN = 24;
const CHART_WIDTH = 720;
const HEADING_HEIGHT = 88;
const ROW_HEIGHT = 22;
const LANE_HEIGHT = 40;
const LONGEST_LABEL = 36;
const UNSHARED = "#9aa5b1";

export function drawGantt(title: string, result: ScheduleResult, schedule: Schedule): string {
  const chart = new Chart(inTimeOrder(result, schedule), new Map(Object.entries(schedule.capacities ?? {})));
  const { status, solution, gap } = result;
  const measure = schedule.objective === "tardiness" ? "Weighted tardiness" : "Makespan";
  const quality =
    status === "optimal"
      ? "proven best"
      : `best found${gap === null ? "" : `, within ${formatGap(gap)} of the best possible`}`;
  return picture(chart.width, chart.height, title, [
    text(MARGIN, 36, shorten(title, 2 * LONGEST_LABEL), { "font-size": 20, "font-weight": 600 }),
    text(MARGIN, 56, `${measure} ${formatNumber(solution?.objective ?? null)}, ${quality}`, {
      "font-size": 13,
      fill: FAINT_INK,
    }),
    ...chart.draw(),
  ]);
}

class Chart {
  readonly width: number;
  readonly height: number;
  private readonly tasks: readonly TimedTask[];
  /** The resources, each with its capacity and its colour. */
  private readonly lanes: { name: string; label: string; capacity: number; colour: string }[];
  private readonly span: number;
  private readonly left: number;
  private readonly lanesTop: number;

  constructor(tasks: readonly TimedTask[], capacities: ReadonlyMap<string, number>) {
    const names = [...new Set(tasks.flatMap(({ needs = {} }) => Object.keys(needs)))];
    this.tasks = tasks;
    this.lanes = names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name, at) => {
      const capacity = capacities.get(name) ?? 1;
      const label = shorten(name, LONGEST_LABEL) + (capacity === 1 ? "" : ` (${formatNumber(capacity)})`);
      return { name, label, capacity, colour: PALETTE[at % PALETTE.length] };
    });
    const labels = [
      ...tasks.map(({ name }) => shorten(name, LONGEST_LABEL)),
      ...this.lanes.map(({ label }) => label),
      "Resources",
    ];
    this.span = tasks.reduce((last, { end }) => Math.max(last, end), 0) || 1;
    this.left = MARGIN + labels.reduce((widest, label) => Math.max(widest, textWidth(label, 12)), 0) + 12;
    this.lanesTop = HEADING_HEIGHT + tasks.length * ROW_HEIGHT + 36;
    this.width = Math.ceil(this.left + CHART_WIDTH + MARGIN + 8);
    this.height = this.lanesTop + this.lanes.length * LANE_HEIGHT + (this.lanes.length > 0 ? 28 : 0);
  }

  draw(): string[] {
    const heading = this.lanes.length > 0 ? [text(MARGIN, this.lanesTop - 6, "Resources", { "font-weight": 600 })] : [];
    return [
      ...this.drawAxis(),
      ...this.tasks.map((task, row) => this.drawTask(task, HEADING_HEIGHT + row * ROW_HEIGHT)),
      ...heading,
      ...this.lanes.map((lane, row) => this.drawLane(lane, this.lanesTop + row * LANE_HEIGHT)),
      ...this.drawKey(),
    ];
  }

  private x(time: number): number {
    return this.left + (CHART_WIDTH * time) / this.span;
  }

  private drawAxis(): string[] {
    const bottom = this.height - 28;
    const isWhole = this.tasks.every(({ start, end }) => Number.isInteger(start) && Number.isInteger(end));
    return ticks(0, this.span, 10)
      .filter((time) => !isWhole || Number.isInteger(time))
      .flatMap((time) => [
        line(this.x(time), HEADING_HEIGHT - 4, this.x(time), bottom, { stroke: RULE }),
        ...[HEADING_HEIGHT - 9, bottom + 14].map((y) =>
          text(this.x(time), y, formatNumber(time), { "text-anchor": "middle", fill: FAINT_INK, "font-size": 11 }),
        ),
      ]);
  }

  /** A task that holds several resources has a stripe for each. */
  private drawTask(task: TimedTask, top: number): string {
    const { name, start, end, due, deadline, needs = {} } = task;
    const colours = this.lanes.filter((lane) => Object.hasOwn(needs, lane.name)).map(({ colour }) => colour);
    const [from, to, middle] = [this.x(start), this.x(end), top + ROW_HEIGHT / 2];
    const stripes = (colours.length > 0 ? colours : [UNSHARED]).map((fill, at, { length }) =>
      element("rect", {
        x: from,
        y: middle - 7 + (14 * at) / length,
        width: Math.max(1, to - from),
        height: 14 / length,
        fill,
      }),
    );
    const isLate = due !== undefined && end > due;
    const times = end > start ? `${formatNumber(start)}–${formatNumber(end)}` : formatNumber(start);
    const note = times + (isLate ? `, ${formatNumber(end - due)} late` : "");
    const isShown = (time: number | undefined): time is number => time !== undefined && time >= 0 && time <= this.span;
    const marks = [due, deadline].filter(isShown).map((time) => this.x(time));
    const clear = (edge: number, way: number): number =>
      marks.reduce(
        (x, mark) => (way * (mark - x) >= -4 && way * (mark - x) < textWidth(note, 11) + 8 ? mark + way * 4 : x),
        edge,
      );
    const fitsAfter = clear(to, 1) + textWidth(note, 11) + 6 < this.width;
    const noteStyle = {
      "font-size": 11,
      fill: isLate ? ALARM : FAINT_INK,
      "text-anchor": fitsAfter ? undefined : "end",
    };
    return element(
      "g",
      {},
      tooltip([`${name}: ${note}`, describeNeeds(task)].filter(Boolean).join("; ")),
      text(MARGIN, middle + 4, shorten(name, LONGEST_LABEL)),
      ...(end > start
        ? stripes
        : [element("path", { d: `M${from.toFixed(2)} ${middle - 7}l7 7l-7 7l-7-7z`, fill: INK })]),
      ...(isShown(due) ? [dueMark(this.x(due), middle)] : []),
      ...(isShown(deadline) ? [deadlineMark(this.x(deadline), middle)] : []),
      text(
        fitsAfter ? clear(to, 1) + (end > start ? 6 : 11) : clear(from, -1) - (end > start ? 6 : 11),
        middle + 4,
        note,
        noteStyle,
      ),
    );
  }

  /** The load over time, as a share of the lane's height. On a machine, each block is one task. */
  private drawLane({ name, label, capacity, colour }: Chart["lanes"][number], top: number): string {
    const height = LANE_HEIGHT - 12;
    const users = this.tasks.filter(({ needs = {}, start, end }) => Object.hasOwn(needs, name) && end > start);
    const times = [...new Set(users.flatMap(({ start, end }) => [start, end]))].sort((one, other) => one - other);
    const blocks = times.slice(1).flatMap((to, at) => {
      const running = users.filter(({ start, end }) => start <= times[at] && end >= to);
      const load = running.reduce((total, { needs = {} }) => total + needs[name], 0);
      if (load === 0) return [];
      const [x, width, tall] = [this.x(times[at]), this.x(to) - this.x(times[at]), (height * load) / capacity];
      const caption = capacity === 1 && running.length === 1 ? running[0].name : formatNumber(load);
      const block = element(
        "rect",
        {
          x,
          y: top + 6 + height - tall,
          width,
          height: tall,
          fill: colour,
          stroke: "#fff",
          "stroke-width": width > 4 ? 1 : 0,
        },
        tooltip(`${formatNumber(load)} of ${name}: ${running.map((task) => task.name).join(", ")}`),
      );
      const isRoomy = textWidth(caption, 10) + 4 < width && tall >= 13;
      return [
        block,
        isRoomy
          ? text(x + width / 2, top + 9.5 + height - tall / 2, caption, {
              "text-anchor": "middle",
              "font-size": 10,
              fill: "#fff",
            })
          : "",
      ];
    });
    const frame = element("rect", {
      x: this.left,
      y: top + 6,
      width: CHART_WIDTH,
      height,
      fill: colour,
      "fill-opacity": 0.12,
    });
    return element("g", {}, text(MARGIN, top + LANE_HEIGHT / 2 + 4, label), frame, blocks.join(""));
  }

  private drawKey(): string[] {
    const fields = (["due", "deadline"] as const).filter((field) =>
      this.tasks.some((task) => (task[field] ?? Infinity) <= this.span),
    );
    return fields.flatMap((field, at) => {
      const x = this.width - MARGIN - 76 * (fields.length - at);
      return [(field === "due" ? dueMark : deadlineMark)(x, 52), text(x + 9, 56, field, { fill: FAINT_INK })];
    });
  }
}

function dueMark(x: number, y: number): string {
  return element("circle", { cx: x, cy: y, r: 4, fill: "#fff", stroke: INK, "stroke-width": 1.5 });
}

function deadlineMark(x: number, y: number): string {
  return line(x, y - 10, x, y + 10, { stroke: ALARM, "stroke-width": 2.5 });
}
