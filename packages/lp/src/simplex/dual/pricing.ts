/*
 * Chooses the leaving row by dual steepest edge (Forrest and Goldfarb 1992): the largest squared violation for its
 * weight, which is the squared norm of that row of the inverse, unless another rule is asked for. Only a list of the violated rows is searched.
 */
import { SparseVector } from "../../sparse/vector.ts";
import type { PivotRule } from "../pivoting.ts";
import type { State } from "../state.ts";

/** Devex starts afresh once a weight passes this. */
const STALE_ESTIMATE = 1e6;
const SMALLEST_WEIGHT = 1e-4;
/** A row whose kept weight proves to be below this share of its true weight is put back, and the choice made again. */
const TRUSTED_WEIGHT = 0.25;

export class DualPricing {
  private readonly state: State;
  /** Holds every violated slot, and some that no longer are. */
  private readonly listed: Int32Array;
  private listedCount = 0;
  private readonly isListed: Uint8Array;
  /** The leaving row of the inverse, solved with the basis once more. */
  private readonly overlap: SparseVector;
  /** The same, when it was solved together with the entering column. */
  private readonly pairedOverlap: Float64Array;
  private isPaired = false;

  constructor(state: State) {
    const { rowCount } = state.program;
    this.state = state;
    this.listed = new Int32Array(rowCount + 1);
    this.isListed = new Uint8Array(rowCount);
    this.overlap = new SparseVector(rowCount);
    this.pairedOverlap = new Float64Array(rowCount + 1);
  }

  private get rule(): PivotRule {
    return this.state.pivoting.rule ?? "steepest-edge";
  }

  /** At the start of a phase. */
  renew(): void {
    const { weight, basic } = this.state;
    if (this.rule === "devex") weight.fill(1);
    if (this.rule === "dantzig")
      for (const [slot, variable] of basic.entries()) weight[slot] = this.dantzigWeight(variable);
    this.relist();
  }

  /** Dantzig's rule compares violations as the user would see them. */
  private dantzigWeight(variable: number): number {
    return this.state.program.unit[variable] ** -2;
  }

  /** Takes in the true squared length of a chosen slot's row, and says whether the choice stands. */
  confirm(slot: number, squaredLength: number): boolean {
    const { weight } = this.state;
    if (this.rule !== "steepest-edge") return true;
    const kept = weight[slot];
    weight[slot] = squaredLength;
    return !(kept < TRUSTED_WEIGHT * squaredLength);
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
      if (isNew === 0) continue;
      isListed[slot] = 1;
      listed[listedCount++] = slot;
    }
    this.listedCount = listedCount;
    this.state.ownWork += 3 * count;
  }

  /** Solves the entering column, and with it what the weights will need, where that saves time. */
  computeColumn(entering: number): void {
    const { state } = this;
    const { factor, column } = state;
    this.isPaired = this.rule === "steepest-edge" && factor.suitsPair(column);
    factor.loadVariable(entering, 1);
    if (this.isPaired) factor.solvePair(column, state.inverseRow, this.pairedOverlap);
    else factor.solve(column, true);
  }

  /** Updates the weights for a pivot that is about to be made in a slot. */
  updateWeights(leavingSlot: number, entering: number): void {
    const { rule } = this;
    if (rule === "steepest-edge") this.updateLengths(leavingSlot);
    else if (rule === "devex") this.updateEstimates(leavingSlot);
    else this.state.weight[leavingSlot] = this.dantzigWeight(entering);
  }

  private updateEstimates(leavingSlot: number): void {
    const { column, weight } = this.state;
    const { index, value, count } = column;
    const perPivot = weight[leavingSlot] / value[leavingSlot] ** 2;
    for (let at = 0; at < count; at++)
      weight[index[at]] = Math.max(weight[index[at]], perPivot * value[index[at]] ** 2);
    weight[leavingSlot] = Math.max(1, perPivot);
    if (perPivot > STALE_ESTIMATE) weight.fill(1);
  }

  private updateLengths(leavingSlot: number): void {
    const { factor, inverseRow, column, weight } = this.state;
    if (!this.isPaired) {
      factor.loadRows(inverseRow);
      factor.solve(this.overlap, false);
    }
    const overlap = this.isPaired ? this.pairedOverlap : this.overlap.value;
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
