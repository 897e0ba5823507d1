import { transpose } from "@boundwise/lp/internal";
import type { IntegerProgram } from "../program/integer-program.ts";
import { TermAccumulator } from "./terms.ts";

/** Whether the objective is to be made small or large. */
export type Sense = "minimize" | "maximize";

/** A model at one moment, as plain data. It is shared, and so never changed. */
export interface ModelData {
  readonly name: string;
  readonly objectiveName: string;
  readonly sense: Sense;
  readonly columnNames: readonly string[];
  readonly rowNames: readonly string[];
  /** Always minimised: a maximisation has its costs and its offset negated. */
  readonly program: IntegerProgram;
}

export const DEFAULT_OBJECTIVE_NAME = "objective";

/** A cost or a dual taken from the user's sense to the program's, or back. Never -0. */
export function inSense(sense: Sense, value: number): number {
  return sense === "maximize" ? 0 - value : value + 0;
}

/** A model while it grows: flat arrays, kept by row. It checks nothing; its callers refuse bad input first. */
export class ModelStore {
  name = "";
  objectiveName: string = DEFAULT_OBJECTIVE_NAME;
  sense: Sense = "minimize";
  /** The offset and the costs are in the user's sense. */
  offset = 0;
  costs: number[] = [];

  columnNames: string[] = [];
  columnLower: number[] = [];
  columnUpper: number[] = [];
  isInteger: number[] = [];
  readonly columnsByName: Map<string, number> = new Map();

  /** Empty for a row that was given no name. */
  givenRowNames: string[] = [];
  rowLower: number[] = [];
  rowUpper: number[] = [];
  readonly rowsByGivenName: Map<string, number> = new Map();

  rowStart: number[] = [0];
  entryColumn: number[] = [];
  entryValue: number[] = [];

  /** Where the next row or objective is gathered. */
  readonly terms: TermAccumulator = new TermAccumulator();
  private snapshot: ModelData | null = null;

  static from(data: ModelData): ModelStore {
    const { program, sense } = data;
    const byRow = transpose(program.matrix, program.rowCount);
    const store = new ModelStore();
    store.name = data.name;
    store.objectiveName = data.objectiveName;
    store.sense = sense;
    store.offset = inSense(sense, program.offset);
    store.costs = Array.from(program.costs, (cost) => inSense(sense, cost));
    store.columnNames = data.columnNames.slice();
    store.columnLower = Array.from(program.columnLower);
    store.columnUpper = Array.from(program.columnUpper);
    store.isInteger = Array.from(program.isInteger);
    store.givenRowNames = data.rowNames.slice();
    store.rowLower = Array.from(program.rowLower);
    store.rowUpper = Array.from(program.rowUpper);
    store.rowStart = Array.from(byRow.start);
    store.entryColumn = Array.from(byRow.index);
    store.entryValue = Array.from(byRow.value);
    for (const [column, name] of data.columnNames.entries()) store.columnsByName.set(name, column);
    for (const [row, name] of data.rowNames.entries()) store.rowsByGivenName.set(name, row);
    store.snapshot = data;
    return store;
  }

  addColumn(name: string, lower: number, upper: number, isInteger: boolean): number {
    const column = this.columnNames.push(name) - 1;
    this.columnsByName.set(name, column);
    this.columnLower.push(lower);
    this.columnUpper.push(upper);
    this.isInteger.push(isInteger ? 1 : 0);
    this.costs.push(0);
    this.snapshot = null;
    return column;
  }

  /** Adds the gathered terms as a row. */
  addRow(name: string, lower: number, upper: number): number {
    const { columns, coefficients, count } = this.terms;
    for (let place = 0; place < count; place++) {
      if (coefficients[place] === 0) continue;
      this.entryColumn.push(columns[place]);
      this.entryValue.push(coefficients[place]);
    }
    this.rowStart.push(this.entryColumn.length);
    const row = this.givenRowNames.push(name) - 1;
    if (name !== "") this.rowsByGivenName.set(name, row);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.snapshot = null;
    return row;
  }

