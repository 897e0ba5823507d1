import type { Result, Solution } from "@boundwise/mip";
import Papa from "papaparse";
import { formatJson, toReport } from "../terminal/json.ts";
import { printable } from "../terminal/text.ts";
import { guardCell, JSON_MARK, type SolutionFormat } from "./format.ts";

/** Tells a spreadsheet that the file is UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";

const JSON_INDENT = 2;

interface Findings {
  readonly result: Result;
  readonly solution: Solution;
  /** What JSON has beside the usual fields, and what CSV has in place of the variables. */
  readonly fields?: object | undefined;
  readonly rows?: readonly (readonly (string | number)[])[] | undefined;
}

/** Every number is written with all of its digits. */
export function writeSolution({ result, solution, fields, rows }: Findings, format: SolutionFormat): string {
  if (format === "json") return formatJson({ ...JSON_MARK, ...toReport(result), ...fields }, JSON_INDENT);
  return format === "csv" ? writeCsv(rows ?? [["variable", "value"], ...solution.values]) : writeSol(result, solution);
}

function writeCsv(rows: NonNullable<Findings["rows"]>): string {
  const guarded = rows.map((row) => row.map((cell) => (typeof cell === "string" ? guardCell(cell) : cell)));
  const text = `${Papa.unparse(guarded, { newline: "\n" })}\n`;
  return /[\u0080-\uffff]/.test(text) ? BYTE_ORDER_MARK + text : text;
}

function writeSol({ status }: Result, { objective, values }: Solution): string {
  const lines = [...values].map(([name, value]) => `${quoteIfNeeded(name)} ${value}\n`);
  return `# Objective value = ${objective}\n# Status = ${status}\n${lines.join("")}`;
}

function quoteIfNeeded(name: string): string {
  const isPlain = /^[^\s"#=]\S*$/.test(name) && printable(name) === name;
  return isPlain ? name : printable(JSON.stringify(name));
}
