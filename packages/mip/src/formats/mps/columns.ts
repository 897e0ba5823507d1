import type { SparseMatrix } from "@boundwise/lp/internal";
import { quote } from "../../errors.ts";
import { type Limits, pastLimit } from "../limits.ts";
import type { FieldScanner } from "./fields.ts";
import { DROPPED_ROW, type MpsRows, OBJECTIVE_ROW } from "./rows.ts";

/** The COLUMNS section of an MPS file. */
export class MpsColumns {
  readonly names: string[] = [];
  readonly costs: number[] = [];
  /** 1 for each column between integer markers. */
  readonly isMarked: number[] = [];
  readonly byName: Map<string, number> = new Map();
  private readonly start: number[] = [];
  private readonly index: number[] = [];
  private readonly value: number[] = [];
  /** For the objective and then each row, how many columns there were at its last entry. This shows a repeat. */
  private readonly lastEntry: number[] = [];
  private currentName = "";
  private isBetweenMarkers = false;
  private readonly fields: FieldScanner;
  private readonly rows: MpsRows;
  private readonly limits: Limits;

  constructor(fields: FieldScanner, rows: MpsRows, limits: Limits) {
    this.fields = fields;
    this.rows = rows;
    this.limits = limits;
  }

  readLine(): void {
    const { fields } = this;
    if (this.readMarker()) return;
    const name = fields.text(0);
    if (name !== this.currentName) this.beginColumn(name);
    if (fields.count === 1) throw fields.error(1, `a row and a number are missing after column ${quote(name)}`);
    this.readEntry(1);
    this.rows.dropComment(3);
    if (fields.count === 3) return;
    this.readEntry(3);
    this.rows.dropComment(5);
    fields.expectAtMost(5);
  }

  matrix(): SparseMatrix {
    const start = new Int32Array(this.start.length + 1);
    start.set(this.start);
    start[this.start.length] = this.index.length;
    return { start, index: new Int32Array(this.index), value: new Float64Array(this.value) };
  }

  private readMarker(): boolean {
    const { fields } = this;
    const last = fields.count - 1;
    // An entry ends in a number, and a number begins with neither a quote nor a letter.
    const first = fields.source.text[fields.position(last)];
    if (last === 0 || (first < "A" && first !== "'" && first !== '"')) return false;
    const [marker, kind] = [last - 1, last].map((field) => fields.text(field).replace(/['"]/g, "").toUpperCase());
    if (marker !== "MARKER") return false;
    if (kind.startsWith("SOS")) throw fields.error(last, "SOS constraints are not supported");
    if (kind !== "INTORG" && kind !== "INTEND") {
      throw fields.error(last, `${quote(fields.text(last))} is not a marker: 'INTORG' or 'INTEND'`);
    }
    this.isBetweenMarkers = kind === "INTORG";
    this.currentName = "";
    return true;
  }

  private beginColumn(name: string): void {
    const { fields, limits } = this;
    if (this.byName.has(name)) {
      throw fields.error(0, `column ${quote(name)} appears again: the entries of a column must stand together`);
    }
    if (this.names.length >= limits.columns) throw fields.error(0, pastLimit("columns", limits.columns));
    while (this.lastEntry.length <= this.rows.names.length) this.lastEntry.push(0);
    this.currentName = name;
    this.byName.set(name, this.names.push(name) - 1);
    this.costs.push(0);
    this.isMarked.push(this.isBetweenMarkers ? 1 : 0);
    this.start.push(this.index.length);
  }

  private readEntry(field: number): void {
    const { fields, limits } = this;
    const row = this.rows.find(field);
    const value = fields.number(field + 1);
    if (!Number.isFinite(value)) {
      throw fields.error(field + 1, `a coefficient of column ${quote(this.currentName)} cannot be infinite`);
    }
    if (row === DROPPED_ROW) return;
    if (this.lastEntry[row + 1] === this.names.length) {
      const culprit = `column ${quote(this.currentName)}`;
      throw fields.error(field, `${culprit} already has an entry in row ${quote(fields.text(field))}`);
    }
    this.lastEntry[row + 1] = this.names.length;
    if (row === OBJECTIVE_ROW) this.costs[this.names.length - 1] = value;
    else if (value !== 0) {
      if (this.index.length >= limits.nonzeros) throw fields.error(field, pastLimit("nonzeros", limits.nonzeros));
      this.index.push(row);
      this.value.push(value);
    }
  }
}
