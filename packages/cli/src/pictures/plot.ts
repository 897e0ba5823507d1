/* A rectangle of a picture with two axes. */
import { ticks } from "d3-array";
import { formatShort } from "../terminal/algebra.ts";
import { element, FAINT_INK, line, RULE, shorten, text, textWidth } from "./svg.ts";

export type Point = readonly [x: number, y: number];
export type Span = readonly [low: number, high: number];

type Box = readonly [left: number, top: number, right: number, bottom: number];

export const WIDTH = 760;
export const HEIGHT = 560;
const [LEFT, RIGHT, TOP, BOTTOM] = [76, WIDTH - 30, 70, HEIGHT - 56];

/** The span of some numbers, with a share of it to spare on each side. */
export function spanOf(numbers: readonly number[], before: number, after: number): Span {
  const finite = numbers.filter(Number.isFinite);
  const [low, high] =
    finite.length > 0
      ? [finite.reduce((one, other) => Math.min(one, other)), finite.reduce((one, other) => Math.max(one, other))]
      : [0, 0];
  const length = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(4, Math.abs(high));
  return [low - before * length, high + after * length];
}

export class Plot {
  readonly across: Span;
  readonly up: Span;
  /** What labels must keep clear of, and what they would rather. */
  private readonly boxes: Box[] = [];
  private readonly segments: (readonly [Point, Point])[] = [];

  constructor(across: Span, up: Span) {
    this.across = across;
    this.up = up;
  }

  place([x, y]: Point): Point {
    const share = (value: number, [low, high]: Span): number => (value - low) / (high - low);
    return [LEFT + (RIGHT - LEFT) * share(x, this.across), BOTTOM - (BOTTOM - TOP) * share(y, this.up)];
  }

  frame(title: string, subtitle: string, acrossName: string, upName: string): string[] {
    const faint = { fill: FAINT_INK, "font-size": 11 };
    const columns = ticks(...this.across, 8).flatMap((value) => {
      const [x] = this.place([value, 0]);
      return [
        line(x, TOP, x, BOTTOM, { stroke: RULE }),
        text(x, BOTTOM + 16, formatShort(value), { ...faint, "text-anchor": "middle" }),
      ];
    });
    const rows = ticks(...this.up, 7).flatMap((value) => {
      const [, y] = this.place([0, value]);
      return [
        line(LEFT, y, RIGHT, y, { stroke: RULE }),
        text(LEFT - 7, y + 4, formatShort(value), { ...faint, "text-anchor": "end" }),
      ];
    });
    const name = { "text-anchor": "middle", "font-size": 13 };
    return [
      text(LEFT, 30, shorten(title, 66), { "font-size": 16, "font-weight": 600 }),
      text(LEFT, 51, shorten(subtitle, 100), { fill: FAINT_INK }),
      ...columns,
      ...rows,
      text((LEFT + RIGHT) / 2, HEIGHT - 16, shorten(acrossName, 80), name),
      text(-(TOP + BOTTOM) / 2, 20, shorten(upName, 50), { ...name, transform: "rotate(-90)" }),
    ];
  }

  path(points: readonly Point[], attributes: Parameters<typeof element>[1]): string {
    if (!attributes.fill)
      for (const [at, point] of points.slice(1).entries())
        this.segments.push([this.place(points[at]), this.place(point)]);
    const corners = points.map((point) =>
      this.place(point)
        .map((pixels) => pixels.toFixed(1))
        .join(","),
    );
    return element(attributes.fill ? "polygon" : "polyline", {
      points: corners.join(" "),
      fill: "none",
      ...attributes,
    });
  }

  dot(point: Point, radius: number, attributes: Parameters<typeof element>[1]): string {
    const [cx, cy] = this.place(point);
    if (radius > 3) this.boxes.push([cx - radius, cy - radius, cx + radius, cy + radius]);
    return element("circle", { cx, cy, r: radius, ...attributes });
  }

  /** Writes beside one of some points, where it covers no label or dot, and the fewest lines. Or else, nowhere. */
  label(points: readonly Point[], content: string, fill: string): string {
    const width = textWidth(content, 12);
    const places = points
      .map((point) => this.place(point))
      .flatMap(([x, y]) =>
        [8, -8 - width]
          .flatMap((right) => [-21, 7].map((down): Box => [x + right, y + down, x + right + width, y + down + 14]))
          .map((box) => ({ box, endsAtPoint: box[0] < x })),
      )
      .filter(({ box }) => box[0] >= LEFT && box[2] <= WIDTH - 2 && box[1] >= TOP && box[3] <= BOTTOM)
      .filter(({ box }) => !this.boxes.some((other) => overlap(box, other)))
      .map((place) => ({ ...place, crossings: this.segments.filter((segment) => crosses(segment, place.box)).length }));
    const [best] = places.sort((one, other) => one.crossings - other.crossings);
    if (best === undefined) return "";
    const [left, , right, bottom] = best.box;
    const halo = { stroke: "#fff", "stroke-width": 3, "paint-order": "stroke", "stroke-linejoin": "round" };
    this.boxes.push(best.box);
    return text(best.endsAtPoint ? right : left, bottom - 3, content, {
      fill,
      ...halo,
      "text-anchor": best.endsAtPoint ? "end" : undefined,
    });
  }
}

function overlap(one: Box, other: Box): boolean {
  return one[0] < other[2] && one[2] > other[0] && one[1] < other[3] && one[3] > other[1];
}

function crosses([[x, y], [toX, toY]]: readonly [Point, Point], box: Box): boolean {
  const sides = [box[0], box[2]].flatMap((across) =>
    [box[1], box[3]].map((down) => (toX - x) * (down - y) > (toY - y) * (across - x)),
  );
  return (
    new Set(sides).size > 1 && overlap(box, [Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY)])
  );
}
