/*
 * The simplex method on a dense tableau, for programs so small that setting up the sparse engine would be most of the
 * work. It has no safeguards. Instead, every verdict comes with a certificate, and without one there is no verdict.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type BasicSolution, type Program } from "../program.ts";
import { newBytes, newNumbers } from "../sparse/slab.ts";
import { Certificate } from "./certificate.ts";
import { MOST_VARIABLES, Tableau } from "./tableau.ts";

export type DenseOutcome = "optimal" | "infeasible" | "undecided";

const TOLERANCE = 1e-9;
const SMALLEST_PIVOT = 1e-8;
/** A run that takes more pivots than this for each variable is taken to be cycling. */
const PIVOTS_PER_VARIABLE = 4;

let spare: DenseSimplex | undefined;

export class DenseSimplex {
  readonly tableau: Tableau = new Tableau();
  readonly certificate: Certificate = new Certificate(this.tableau);
  /** After "optimal": the objective without its offset, as the certificate proves it. */
  bound = 0;
  private readonly candidates = new Int32Array(MOST_VARIABLES);
  private readonly ratios = new Float64Array(MOST_VARIABLES);

  /** A simplex loaded with a program, if that is small and well scaled. Call `release` when done with it. */
  static borrow(program: Program): DenseSimplex | undefined {
    if (!Tableau.hasRoomFor(program)) return undefined;
    spare ??= new DenseSimplex();
    if (!spare.tableau.load(program)) return undefined;
    const simplex = spare;
    spare = undefined;
    return simplex;
  }

  release(): void {
    spare = this;
  }

  /** The first solve. Costs that no bound can satisfy are left out until the basis is feasible. */
  solve(): DenseOutcome {
    const { cells, lower, upper, rowCount, columnCount } = this.tableau;
    let hasDroppedCosts = false;
    for (let column = 0, cell = rowCount * columnCount; column < columnCount; column++, cell++) {
      if (cells[cell] === 0 || Math.abs(cells[cell] > 0 ? lower[column] : upper[column]) < Infinity) continue;
      cells[cell] = 0;
      hasDroppedCosts = true;
    }
    const outcome = this.runDual();
    if (outcome !== "optimal" || !hasDroppedCosts) return this.confirm(outcome);
    this.restoreCosts();
    return this.confirm(this.runPrimal());
  }

  /** Solves again after the bounds of basic variables have been tightened. */
  resolve(): DenseOutcome {
    return this.confirm(this.runDual());
  }

  /** After "optimal". */
  solution(): BasicSolution {
    const { value, lower, upper, basic, rowCount, columnCount } = this.tableau;
    const { coefficients } = this.certificate;
    const count = columnCount + rowCount;
    const values = newNumbers(columnCount);
    const reducedCosts = newNumbers(columnCount);
    const duals = newNumbers(rowCount);
    const basis = newBytes(count);
    for (let variable = 0; variable < count; variable++) {
      const isHigh =
        value[variable] === upper[variable] && (lower[variable] < upper[variable] || coefficients[variable] < 0);
      basis[variable] = isHigh ? AT_UPPER : value[variable] === lower[variable] ? AT_LOWER : AT_ZERO;
    }
    for (let row = 0; row < rowCount; row++) {
      basis[basic[row]] = BASIC;
      duals[row] = coefficients[columnCount + row];
    }
    for (let column = 0; column < columnCount; column++) {
      values[column] = Math.min(upper[column], Math.max(lower[column], value[column]));
      reducedCosts[column] = basis[column] === BASIC ? 0 : coefficients[column];
    }
    return { values, duals, reducedCosts, basis };
  }

  private confirm(outcome: DenseOutcome): DenseOutcome {
    if (outcome !== "optimal") return outcome;
    const { given, value, rowCount, columnCount } = this.tableau;
    let objective = 0;
    for (let column = 0; column < columnCount; column++)
      objective += given[rowCount * columnCount + column] * value[column];
    this.bound = this.certificate.boundObjective();
    return Math.abs(objective - this.bound) <= TOLERANCE * (1 + Math.abs(objective)) ? outcome : "undecided";
  }

  private runDual(): DenseOutcome {
    const { tableau } = this;
    const { basic, value, lower, upper, rowCount, columnCount } = tableau;
    for (let left = PIVOTS_PER_VARIABLE * (rowCount + columnCount); left >= 0; left--) {
      const row = this.chooseLeavingRow();
      if (row < 0) return "optimal";
      const leaving = basic[row];
      const direction = value[leaving] > upper[leaving] ? 1 : -1;
      const target = direction > 0 ? upper[leaving] : lower[leaving];
      const place = this.chooseEntering(row, direction, target);
      if (place < 0) return this.certificate.refutes(row, direction) ? "infeasible" : "undecided";
      tableau.pivot(row, place, target);
    }
    return "undecided";
  }

