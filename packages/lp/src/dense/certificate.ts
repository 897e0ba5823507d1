/*
 * What a row of a tableau proves. Only its multipliers are taken from the tableau; the rest is computed from the given
 * numbers, so the proof holds however much error the pivots have gathered.
 */

import { MOST_VARIABLES, type Tableau } from "./tableau.ts";

/** On a variable without a bound, a coefficient this small is taken for noise. */
const NOISE = 1e-10;
/** A point that is this near each of its rows counts as feasible, so a proof must exclude it too. */
const FEASIBLE_WITHIN = 1e-6;

export class Certificate {
  /** By variable. After `boundObjective`, these are the reduced costs and then the duals. */
  readonly coefficients: Float64Array = new Float64Array(MOST_VARIABLES);
  private readonly tableau: Tableau;

  constructor(tableau: Tableau) {
    this.tableau = tableau;
  }

  /** The least that the objective, offset aside, can be within the present bounds. */
  boundObjective(): number {
    const { given, rowCount, columnCount } = this.tableau;
    const { coefficients } = this;
    for (let column = 0; column < columnCount; column++) coefficients[column] = given[rowCount * columnCount + column];
    this.readMultipliers(rowCount, 1);
    return this.least();
  }

  /** Whether a row's variable cannot come within its bounds. `direction` is 1 if it is too high, and -1 if too low. */
  refutes(row: number, direction: number): boolean {
    const { basic, rowCount, columnCount } = this.tableau;
    const { coefficients } = this;
    for (let column = 0; column < columnCount; column++) coefficients[column] = 0;
    this.readMultipliers(row, direction);
    if (basic[row] >= columnCount) coefficients[basic[row]] = -direction;
    let weight = 1;
    for (let variable = columnCount; variable < columnCount + rowCount; variable++) {
      weight += Math.abs(coefficients[variable]);
    }
    return this.least() > FEASIBLE_WITHIN * weight;
  }

  private readMultipliers(row: number, sign: number): void {
    const { cells, nonbasic, rowCount, columnCount, width } = this.tableau;
    const { coefficients } = this;
    for (let variable = columnCount; variable < columnCount + rowCount; variable++) coefficients[variable] = 0;
    for (let place = 0; place < width; place++) {
      if (nonbasic[place] >= columnCount) coefficients[nonbasic[place]] = sign * cells[row * columnCount + place];
    }
  }

  /** Takes the rows, times their multipliers, from the columns' coefficients, and returns the least of the whole sum. */
  private least(): number {
    const { tableau, coefficients } = this;
    const { given, lower, upper, value, rowCount, columnCount } = tableau;
    for (let row = 0; row < rowCount; row++) {
      const multiplier = coefficients[columnCount + row];
      if (multiplier === 0) continue;
      const first = row * columnCount;
      for (let column = 0; column < columnCount; column++) coefficients[column] -= multiplier * given[first + column];
      tableau.work += columnCount;
    }
    let total = 0;
    for (let variable = 0; variable < columnCount + rowCount; variable++) {
      const coefficient = coefficients[variable];
      const best = coefficient > 0 ? lower[variable] : upper[variable];
      total += coefficient * (Math.abs(coefficient) <= NOISE && Math.abs(best) === Infinity ? value[variable] : best);
    }
    tableau.work += 3 * (columnCount + rowCount);
    return total;
  }
}
