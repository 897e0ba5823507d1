import type { Progress } from "@boundwise/mip";
import { formatGap, formatNumber } from "@boundwise/mip/internal";
import { canShowLiveLine, log, showLiveLine } from "./streams.ts";

/** A log gets a row for each better solution, and otherwise one this often. */
const SECONDS_BETWEEN_ROWS = 2;

const COLUMNS: readonly { title: string; width: number; cell: (progress: Progress) => string }[] = [
  { title: "best", width: 16, cell: ({ objective }) => formatNumber(objective) },
  { title: "bound", width: 16, cell: ({ bound }) => formatNumber(bound) },
  { title: "gap", width: 9, cell: ({ gap }) => formatGap(gap) },
  { title: "nodes", width: 9, cell: ({ nodes }) => String(nodes) },
  { title: "time", width: 8, cell: ({ seconds }) => `${seconds.toFixed(1)} s` },
  { title: "pivots", width: 10, cell: ({ iterations }) => String(iterations) },
];

/** Reports on standard error: in one live line on a terminal, and in plain rows elsewhere. */
export function progressReporter(): (progress: Progress) => void {
  return canShowLiveLine() ? showLive : rowLogger();
}

function showLive(progress: Progress): void {
  showLiveLine(COLUMNS.map(({ title, cell }) => `${title} ${cell(progress)}`).join("  "));
}

function rowLogger(): (progress: Progress) => void {
  let last: Progress | undefined;
  return (progress) => {
    if (last === undefined) log(COLUMNS.map(({ title, width }) => title.padStart(width)).join(" "));
    else if (progress.objective === last.objective && progress.seconds < last.seconds + SECONDS_BETWEEN_ROWS) return;
    log(COLUMNS.map(({ cell, width }) => cell(progress).padStart(width)).join(" "));
    last = progress;
  };
}