  /** The violation that is largest beside the length of its row. */
  private chooseLeavingRow(): number {
    const { cells, basic, value, lower, upper, rowCount, columnCount, width } = this.tableau;
    let best = -1;
    let bestScore = 0;
    for (let row = 0; row < rowCount; row++) {
      const variable = basic[row];
      const violation = Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
      if (violation <= TOLERANCE) continue;
      let length = 1;
      for (let cell = row * columnCount, end = cell + width; cell < end; cell++) length += cells[cell] * cells[cell];
      if (violation * violation <= bestScore * length) continue;
      best = row;
      bestScore = (violation * violation) / length;
    }
    return best;
  }

  /** The dual ratio test. A variable whose whole range is not enough goes to its other bound, and the test goes on. */
  private chooseEntering(row: number, direction: number, target: number): number {
    const { tableau, candidates, ratios } = this;
    const { cells, basic, nonbasic, value, lower, upper, rowCount, columnCount, width } = tableau;
    const first = row * columnCount;
    let count = 0;
    for (let place = 0; place < width; place++) {
      const slope = direction * cells[first + place];
      const variable = nonbasic[place];
      if (slope > 0 ? value[variable] <= lower[variable] : value[variable] >= upper[variable]) continue;
      if (Math.abs(slope) < SMALLEST_PIVOT) continue;
      candidates[count] = place;
      // The tolerance makes the larger pivot win a tie.
      ratios[count++] = (Math.abs(cells[rowCount * columnCount + place]) + TOLERANCE / 100) / Math.abs(slope);
    }
    for (; count > 0; count--) {
      let best = 0;
      for (let at = 1; at < count; at++) if (ratios[at] < ratios[best]) best = at;
      const place = candidates[best];
      const variable = nonbasic[place];
      const reach = Math.abs(cells[first + place]) * (upper[variable] - lower[variable]);
      if (reach >= Math.abs(value[basic[row]] - target) - TOLERANCE) return place;
      tableau.move(place, value[variable] === lower[variable] ? upper[variable] : lower[variable]);
      candidates[best] = candidates[count - 1];
      ratios[best] = ratios[count - 1];
    }
    return -1;
  }

  private restoreCosts(): void {
    const { cells, given, basic, nonbasic, rowCount, columnCount } = this.tableau;
    const costs = rowCount * columnCount;
    for (let place = 0; place < columnCount; place++) {
      cells[costs + place] = nonbasic[place] < columnCount ? given[costs + nonbasic[place]] : 0;
    }
    for (let row = 0; row < rowCount; row++) {
      if (basic[row] >= columnCount) continue;
      const cost = given[costs + basic[row]];
      for (let place = 0; place < columnCount; place++) cells[costs + place] += cost * cells[row * columnCount + place];
    }
  }

  /** An unbounded program is left undecided. */
  private runPrimal(): DenseOutcome {
    const { cells, nonbasic, value, lower, upper, rowCount, columnCount } = this.tableau;
    for (let left = PIVOTS_PER_VARIABLE * (rowCount + columnCount); left >= 0; left--) {
      let best = -1;
      let steepest = TOLERANCE / 100;
      for (let place = 0; place < columnCount; place++) {
        const cost = cells[rowCount * columnCount + place];
        const variable = nonbasic[place];
        if (Math.abs(cost) <= steepest) continue;
        if (cost > 0 ? value[variable] <= lower[variable] : value[variable] >= upper[variable]) continue;
        best = place;
        steepest = Math.abs(cost);
      }
      if (best < 0) return this.chooseLeavingRow() < 0 ? "optimal" : "undecided";
      if (!this.advance(best, cells[rowCount * columnCount + best] > 0 ? -1 : 1)) break;
    }
    return "undecided";
  }

  /** The primal ratio test and its step. Returns false if nothing stops the variable. */
  private advance(place: number, direction: number): boolean {
    const { tableau } = this;
    const { cells, basic, nonbasic, value, lower, upper, rowCount, columnCount } = tableau;
    const entering = nonbasic[place];
    let target = direction > 0 ? upper[entering] : lower[entering];
    let shortest = Math.abs(target - value[entering]);
    let best = -1;
    for (let row = 0; row < rowCount; row++) {
      const slope = direction * cells[row * columnCount + place];
      if (Math.abs(slope) < SMALLEST_PIVOT) continue;
      const bound = slope > 0 ? upper[basic[row]] : lower[basic[row]];
      const step = (Math.abs(bound - value[basic[row]]) + TOLERANCE / 100) / Math.abs(slope);
      if (step >= shortest) continue;
      best = row;
      shortest = step;
      target = bound;
    }
    if (shortest === Infinity) return false;
    if (best < 0) tableau.move(place, target);
    else tableau.pivot(best, place, target);
    return true;
  }
}
