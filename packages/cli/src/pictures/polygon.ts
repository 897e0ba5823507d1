/* The shapes of a model with two variables. */
import type { ModelData } from "@boundwise/mip/internal";
import type { Point, Span } from "./plot.ts";

/** `lower <= normal · point <= upper`. A variable's bounds have no name. */
export interface Strip {
  readonly name: string | null;
  readonly normal: Point;
  readonly lower: number;
  readonly upper: number;
}

const SLACK = 1e-9;

export function stripsOf({ program, rowNames }: ModelData): Strip[] {
  const { matrix, rowLower, rowUpper, columnLower, columnUpper } = program;
  const normals = rowNames.map((): [number, number] => [0, 0]);
  for (const column of [0, 1]) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++)
      normals[matrix.index[entry]][column] = matrix.value[entry];
  }
  return [
    ...rowNames.map((name, row) => ({ name, normal: normals[row], lower: rowLower[row], upper: rowUpper[row] })),
    ...[0, 1].map(
      (column): Strip => ({
        name: null,
        normal: [1 - column, column],
        lower: columnLower[column],
        upper: columnUpper[column],
      }),
    ),
  ];
}

const heightOf = ([a, b]: Point, [x, y]: Point): number => a * x + b * y;

export function holds({ normal, lower, upper }: Strip, point: Point): boolean {
  const height = heightOf(normal, point);
  return Math.max(lower - height, height - upper) <= SLACK * (1 + Math.abs(height));
}

export function sidesOf({ lower, upper }: Strip): number[] {
  return [...new Set([lower, upper].filter(Number.isFinite))];
}

/** Where the edges of the strips cross, inside the region or not. */
export function crossingsOf(strips: readonly Strip[]): Point[] {
  const edges = strips.flatMap((strip) => sidesOf(strip).map((side) => [...strip.normal, side]));
  return edges.flatMap(([a, b, c], at) =>
    edges
      .slice(0, at)
      .flatMap(([d, e, f]): Point[] =>
        a * e === b * d ? [] : [[(c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)]],
      ),
  );
}

/** The part of a window that lies in every strip, by cutting off one side at a time. */
export function regionOf(strips: readonly Strip[], [left, right]: Span, [bottom, top]: Span): Point[] {
  let corners: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  for (const { normal, lower, upper } of strips) {
    if (upper < Infinity) corners = cut(corners, (point) => upper - heightOf(normal, point));
    if (lower > -Infinity) corners = cut(corners, (point) => heightOf(normal, point) - lower);
  }
  return corners;
}

function cut(corners: readonly Point[], room: (point: Point) => number): Point[] {
  return corners.flatMap((corner, at) => {
    const next = corners[(at + 1) % corners.length];
    const [here, there] = [room(corner), room(next)];
    const [isIn, staysIn] = [here >= -SLACK, there >= -SLACK];
    return [...(isIn ? [corner] : []), ...(isIn === staysIn ? [] : [between(corner, next, here / (here - there))])];
  });
}

export function between([x, y]: Point, [toX, toY]: Point, share: number): Point {
  return [x + share * (toX - x), y + share * (toY - y)];
}

/** The ends of the line `normal · point = side` within a window, if it passes through. */
export function segmentOf(normal: Point, side: number, across: Span, up: Span): [Point, Point] | undefined {
  const points = regionOf([{ name: null, normal, lower: side, upper: side }], across, up);
  points.sort((one, other) => (Math.abs(normal[1]) > 0 ? one[0] - other[0] : one[1] - other[1]));
  return points.length < 2 || heightOf(normal, normal) === 0 ? undefined : [points[0], points[points.length - 1]];
}
