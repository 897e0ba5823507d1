/* Finds the header of a table, and which column holds what. */

import { DELIMITERS, type Row, splitRows } from "../files/rows.ts";
import { fold } from "../terminal/text.ts";

/** For each field, the headings that mean it. The first is its own name, and wins over the others. */
export type Headings = Readonly<Record<string, readonly string[]>>;

/** Titles and notes may take this many rows above the header. */
const MOST_ROWS_BEFORE = 200;

/** A heading without its unit, its spaces and its punctuation: "Weight (kg)" is "weight". */
export function simplify(heading: string): string {
  return fold(heading)
    .replace(/(?<=.)\s*[([][^([]*[)\]]$/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The columns with the best claim to a field. */
export function columnsOf(
  cells: readonly string[],
  [name, ...others]: readonly string[],
  isFree: (column: number) => boolean,
): number[] {
  const simple = cells.map(simplify);
  const tests: ((column: number) => boolean)[] = [
    (column) => fold(cells[column]) === fold(name),
    (column) => simple[column] !== "" && simple[column] === simplify(name),
    (column) => others.includes(simple[column]),
  ];
  return (
    tests
      .map((test) => [...cells.keys()].filter((column) => isFree(column) && test(column)))
      .find(({ length }) => length > 0) ?? []
  );
}

/** The first row that has most of the fields, under any delimiter. */
export function findHeader(text: string, headings: Headings): { header: Row; delimiter: string } | undefined {
  let best: { header: Row; delimiter: string } | undefined;
  let most = 0;
  for (const delimiter of DELIMITERS) {
    for (const header of splitRows(text, delimiter, MOST_ROWS_BEFORE)) {
      const known = Object.values(headings).filter(
        (names) => columnsOf(header.cells, names, () => true).length > 0,
      ).length;
      const score = known + (known > 0 && header.cells.length > 1 ? 0.5 : 0);
      if (score > most) [best, most] = [{ header, delimiter }, score];
    }
  }
  return best;
}
