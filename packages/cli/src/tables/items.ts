import type { Knapsack, KnapsackItem } from "@boundwise/mip";
import { quote } from "@boundwise/mip/internal";
import { UsageError } from "../exit.ts";
import type { Row } from "../files/rows.ts";
import type { Capacity } from "../flags/problems.ts";
import { RowNames, Spellings } from "./names.ts";
import { readNumber } from "./numbers.ts";
import { readTable, type Table, type TableOptions } from "./table.ts";

const HEADINGS = {
  name: ["item", "items", "name", "itemname", "product", "article", "project"],
  value: ["value", "values", "profit", "worth", "benefit", "utility", "score", "gain", "revenue", "points"],
  copies: ["copies", "quantity", "qty", "stock", "available", "count", "maxcopies"],
  group: ["group", "groups"],
  requires: ["requires", "require", "dependson", "dependencies", "needs", "prerequisites"],
  required: ["required", "mandatory", "must", "musthave", "essential"],
};
const LAST_RESORTS = { name: ["id"], value: ["price"] };

const UNLIMITED = /^(unlimited|unbounded|any|inf|infinite|infinity|∞)$/i;
const YES = /^(yes|y|true|t|x|1|1[.,]0+|required|✓|✔)$/i;
const NO = /^(no|n|false|f|0|0[.,]0+|optional)$/i;

export async function readItems(
  path: string,
  given: readonly Capacity[],
  options: TableOptions,
): Promise<{ knapsack: Knapsack; table: Table }> {
  const named = Object.fromEntries(given.flatMap(({ name }) => (name === undefined ? [] : [[`uses ${name}`, [name]]])));
  const { name, value, ...optional } = HEADINGS;
  const layout = {
    headings: { name, value, ...named, ...optional },
    required: ["name", "value", ...Object.keys(named)],
    lastResorts: LAST_RESORTS,
  };
  const table = await readTable(path, layout, options);
  const capacities = given.map(({ name = claimOnlyAmounts(table, given), amount }) => ({
    name,
    amount,
    field: `uses ${name}`,
  }));
  if (capacities.length === 0)
    throw new UsageError(`give a capacity, as in --capacity ${amountColumns(table)[0]?.name ?? "weight"}=50`);
  const numeric = ["value", "copies", ...capacities.map(({ field }) => field)];
  table.learnDecimalMark(table.rows.flatMap((row) => numeric.map((field) => table.text(row, field))));
  table.dropTotal("name", "value");
  const names = new RowNames(table);
  const groups = new Spellings();
  const items = table.rows.map((row): KnapsackItem => {
    const group = table.optionalText(row, "group");
    return {
      name: names.nameOf(row),
      value: table.number(row, "value"),
      uses: Object.fromEntries(capacities.map(({ name, field }) => [name, table.number(row, field)])),
      copies: UNLIMITED.test(table.text(row, "copies")) ? Infinity : table.optionalNumber(row, "copies"),
      group: group && groups.of(group),
      requires: names.references(row, "requires"),
      required: isRequired(table, row),
    };
  });
  table.warnOfSpareColumns();
  return {
    knapsack: { items, capacities: Object.fromEntries(capacities.map(({ name, amount }) => [name, amount])) },
    table,
  };
}

/** The spare columns in which most cells are numbers. */
function amountColumns(table: Table): { name: string; column: number }[] {
  const isNumber = (text = ""): boolean => (readNumber(text, ".") ?? readNumber(text, ",")) !== undefined;
  return table
    .spareColumns()
    .map((column) => ({ name: table.header.cells[column].trim(), column }))
    .filter(
      ({ name, column }) =>
        name !== "" && 2 * table.rows.filter(({ cells }) => isNumber(cells[column])).length >= table.rows.length,
    );
}

function claimOnlyAmounts(table: Table, given: readonly Capacity[]): string {
  const candidates = amountColumns(table);
  const amount = given.find(({ name }) => name === undefined)?.amount;
  if (candidates.length !== 1 || given.length > 1) {
    const found =
      candidates.length === 0 ? "no column of amounts" : candidates.map(({ name }) => quote(name)).join(" and ");
    const advice = `name its column, as in --capacity ${candidates[0]?.name ?? "weight"}=${amount}`;
    table.refuseAt(
      table.header,
      candidates[0]?.column ?? 0,
      `row ${table.header.number}: for --capacity ${amount} there is ${found}; ${advice}`,
    );
  }
  const [{ name, column }] = candidates;
  table.claim(`uses ${name}`, column);
  return name;
}

function isRequired(table: Table, row: Row): boolean {
  const text = table.optionalText(row, "required") ?? "no";
  return YES.test(text) || (!NO.test(text) && table.refuse(row, "required", `${quote(text)} is neither yes nor no`));
}
