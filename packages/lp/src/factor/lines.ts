import { growIntegers, growNumbers } from "../sparse/grow.ts";

/**
 * Sparse rows or columns that can change. Line `k` holds the entries from `start[k]` up to `end[k]`, and may grow in
 * place up to `limit[k]`. A line that outgrows its room moves to the end of the storage.
 */
export class Lines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly limit: Int32Array;
  index: Int32Array;
  value: Float64Array;
  /** Where the free storage begins. */
  used = 0;
  private readonly extents: Int32Array;

  constructor(lineCount: number, capacity: number) {
    this.extents = new Int32Array(3 * lineCount);
    this.start = this.extents.subarray(0, lineCount);
    this.end = this.extents.subarray(lineCount, 2 * lineCount);
    this.limit = this.extents.subarray(2 * lineCount);
    this.index = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
  }

  /** Makes sure that `count` more entries fit. It may replace `index` and `value`. */
  reserve(count: number): void {
    if (this.used + count <= this.index.length) return;
    this.index = growIntegers(this.index, this.used + count);
    this.value = growNumbers(this.value, this.used + count);
  }

  /** Starts an empty line at the end of the storage. */
  open(line: number, room: number): void {
    this.reserve(room);
    this.start[line] = this.used;
    this.end[line] = this.used;
    this.used += room;
    this.limit[line] = this.used;
  }

  append(line: number, index: number, value: number): void {
    if (this.end[line] === this.limit[line]) this.widen(line, 1);
    const entry = this.end[line]++;
    this.index[entry] = index;
    this.value[entry] = value;
  }

  /** Moves a line to where it has room for at least `extra` more entries. */
  widen(line: number, extra: number): void {
    const first = this.start[line];
    const length = this.end[line] - first;
    this.open(line, length + extra + (length >> 1) + 4);
    const { index, value } = this;
    const target = this.start[line];
    for (let offset = 0; offset < length; offset++) {
      index[target + offset] = index[first + offset];
      value[target + offset] = value[first + offset];
    }
    this.end[line] = target + length;
  }

  /** Takes out an entry that the line is known to have, and returns its value. */
  remove(line: number, wanted: number): number {
    const { index, value } = this;
    const last = --this.end[line];
    let entry = last;
    while (index[entry] !== wanted) entry--;
    const removed = value[entry];
    index[entry] = index[last];
    value[entry] = value[last];
    return removed;
  }

  /**
   * Becomes the transpose of the square block of `source` from line `first` up to `last`, whose entries must all be
   * stored back to back. Each line gets `spare` room to grow.
   */
  transposeFrom(source: Lines, first: number, last: number, spare: number): void {
    const { start, end, limit } = this;
    const { start: sourceStart, end: sourceEnd, index: sourceIndex, value: sourceValue, used: entryCount } = source;
    for (let line = first; line < last; line++) limit[line] = spare;
    for (let entry = 0; entry < entryCount; entry++) limit[sourceIndex[entry]]++;
    let used = 0;
    for (let line = first; line < last; line++) {
      start[line] = used;
      end[line] = used;
      used += limit[line];
      limit[line] = used;
    }
    this.used = 0;
    this.reserve(used);
    this.used = used;
    const { index, value } = this;
    for (let line = first; line < last; line++) {
      for (let entry = sourceStart[line], stop = sourceEnd[line]; entry < stop; entry++) {
        const target = end[sourceIndex[entry]]++;
        index[target] = line;
        value[target] = sourceValue[entry];
      }
    }
  }

  /** Empties every line. */
  clear(): void {
    this.extents.fill(0);
    this.used = 0;
  }

  copyFrom(source: Lines): void {
    const count = source.used;
    this.extents.set(source.extents);
    this.used = 0;
    this.reserve(count);
    this.used = count;
    if (count === 0) return;
    this.index.set(source.index.subarray(0, count));
    this.value.set(source.value.subarray(0, count));
  }
}
