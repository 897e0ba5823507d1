/*
 * Chooses the leaving row by dual steepest edge (Forrest and Goldfarb 1992): the largest squared violation for its
 * weight, which is the squared norm of that row of the inverse. Only a list of the violated rows is searched.
 */
import { SparseVector } from "../../sparse/vector.ts";
import type { State } from "../state.ts";

const SMALLEST_WEIGHT = 1e-4;

export class DualPricing {
  private readonly state: State;
  /** Holds every violated slot, and some that no longer are. */
  private readonly listed: Int32Array;
  private listedCount = 0;
  private readonly isListed: Uint8Array;
  /** The leaving row of the inverse, solved with the basis once more. */
  private readonly overlap: SparseVector;

  constructor(state: State) {
    const { rowCount } = state.program;
    this.state = state;
    this.listed = new Int32Array(rowCount + 1);
    this.isListed = new Uint8Array(rowCount);
    this.overlap = new SparseVector(rowCount);
  }

  relist(): void {
    const { listed, isListed } = this;
    const { basicValue, basicFloor, basicCeiling } = this.state;
    let count = 0;
    for (let slot = 0; slot < basicValue.length; slot++) {
      const isViolated = +(basicValue[slot] < basicFloor[slot]) | +(basicValue[slot] > basicCeiling[slot]);
      isListed[slot] = isViolated;
      listed[count] = slot;
      count += isViolated;
    }
    this.listedCount = count;
    this.state.ownWork += basicValue.length;
  }

  /** The slot to leave, or -1 if none is violated. */
  choose(): number {
    const { listed, isListed, listedCount } = this;
    const { basicValue, basicFloor, basicCeiling, weight } = this.state;
    let best = -1;
    let bestMerit = 0;
    let count = 0;
    for (let at = 0; at < listedCount; at++) {
      const slot = listed[at];
      const below = basicFloor[slot] - basicValue[slot];
      const above = basicValue[slot] - basicCeiling[slot];
      const violation = Math.max(below, above);
      if (!(violation > 0)) {
        isListed[slot] = 0;
        continue;
      }
      listed[count++] = slot;
      if (violation * violation > bestMerit * weight[slot]) {
        bestMerit = (violation * violation) / weight[slot];
        best = slot;
      }
    }
    this.listedCount = count;
    this.state.ownWork += 2 * listedCount;
    return best;
  }

  /** Bland's rule: the violated variable with the lowest number. */
  chooseFirst(): number {
    const { listed } = this;
    const { basic } = this.state;
    let best = this.choose();
    for (let at = 0; at < this.listedCount && best >= 0; at++) if (basic[listed[at]] < basic[best]) best = listed[at];
    return best;
  }

  /** Subtracts a multiple of a solved column from the basic values. */
  stepValues(column: SparseVector, step: number): void {
    const { listed, isListed } = this;
    const { basicValue, basicFloor, basicCeiling } = this.state;
    const { index, value, count } = column;
    let listedCount = this.listedCount;
    for (let at = 0; at < count; at++) {
      const slot = index[at];
      const moved = basicValue[slot] - step * value[slot];
      basicValue[slot] = moved;
      const isNew = (+(moved < basicFloor[slot]) | +(moved > basicCeiling[slot])) & ~isListed[slot];
      isListed[slot] |= isNew;
      listed[listedCount] = slot;
      listedCount += isNew;
    }
    this.listedCount = listedCount;
    this.state.ownWork += 3 * count;
  }

  /** Updates the weights for a pivot that is about to be made in a slot. */
  updateWeights(leavingSlot: number): void {
    const { factor, inverseRow, column, weight } = this.state;
    factor.loadRows(inverseRow);
    factor.solve(this.overlap, false);
    const overlap = this.overlap.value;
    const { index, value, count } = column;
    const pivot = value[leavingSlot];
    const enteringWeight = weight[leavingSlot] / (pivot * pivot);
    const cross = -2 / pivot;
    for (let at = 0; at < count; at++) {
      const slot = index[at];
      const entry = value[slot];
      const updated = weight[slot] + entry * (enteringWeight * entry + cross * overlap[slot]);
      weight[slot] = Math.max(updated, SMALLEST_WEIGHT);
    }
    weight[leavingSlot] = Math.max(SMALLEST_WEIGHT, enteringWeight);
    this.state.ownWork += 2 * count;
  }
}
