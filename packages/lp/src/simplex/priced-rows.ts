/*
 * The matrix by row, for products `yᵀA`. Each row keeps its priced columns in front: those that are nonbasic and not
 * fixed, and so could enter the basis. A product then skips all the others.
 */
import { addMultiple, listNonzeros } from "../sparse/kernels.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import type { PackedVector, SparseVector } from "../sparse/vector.ts";

const NEGLIGIBLE = 1e-14;
/** Marks a sum that has been started, even if it cancels. */
const STARTED = 1e-100;

export class PricedRows {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
  readonly isPriced: Uint8Array;
  private readonly pricedEnd: Int32Array;
  private readonly columns: SparseMatrix;
  /** From an entry of `columns` to its place here, and back. */
  private readonly placeOfEntry: Int32Array;
  private readonly entryAtPlace: Int32Array;
  private readonly sums: Float64Array;

  /** No column is priced at first. */
  constructor(columns: SparseMatrix, rowCount: number) {
    const columnCount = columns.start.length - 1;
    const entryCount = columns.start[columnCount];
    const start = new Int32Array(rowCount + 1);
    const index = new Int32Array(entryCount);
    const value = new Float64Array(entryCount);
    const placeOfEntry = new Int32Array(entryCount);
    const entryAtPlace = new Int32Array(entryCount);
    const { start: columnStart, index: rowOf, value: entryValue } = columns;
    for (let entry = 0; entry < entryCount; entry++) start[rowOf[entry]]++;
    for (let row = 0; row < rowCount; row++) start[row + 1] += start[row];
    for (let column = columnCount - 1; column >= 0; column--) {
      for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
        const place = --start[rowOf[entry]];
        index[place] = column;
        value[place] = entryValue[entry];
        placeOfEntry[entry] = place;
        entryAtPlace[place] = entry;
      }
    }
    this.start = start;
    this.index = index;
    this.value = value;
    this.isPriced = new Uint8Array(columnCount);
    this.pricedEnd = start.slice(0, rowCount);
    this.columns = columns;
    this.placeOfEntry = placeOfEntry;
    this.entryAtPlace = entryAtPlace;
    this.sums = new Float64Array(columnCount);
  }

  /** `flag` is 1 or 0. */
  setPriced(column: number, flag: number): void {
    if (this.isPriced[column] === flag) return;
    this.isPriced[column] = flag;
    const { index, value, pricedEnd, placeOfEntry, entryAtPlace } = this;
    const { start, index: rowOf, value: entryValue } = this.columns;
    for (let entry = start[column], end = start[column + 1]; entry < end; entry++) {
      const row = rowOf[entry];
      const from = placeOfEntry[entry];
      const to = pricedEnd[row] + flag - 1;
      pricedEnd[row] = to + flag;
      if (from === to) continue;
      const displaced = entryAtPlace[to];
      index[from] = index[to];
      value[from] = value[to];
      entryAtPlace[from] = displaced;
      placeOfEntry[displaced] = from;
      index[to] = column;
      value[to] = entryValue[entry];
      entryAtPlace[to] = entry;
      placeOfEntry[entry] = to;
    }
  }

  /** Lists the nonzeros of `yᵀ[A I]` in the priced columns and in all logicals. Returns the work done. */
  multiply(multipliers: SparseVector, product: PackedVector): number {
    const { start, pricedEnd } = this;
    const { index: rows, value: factors, count: rowCount } = multipliers;
    const { index: productIndex, value: productValue } = product;
    const columnCount = this.sums.length;
    let entryCount = 0;
    for (let at = 0; at < rowCount; at++) entryCount += pricedEnd[rows[at]] - start[rows[at]];
    const isDense = 4 * entryCount > columnCount;
    let count = isDense ? this.multiplyDensely(multipliers, product) : this.multiplySparsely(multipliers, product);
    for (let at = 0; at < rowCount; at++) {
      productIndex[count] = columnCount + rows[at];
      productValue[count++] = factors[rows[at]];
    }
    product.count = count;
    return 4 * rowCount + (isDense ? entryCount + columnCount : 3 * entryCount);
  }

  private multiplyDensely(multipliers: SparseVector, product: PackedVector): number {
    const { start, pricedEnd, index, value, sums } = this;
    const { index: rows, value: factors, count: rowCount } = multipliers;
    const { index: productIndex, value: productValue } = product;
    for (let at = 0; at < rowCount; at++) {
      const row = rows[at];
      addMultiple(sums, factors[row], index, value, start[row], pricedEnd[row]);
    }
    const count = listNonzeros(sums, sums.length, NEGLIGIBLE, productIndex, productValue);
    sums.fill(0);
    return count;
  }

  private multiplySparsely(multipliers: SparseVector, product: PackedVector): number {
    const { start, pricedEnd, index, value, sums } = this;
    const { index: rows, value: factors, count: rowCount } = multipliers;
    const { index: productIndex, value: productValue } = product;
    let started = 0;
    for (let at = 0; at < rowCount; at++) {
      const row = rows[at];
      const factor = factors[row];
      for (let place = start[row], end = pricedEnd[row]; place < end; place++) {
        const column = index[place];
        const sum = sums[column];
        productIndex[started] = column;
        started += +(sum === 0);
        sums[column] = sum + factor * value[place] + STARTED;
      }
    }
    let count = 0;
    for (let at = 0; at < started; at++) {
      const column = productIndex[at];
      const sum = sums[column];
      sums[column] = 0;
      if (Math.abs(sum) <= NEGLIGIBLE) continue;
      productIndex[count] = column;
      productValue[count++] = sum;
    }
    return count;
  }
}
