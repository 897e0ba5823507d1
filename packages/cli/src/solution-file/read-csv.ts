import { DELIMITERS, isFilled, type Row, splitRows } from "../files/rows.ts";
import { type Entry, parseValue, type Refuse } from "./entry.ts";
import { unguardCell } from "./format.ts";

const NAME_HEADER = /^(variable|name|column)s?$/i;
const VALUE_HEADER = /^values?$/i;

/** One comma before three digits: a decimal comma, or a mark between thousands. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** The columns `variable` and `value` of a table, which may have a title, other columns and empty rows. */
export function readCsv(text: string, isVariable: (name: string) => boolean, refuse: Refuse): Entry[] {
  for (const delimiter of DELIMITERS) {
    const rows = splitRows(text, delimiter);
    const headerRow = rows.findIndex((row) => findColumn(row, NAME_HEADER) >= 0 && findColumn(row, VALUE_HEADER) >= 0);
    if (headerRow < 0) continue;
    const header = rows[headerRow];
    const [nameColumn, valueColumn] = [findColumn(header, NAME_HEADER), findColumn(header, VALUE_HEADER)];
    return rows.slice(headerRow + 1).map(({ cells, offset, fault }) => {
      if (fault !== undefined) refuse(fault, offset);
      if (cells.slice(header.cells.length).some(isFilled)) refuse("this row has more cells than the header", offset);
      const exact = unguardCell(cells[nameColumn] ?? "");
      const name = isVariable(exact) ? exact : unguardCell(exact.trim());
      const cell = (cells[valueColumn] ?? "").trim();
      if (AMBIGUOUS_COMMA.test(cell)) {
        refuse(`"${cell}" is ambiguous: write ${cell.replace(",", ".")} or ${cell.replace(",", "")}`, offset);
      }
      return { name, value: parseValue(name, cell.replace(/^([^,.]*\d),(?=[^,.]+$)/, "$1."), offset, refuse), offset };
    });
  }
  return refuse('expected a header with the columns "variable" and "value"');
}

function findColumn({ cells }: Row, header: RegExp): number {
  return cells.findIndex((cell) => header.test(cell.trim()));
}
