/* The optimum against the parameter of a sweep. */
import type { Sweep, SweepPiece } from "@boundwise/mip";
import { formatShort } from "../terminal/algebra.ts";
import { HEIGHT, Plot, type Point, spanOf, WIDTH } from "./plot.ts";
import { ALARM, FAINT_INK, INK, PALETTE, picture } from "./svg.ts";

export function drawSweep({ pieces, breakpoints, current }: Sweep, subject: string): string {
  const [{ from }, { to }] = [pieces[0], pieces[pieces.length - 1]];
  const marks = [from, to, ...breakpoints, Math.max(from, Math.min(to, current))];
  const across = spanOf(marks, from === -Infinity ? 0.2 : 0.02, to === Infinity ? 0.2 : 0.02);
  const endsOf = (piece: SweepPiece): number[] => [Math.max(across[0], piece.from), Math.min(across[1], piece.to)];
  const optimal = pieces.flatMap((piece) => (piece.status === "optimal" ? [piece] : []));
  const pointsOn = (piece: (typeof optimal)[number], values: number[]): Point[] =>
    values.map((t) => [t, piece.objective + (t - piece.at) * piece.slope]);
  const curve = optimal.flatMap((piece) => pointsOn(piece, endsOf(piece)));
  const up = spanOf(
    curve.map(([, objective]) => objective),
    0.12,
    0.12,
  );
  const plot = new Plot(across, up);
  const title = `The optimum as ${subject} changes`;
  const now = optimal
    .filter((piece) => piece.from <= current && current <= piece.to)
    .flatMap((piece) => pointsOn(piece, [current]))
    .slice(0, 1);
  const corners = curve.filter(([t], at) => breakpoints.includes(t) && t !== curve[at - 1]?.[0]);
  const bands = pieces
    .filter(({ status }) => status !== "optimal")
    .flatMap((piece) => {
      const [left, right] = endsOf(piece);
      const band = plot.path(
        [
          [left, up[0]],
          [right, up[0]],
          [right, up[1]],
          [left, up[1]],
        ],
        { fill: ALARM, opacity: 0.09 },
      );
      return [band, plot.label([[left, up[1] - 0.03 * (up[1] - up[0])]], piece.status, ALARM)];
    });
  const describe = ([t, objective]: Point): string => `(${formatShort(t)}, ${formatShort(objective)})`;
  return picture(WIDTH, HEIGHT, title, [
    ...plot.frame(title, "Each dot is a breakpoint, where the slope changes.", subject, "objective"),
    ...bands,
    plot.path(curve, { stroke: PALETTE[0], "stroke-width": 2.5 }),
    ...corners.map((corner) => plot.dot(corner, 4, { fill: PALETTE[0] })),
    ...now.flatMap((point) => [
      plot.dot(point, 6, { fill: "none", stroke: PALETTE[1], "stroke-width": 2.5 }),
      plot.label([point], `now ${describe(point)}`, PALETTE[5]),
    ]),
    ...corners.map((corner) => plot.label([corner], describe(corner), INK)),
    ...optimal.map((piece) => {
      const [left, right] = endsOf(piece);
      const isRoomy = right - left > 0.1 * (across[1] - across[0]);
      return isRoomy
        ? plot.label(
            pointsOn(
              piece,
              [0.5, 0.3, 0.7].map((share) => left + share * (right - left)),
            ),
            `slope ${formatShort(piece.slope)}`,
            FAINT_INK,
          )
        : "";
    }),
  ]);
}
