/** Turns names, numbers and tables into text for people. */

/** Control characters, line separators, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

const SIGNIFICANT_DIGITS = 10;

/** One very long name should not push every other row's cells out of sight. */
const WIDEST_PADDING = 40;

/** Spells out what a terminal would obey. The spelling is JSON's, so a line of JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A whole number in full, and any other without its rounding noise. */
export function formatNumber(number: number | null): string {
  if (number === null) return "-";
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(SIGNIFICANT_DIGITS)));
}

export function formatGap(gap: number | null): string {
  return gap === null || gap === Infinity ? "-" : `${Number((100 * gap).toPrecision(3))}%`;
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Lines up the cells: the first `textColumns` to the left, and the rest, which hold numbers, to the right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns: number): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(row[column].length, WIDEST_PADDING)), 0),
  );
  const align = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return cells.map((row) => row.map(align).join("  ").trimEnd()).join("\n");
}
