export type Cell = string | number;

/** A Markdown table whose columns also line up as plain text. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [header, ...rows].map((row) => row.map((cell) => String(cell).replaceAll("|", "\\|")));
  const widths = header.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  const rule = widths.map((width) => "-".repeat(width));
  return lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

/** Three significant digits, or a dash where there is no number. */
export function rounded(number: number): string {
  return Number.isNaN(number) ? "-" : String(Number(number.toPrecision(3)));
}

export function percent(share: number): string {
  return `${rounded(100 * share)}%`;
}
