/** Small models of the kinds that apps solve, as neutral data from which each solver's input is built. */
import { Random } from "@boundwise/lp/internal";

export interface Task {
  readonly isMaximized: boolean;
  readonly type: "continuous" | "integer" | "binary";
  readonly names: readonly string[];
  readonly costs: readonly number[];
  readonly rows: readonly TaskRow[];
}

export interface TaskRow {
  readonly name: string;
  readonly terms: readonly { readonly column: number; readonly value: number }[];
  readonly relation: "min" | "max" | "equal";
  readonly side: number;
}

type Draw = (least: number, most: number) => number;
type Kind = (size: number, draw: Draw) => Task;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function task(isMaximized: boolean, type: Task["type"], costs: number[], rows: Omit<TaskRow, "name">[]): Task {
  const names = costs.map((_, column) => `x${column}`);
  return { isMaximized, type, names, costs, rows: rows.map((row, at) => ({ ...row, name: `r${at}` })) };
}

/** Each column is in one row for certain, and in each other by chance. */
function resources(size: number, count: number, share: number, draw: Draw, most: number): TaskRow["terms"][] {
  return range(count).map((row) =>
    range(size)
      .filter((column) => column % count === row || row % size === column || draw(1, 100) <= 100 * share)
      .map((column) => ({ column, value: draw(1, most) })),
  );
}

function production(type: Task["type"]): Kind {
  return (size, draw) => {
    const rows = resources(size, Math.ceil(size / 3), 0.5, draw, 20);
    const costs = range(size).map(() => draw(10, 60));
    return task(
      true,
      type,
      costs,
      rows.map((terms) => ({ terms, relation: "max", side: draw(100, 400) })),
    );
  };
}

function knapsack(capacities: number): Kind {
  return (size, draw) => {
    const rows = resources(size, capacities, 1, draw, 60);
    const costs = range(size).map(() => draw(10, 100));
    return task(
      true,
      "binary",
      costs,
      rows.map((terms) => ({ terms, relation: "max", side: 12 * size })),
    );
  };
}

function network(type: Task["type"]): Kind {
  return (size, draw) => {
    const sources = Math.ceil(Math.sqrt(size));
    const sinks = Math.floor(size / sources) + +(size < 6);
    const columns = range(sources * sinks);
    const ones = (isIn: (column: number) => boolean): TaskRow["terms"] =>
      columns.filter(isIn).map((column) => ({ column, value: 1 }));
    const amount = (least: number): number => (type === "binary" ? 1 : draw(least, least + 20));
    return task(
      false,
      type,
      columns.map(() => draw(1, 50)),
      [
        ...range(sources).map((at) => ({
          terms: ones((column) => column % sources === at),
          relation: "max" as const,
          side: amount(30),
        })),
        ...range(sinks).map((at) => ({
          terms: ones((column) => Math.floor(column / sources) === at),
          relation: "equal" as const,
          side: amount(10),
        })),
      ],
    );
  };
}

function covering(type: Task["type"], share: number, most: number): Kind {
  return (size, draw) => {
    const rows = resources(size, Math.ceil(size / 2), share, draw, most);
    const costs = range(size).map(() => draw(5, 30));
    return task(
      false,
      type,
      costs,
      rows.map((terms) => ({ terms, relation: "min", side: draw(1, most * most) })),
    );
  };
}

export const KINDS: Readonly<Record<string, Kind>> = {
  production: production("continuous"),
  diet: covering("continuous", 0.6, 20),
  transport: network("continuous"),
  "whole production": production("integer"),
  knapsack: knapsack(1),
  "three knapsacks": knapsack(3),
  assignment: network("binary"),
  "set cover": covering("binary", 0.15, 1),
};

export function makeTasks(kind: string, size: number, count: number): Task[] {
  const random = new Random(size);
  return range(count).map(() => KINDS[kind](size, (least, most) => least + random.below(most - least + 1)));
}
