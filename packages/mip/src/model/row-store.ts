import type { TermAccumulator } from "./terms.ts";

/**
 * The rows of a growing model, in flat arrays. A row's place falls when an earlier row is removed. Its serial number,
 * which counts the rows that were ever added before it, never changes.
 */
export class RowStore {
  /** Empty for a row that was given no name. */
  givenNames: string[] = [];
  lower: number[] = [];
  upper: number[] = [];
  serials: number[] = [];
  readonly serialsByGivenName: Map<string, number> = new Map();
  /** The entries. They are up to date after `settle`. */
  start: number[] = [0];
  column: number[] = [];
  value: number[] = [];
  nextSerial = 0;
  /** Coefficients that were set and are not yet among the entries, by row and column. */
  private edits: Map<number, Map<number, number>> | undefined;

  get count(): number {
    return this.lower.length;
  }

  /** Returns the new row's serial number. */
  add(terms: TermAccumulator, name: string, lower: number, upper: number): number {
    const { columns, coefficients, count } = terms;
    for (let place = 0; place < count; place++) this.append(columns[place], coefficients[place]);
    this.start.push(this.column.length);
    this.givenNames.push(name);
    this.lower.push(lower);
    this.upper.push(upper);
    this.serials.push(this.nextSerial);
    if (name !== "") this.serialsByGivenName.set(name, this.nextSerial);
    return this.nextSerial++;
  }

  private append(column: number, value: number): void {
    if (value === 0) return;
    this.column.push(column);
    this.value.push(value);
  }

  remove(row: number): void {
    this.settle();
    const { start } = this;
    const length = start[row + 1] - start[row];
    this.column.splice(start[row], length);
    this.value.splice(start[row], length);
    this.serialsByGivenName.delete(this.givenNames[row]);
    for (const list of [this.givenNames, this.lower, this.upper, this.serials, start]) list.splice(row, 1);
    for (let later = row; later < start.length; later++) start[later] -= length;
  }

  /** Takes constant time, so that a model can be built column by column. */
  setCoefficient(row: number, column: number, value: number): void {
    this.edits ??= new Map();
    this.edits.set(row, (this.edits.get(row) ?? new Map()).set(column, value));
  }

  settle(): void {
    const { edits, start, column, value } = this;
    if (edits === undefined) return;
    Object.assign(this, { edits: undefined, start: [0], column: [], value: [] });
    for (let row = 0; row < this.count; row++) {
      const edited = edits.get(row);
      for (let entry = start[row]; entry < start[row + 1]; entry++) {
        if (!edited?.has(column[entry])) this.append(column[entry], value[entry]);
      }
      for (const [place, coefficient] of edited ?? []) this.append(place, coefficient);
      this.start.push(this.column.length);
    }
  }

  /** Whether the last row has just these terms, in this order. */
  endsWith({ columns, coefficients, count }: TermAccumulator): boolean {
    if (this.count === 0) return false;
    let entry = this.start[this.count - 1];
    for (let place = 0; place < count; place++) {
      if (coefficients[place] === 0) continue;
      if (this.column[entry] !== columns[place] || this.value[entry++] !== coefficients[place]) return false;
    }
    return entry === this.column.length;
  }

  /** A row without a name is called after its serial number, and gives way to any name that the user chose. */
  name(row: number): string {
    if (this.givenNames[row] !== "") return this.givenNames[row];
    let name = `R${this.serials[row] + 1}`;
    while (this.serialsByGivenName.has(name)) name += "_";
    return name;
  }

  /** The serial number of the row of this name. */
  find(name: string): number | undefined {
    const given = this.serialsByGivenName.get(name);
    if (given !== undefined) return given;
    const row = placeOf(this.serials, Number(/^R(\d+)_*$/.exec(name)?.[1]) - 1);
    return row >= 0 && this.name(row) === name ? this.serials[row] : undefined;
  }
}

/** Where a serial number is in an ascending list, or -1. */
export function placeOf(serials: readonly number[], serial: number): number {
  if (serials[serial] === serial) return serial;
  let [first, end] = [0, serials.length];
  while (first < end) {
    const middle = (first + end) >> 1;
    if (serials[middle] < serial) first = middle + 1;
    else end = middle;
  }
  return serials[first] === serial ? first : -1;
}
