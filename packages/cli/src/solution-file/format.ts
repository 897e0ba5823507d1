import { extname } from "node:path";

export type SolutionFormat = "json" | "csv" | "sol";

const FORMATS: readonly SolutionFormat[] = ["json", "csv", "sol"];

/** The fields by which a stored JSON solution is known. */
export const JSON_MARK = { format: "boundwise-solution", version: 1 } as const;

/** The format that a path's extension names. */
export function solutionFormatOf(path: string): SolutionFormat | undefined {
  return FORMATS.find((format) => extname(path).toLowerCase() === `.${format}`);
}

/** A spreadsheet would run a cell that starts like this. Apostrophes count too, so that guarding can be undone. */
const FORMULA = /^'*[=+\-@\t\r]/;

export function guardCell(name: string): string {
  return FORMULA.test(name) ? `'${name}` : name;
}

export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
