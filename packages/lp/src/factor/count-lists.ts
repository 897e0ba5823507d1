/** Rows or columns, sorted into one doubly linked list for each number of entries. */
export class CountLists {
  /** The first member with each count, or -1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** For the first of a list, this is `-1 - count`. */
  private readonly previous: Int32Array;

  constructor(capacity: number) {
    this.first = new Int32Array(capacity + 1);
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  clear(size: number): void {
    this.first.fill(-1, 0, size + 1);
  }

  add(member: number, count: number): void {
    const head = this.first[count];
    this.next[member] = head;
    this.previous[member] = -1 - count;
    this.first[count] = member;
    if (head >= 0) this.previous[head] = member;
  }

  remove(member: number): void {
    const before = this.previous[member];
    const after = this.next[member];
    if (before >= 0) this.next[before] = after;
    else this.first[-1 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
