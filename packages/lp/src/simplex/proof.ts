/*
 * Any row multipliers `y` give the identity `w c · x = (w c - Aᵀy) · x + y · Ax`. With `w = 1` the bounds turn it into
 * a lower bound on the objective. With `w = 0`, a positive bound is Farkas's proof that no point is feasible.
 * It is computed from the matrix and the true costs, so it holds however much error the factors have gathered.
 */
import { addMultiple } from "../sparse/kernels.ts";
import { PackedVector, type SparseVector } from "../sparse/vector.ts";
import type { State } from "./state.ts";

/** On a column without a bound, a coefficient that is this small beside the multipliers is taken for noise. */
const NOISE = 1e-11;

/** In the program's own units: `constant + terms · x` is at most the objective, offset aside, or at most zero. */
export class Proof {
  readonly terms: PackedVector;
  readonly multipliers: PackedVector;
  constant = 0;
  private readonly state: State;
  private readonly sums: Float64Array;

  constructor(state: State) {
    this.state = state;
    this.terms = new PackedVector(state.program.columnCount);
    this.multipliers = new PackedVector(state.program.rowCount);
    this.sums = new Float64Array(state.program.columnCount);
  }

  /** The least that the scaled objective can be, as the present basis proves it. */
  boundObjective(): number {
    this.state.computeMultipliers(this.state.program.cost);
    return this.derive(this.state.scratch, 1, true);
  }

  /** By how much `sign` times the given combination of rows cannot hold. Only a positive result proves anything. */
  refute(rows: SparseVector, sign: number): number {
    return this.derive(rows, sign, false);
  }

  private derive(rows: SparseVector, sign: number, hasCosts: boolean): number {
    const { state, sums, terms } = this;
    const { lower, upper } = state;
    const { columnCount, cost, unit, scaling, dualTolerance } = state.program;
    const unscale = hasCosts ? 1 / scaling.cost : 1;
    const largest = this.combineRows(rows, sign, unscale);
    let bound = this.constant / unscale;
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      const coefficient = hasCosts ? cost[column] - sums[column] : -sums[column];
      sums[column] = 0;
      if (coefficient === 0) continue;
      const best = coefficient > 0 ? lower[column] : upper[column];
      if (Math.abs(best) === Infinity) {
        if (Math.abs(coefficient) <= (hasCosts ? dualTolerance[column] : NOISE * largest)) continue;
      }
      bound += coefficient * best;
      terms.index[count] = column;
      terms.value[count++] = (coefficient * unscale) / unit[column];
    }
    terms.count = count;
    state.ownWork += 2 * columnCount;
    return bound;
  }

  /** Sums the rows whose needed side is finite, and returns the largest multiplier. */
  private combineRows(rows: SparseVector, sign: number, unscale: number): number {
    const { state, sums, multipliers } = this;
    const { start, index, value } = state.rows;
    const { columnCount, scaling } = state.program;
    let constant = 0;
    let largest = 0;
    multipliers.count = 0;
    for (let at = 0; at < rows.count; at++) {
      const row = rows.index[at];
      const multiplier = sign * rows.value[row];
      const side = multiplier > 0 ? state.upper[columnCount + row] : state.lower[columnCount + row];
      if (Math.abs(side) === Infinity) continue;
      constant -= multiplier * side;
      largest = Math.max(largest, Math.abs(multiplier));
      multipliers.push(row, multiplier * scaling.row[row] * unscale);
      const end = start[row + 1];
      addMultiple(sums, multiplier, index, value, start[row], end);
      state.ownWork += end - start[row];
    }
    this.constant = constant * unscale;
    return largest;
  }
}
