/*
 * A small program as a dense tableau, in which each basic variable, and then the objective, is a row over the nonbasic
 * ones. Variable `columnCount + i` is the activity of row `i`. The arrays are allocated once and serve one program after
 * another, since allocating them would take longer than a solve.
 */
import type { Program } from "../program.ts";

export const MOST_VARIABLES = 160;
const MOST_CELLS = 4000;
/** Nothing is scaled, so a program with numbers outside this range is left to the sparse engine. */
const SMALLEST = 1e-4;
const LARGEST_ENTRY = 1e6;
const LARGEST_OTHER = 1e9;

/** In doubles: the bounds and values, the two lists of variables, and all the saved tableaus. */
const HEADER = 4 * MOST_VARIABLES;
const CAPACITY = 1 << 18;

export class Tableau {
  rowCount = 0;
  columnCount = 0;
  /** The nonbasic variables that are still in the tableau. A row has room for `columnCount`. */
  width = 0;
  pivots = 0;
  /** Cells touched so far. */
  work = 0;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly value: Float64Array;
  readonly basic: Int32Array;
  readonly nonbasic: Int32Array;
  readonly cells: Float64Array;
  /** The cells as they were loaded: the matrix, and then the costs. */
  readonly given: Float64Array = new Float64Array(MOST_CELLS);
  /** All that changes lies at the start of this, so that one copy saves it. */
  private readonly memory = new Float64Array(CAPACITY);
  private readonly savedWidths: number[] = [];

  constructor() {
    const { memory } = this;
    this.lower = memory.subarray(0, MOST_VARIABLES);
    this.upper = memory.subarray(MOST_VARIABLES, 2 * MOST_VARIABLES);
    this.value = memory.subarray(2 * MOST_VARIABLES, 3 * MOST_VARIABLES);
    this.basic = new Int32Array(memory.buffer, 24 * MOST_VARIABLES, MOST_VARIABLES);
    this.nonbasic = new Int32Array(memory.buffer, 28 * MOST_VARIABLES, MOST_VARIABLES);
    this.cells = memory.subarray(HEADER, HEADER + MOST_CELLS);
  }

  static hasRoomFor({ rowCount, columnCount }: Program): boolean {
    return rowCount + columnCount <= MOST_VARIABLES && (rowCount + 1) * columnCount <= MOST_CELLS;
  }

  /** Starts from the basis of the rows. Returns false if the program's numbers are too large or too small. */
  load(program: Program): boolean {
    const { rowCount, columnCount, costs } = program;
    const { start, index, value: entries } = program.matrix;
    const { cells, given, lower, upper, value, basic, nonbasic } = this;
    const size = (rowCount + 1) * columnCount;
    this.rowCount = rowCount;
    this.columnCount = this.width = columnCount;
    this.pivots = this.work = 0;
    this.savedWidths.length = 0;
    for (let cell = 0; cell < size; cell++) cells[cell] = given[cell] = 0;
    let isTame = true;
    for (let row = 0; row < rowCount; row++) {
      basic[row] = columnCount + row;
      lower[columnCount + row] = program.rowLower[row];
      upper[columnCount + row] = program.rowUpper[row];
      value[columnCount + row] = 0;
    }
    for (let column = 0; column < columnCount; column++) {
      const cost = costs[column];
      const least = program.columnLower[column];
      const most = program.columnUpper[column];
      const level = most < Infinity && (cost < 0 || least === -Infinity) ? most : least > -Infinity ? least : 0;
      nonbasic[column] = column;
      lower[column] = least;
      upper[column] = most;
      value[column] = level;
      cells[size - columnCount + column] = given[size - columnCount + column] = cost;
      isTame &&= cost === 0 || (Math.abs(cost) >= SMALLEST && Math.abs(cost) <= LARGEST_OTHER);
      for (let entry = start[column], end = start[column + 1]; entry < end; entry++) {
        const coefficient = entries[entry];
        const cell = index[entry] * columnCount + column;
        cells[cell] = given[cell] = coefficient;
        value[columnCount + index[entry]] += coefficient * level;
        isTame &&= Math.abs(coefficient) >= SMALLEST && Math.abs(coefficient) <= LARGEST_ENTRY;
      }
    }
    for (let variable = 0; variable < rowCount + columnCount; variable++) {
      isTame &&= !isHuge(lower[variable]) && !isHuge(upper[variable]);
    }
    return isTame;
  }

  /** Puts a nonbasic variable at a value, and lets the basic ones follow. */
  move(place: number, target: number): void {
    const { cells, value, basic, rowCount, columnCount } = this;
    const step = target - value[this.nonbasic[place]];
    for (let row = 0; row < rowCount; row++) value[basic[row]] += cells[row * columnCount + place] * step;
    value[this.nonbasic[place]] = target;
  }

  /** Moves a nonbasic variable until a basic one reaches a value, and lets the two change places. */
  pivot(row: number, place: number, target: number): void {
    const { cells, basic, nonbasic, value, rowCount, columnCount, width } = this;
    const first = row * columnCount;
    const inverse = 1 / cells[first + place];
    const leaving = basic[row];
    this.move(place, value[nonbasic[place]] + (target - value[leaving]) * inverse);
    value[leaving] = target;
    basic[row] = nonbasic[place];
    nonbasic[place] = leaving;
    for (let at = 0; at < width; at++) cells[first + at] *= -inverse;
    cells[first + place] = inverse;
    for (let other = 0, end = (rowCount + 1) * columnCount; other < end; other += columnCount) {
      const factor = cells[other + place];
      if (other === first || factor === 0) continue;
      cells[other + place] = 0;
      for (let at = 0; at < width; at++) cells[other + at] += factor * cells[first + at];
    }
    this.pivots++;
    this.work += (rowCount + 3) * (width + 4);
  }

  /** Takes a fixed nonbasic column out, which makes every later pivot cheaper. The last one takes its place. */
  drop(place: number): void {
    const { cells, nonbasic, rowCount, columnCount } = this;
    const last = --this.width;
    nonbasic[place] = nonbasic[last];
    for (let first = 0; first <= rowCount * columnCount; first += columnCount)
      cells[first + place] = cells[first + last];
  }

  /** Remembers the tableau for `restore`, on a stack. Returns false if that is full. */
  save(): boolean {
    const size = HEADER + (this.rowCount + 1) * this.columnCount;
    const target = (this.savedWidths.length + 1) * size;
    if (target + size > CAPACITY) return false;
    this.memory.copyWithin(target, 0, size);
    this.savedWidths.push(this.width);
    this.work += size >> 2;
    return true;
  }

  restore(): void {
    const size = HEADER + (this.rowCount + 1) * this.columnCount;
    const source = this.savedWidths.length * size;
    this.memory.copyWithin(0, source, source + size);
    this.width = this.savedWidths.pop() as number;
  }
}

function isHuge(bound: number): boolean {
  return Math.abs(bound) > LARGEST_OTHER && Math.abs(bound) < Infinity;
}