  /** Puts an upper side on the last row, if that row has just the gathered terms. Returns whether it has. */
  tightenLastRow(upper: number): boolean {
    const { columns, coefficients, count } = this.terms;
    const row = this.rowUpper.length - 1;
    if (row < 0) return false;
    let entry = this.rowStart[row];
    for (let place = 0; place < count; place++) {
      if (coefficients[place] === 0) continue;
      if (this.entryColumn[entry] !== columns[place] || this.entryValue[entry++] !== coefficients[place]) return false;
    }
    if (entry < this.entryColumn.length) return false;
    this.rowUpper[row] = Math.min(this.rowUpper[row], upper);
    this.snapshot = null;
    return true;
  }

  /** Makes the gathered terms the objective. */
  setObjective(sense: Sense, offset: number): void {
    const { columns, coefficients, count } = this.terms;
    this.costs.fill(0);
    for (let place = 0; place < count; place++) this.costs[columns[place]] = coefficients[place];
    this.sense = sense;
    this.offset = offset;
    this.snapshot = null;
  }

  /** A row without a name is called after its place, and gives way to any name that the user chose. */
  rowName(row: number): string {
    if (this.givenRowNames[row] !== "") return this.givenRowNames[row];
    let name = `R${row + 1}`;
    while (this.rowsByGivenName.has(name)) name += "_";
    return name;
  }

  findRow(name: string): number | undefined {
    const given = this.rowsByGivenName.get(name);
    if (given !== undefined) return given;
    const row = Number(/^R(\d+)_*$/.exec(name)?.[1]) - 1;
    return this.givenRowNames[row] === "" && this.rowName(row) === name ? row : undefined;
  }

  data(): ModelData {
    this.snapshot ??= {
      name: this.name,
      objectiveName: this.objectiveName,
      sense: this.sense,
      columnNames: this.columnNames.slice(),
      rowNames: this.givenRowNames.map((_, row) => this.rowName(row)),
      program: this.program(),
    };
    return this.snapshot;
  }

  private program(): IntegerProgram {
    const { rowStart, entryColumn, entryValue, sense } = this;
    const columnCount = this.columnNames.length;
    const rowCount = this.rowLower.length;
    const entryCount = entryColumn.length;

    // For a small model, allocating a buffer costs more than filling it, so all the arrays share one.
    const floatCount = 3 * columnCount + 2 * rowCount + entryCount;
    const buffer = new ArrayBuffer(8 * floatCount + 4 * (columnCount + 1 + entryCount) + columnCount);
    let used = 0;
    const take = <View extends ArrayBufferView>(view: View): View => {
      used += view.byteLength;
      return view;
    };
    const costs = take(new Float64Array(buffer, used, columnCount));
    const columnLower = take(new Float64Array(buffer, used, columnCount));
    const columnUpper = take(new Float64Array(buffer, used, columnCount));
    const rowLower = take(new Float64Array(buffer, used, rowCount));
    const rowUpper = take(new Float64Array(buffer, used, rowCount));
    const value = take(new Float64Array(buffer, used, entryCount));
    const start = take(new Int32Array(buffer, used, columnCount + 1));
    const index = take(new Int32Array(buffer, used, entryCount));
    const isInteger = take(new Uint8Array(buffer, used, columnCount));

    for (let entry = 0; entry < entryCount; entry++) start[entryColumn[entry]]++;
    for (let column = 0; column < columnCount; column++) {
      start[column + 1] += start[column];
      costs[column] = inSense(sense, this.costs[column]);
      columnLower[column] = this.columnLower[column];
      columnUpper[column] = this.columnUpper[column];
      isInteger[column] = this.isInteger[column];
    }
    // Each start now marks its column's end, and moves back to the beginning as the column fills.
    for (let row = rowCount - 1; row >= 0; row--) {
      rowLower[row] = this.rowLower[row];
      rowUpper[row] = this.rowUpper[row];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const target = --start[entryColumn[entry]];
        index[target] = row;
        value[target] = entryValue[entry];
      }
    }
    const matrix = { start, index, value };
    const offset = inSense(sense, this.offset);
    return { rowCount, columnCount, matrix, costs, offset, columnLower, columnUpper, rowLower, rowUpper, isInteger };
  }
}
