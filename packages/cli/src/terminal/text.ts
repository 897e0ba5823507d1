/** Turns names, numbers and tables into text for people. */

import { eastAsianWidth } from "get-east-asian-width";

/** Control characters, line separators, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

const LINE_WIDTH = 100;

/** One very long name should not push every other row's cells out of sight. */
const WIDEST_PADDING = 40;

/** Spells out what a terminal would obey. The spelling is JSON's, so a line of JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Lines up the cells: the first `textColumns` to the left, and the rest, which hold numbers, to the right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns: number): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(widthOf(row[column]), WIDEST_PADDING)), 0),
  );
  const align = (cell: string, column: number): string => {
    const padding = " ".repeat(Math.max(0, widths[column] - widthOf(cell)));
    return column < textColumns ? cell + padding : padding + cell;
  };
  return cells.map((row) => row.map(align).join("  ").trimEnd()).join("\n");
}

/** How many cells of a terminal some text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "")].reduce(
    (total, character) => total + eastAsianWidth(character.codePointAt(0) ?? 0),
    0,
  );
}

/** Breaks a paragraph into lines, at spaces. */
export function wrap(text: string): string {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LINE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}

export function paragraphs(...parts: readonly string[]): string {
  return `${parts.join("\n\n")}\n`;
}

/** What is left of a name or a heading when its case, the encoding of its accents and its outer spaces do not count. */
export function fold(text: string): string {
  return text.trim().normalize("NFC").toLowerCase();
}
