import type { Sweep, SweepPiece } from "@boundwise/mip";
import { formatLine, formatShort } from "./algebra.ts";
import { formatTable, paragraphs, wrap } from "./text.ts";

const MOST_VARIABLES = 12;

export function describeSweep({ pieces, current }: Sweep, subject: string): string {
  const optimal = pieces.flatMap((piece) => (piece.status === "optimal" ? [piece] : []));
  const names = [...(optimal[0]?.values.keys() ?? [])];
  const lineOf = (piece: SweepPiece, name: string): string =>
    piece.status === "optimal" ? formatLine(piece.values.get(name) ?? 0, piece.rates.get(name) ?? 0, piece.at) : "";
  const isWide = names.length > MOST_VARIABLES;
  const describeChanges = (piece: SweepPiece, at: number): string => {
    const earlier = pieces[at - 1]?.status === "optimal" ? pieces[at - 1] : undefined;
    const changed = names.filter(
      (name) => piece.status === "optimal" && lineOf(piece, name) !== (earlier ? lineOf(earlier, name) : "0"),
    );
    const shown = changed.slice(0, 4).map((name) => `${name} = ${lineOf(piece, name)}`);
    return [...shown, ...(changed.length > shown.length ? [`and ${changed.length - shown.length} more`] : [])].join(
      ", ",
    );
  };
  const rows = pieces.map((piece, at) => [
    formatShort(piece.from),
    formatShort(piece.to),
    piece.status === "optimal" ? formatLine(piece.objective, piece.slope, piece.at) : piece.status,
    ...(isWide ? [describeChanges(piece, at)] : names.map((name) => lineOf(piece, name))),
  ]);
  return paragraphs(
    wrap(`t is ${subject}, which is ${formatShort(current)} in the model.`),
    formatTable(
      [["From", "To", "Objective", ...(isWide ? ["What changes (--json has every value)"] : names)], ...rows],
      Infinity,
    ),
    ...(pieces.some(({ status }) => status === "unknown") ? ["A limit or numerical trouble left a part unknown."] : []),
  );
}
