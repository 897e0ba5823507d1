/*
 * A linear program kept with its basis and factors, so that it can be changed and solved again. Everything that goes in
 * or comes out is in the program's own units. Variable `columnCount + i` stands for the activity of row `i`.
 */

import { AT_LOWER, AT_UPPER, type BasicSolution, type Program } from "../program.ts";
import type { PackedVector } from "../sparse/vector.ts";
import { keepSpecimen } from "../specimens.ts";
import type { Steps } from "../steps.ts";
import { loadCompactBasis, statusOf, writeCompactBasis } from "./compact-basis.ts";
import { DualSimplex } from "./dual/dual.ts";
import type { Limits, Outcome } from "./outcome.ts";
import { type Pivoting, USUAL_PIVOTING } from "./pivoting.ts";
import { PrimalSimplex } from "./primal/primal.ts";
import { Proof } from "./proof.ts";
import { ScaledProgram } from "./scaled-program.ts";
import { chooseScaling, extendScaling, type Scaling } from "./scaling.ts";
import { Snapshot } from "./snapshot.ts";
import { NONBASIC, State } from "./state.ts";
import { DUAL_TOLERANCE, LONG_STEP, PRIMAL_TOLERANCE } from "./tolerances.ts";

export interface RunOptions {
  readonly algorithm?: "dual" | "primal" | undefined;
  /** The dual simplex may stop once it proves that the objective is above this. */
  readonly cutoff?: number | undefined;
  /** The most pivots of this run. */
  readonly iterationLimit?: number | undefined;
  /** Whether to confirm an optimum on fresh factors. */
  readonly isCareful?: boolean | undefined;
  /** Whether an optimum for costs that the dual simplex has shifted a little will do. */
  readonly takesShiftedCosts?: boolean | undefined;
  readonly pivoting?: Pivoting | undefined;
}

/** How often the two methods may hand over to each other, each to repair what the other's perturbation left. */
const MOST_HANDOVERS = 20;

export class Engine {
  readonly rowCount: number;
  readonly columnCount: number;
  /** After "infeasible" or "cutoff", or after `proveBound`. */
  readonly proof: Proof;
  /** For the analyses of this package, which read the factors. */
  readonly state: State;
  private readonly offset: number;
  private readonly limits: Limits = { cutoff: Infinity, iterations: Infinity };
  private readonly dual: DualSimplex;
  private primal: PrimalSimplex | undefined;
  private snapshot: Snapshot | undefined;
  private isCold = true;
  /** What still holds of the state, after the changes since the last solve. */
  private isFactored = false;
  private hasSolutions = false;
  private isDualFeasible = false;
  /** Nonbasic variables have moved, and the factor holds the sum of their columns. */
  private hasPendingMoves = false;
  private pastWeights: Float64Array | undefined;

  /** No lower bound may be above its upper bound, now or later. */
  constructor(program: Program, seed = 0, scaling: Scaling = chooseScaling(program)) {
    const state = new State(new ScaledProgram(program, scaling), seed);
    this.rowCount = program.rowCount;
    this.columnCount = program.columnCount;
    this.offset = program.offset;
    this.state = state;
    this.proof = new Proof(state);
    this.dual = new DualSimplex(state, this.proof, this.limits);
    for (let column = 0; column < program.columnCount; column++) {
      this.storeBounds(column, program.columnLower[column], program.columnUpper[column]);
      state.placeAtBound(column, program.costs[column] < 0);
    }
    for (let row = 0; row < program.rowCount; row++) {
      this.storeBounds(program.columnCount + row, program.rowLower[row], program.rowUpper[row]);
      state.boundSlot(row);
    }
    keepSpecimen(this, state.size);
  }

  /** As the constructor, with pauses. */
  static *create(program: Program, seed: number): Steps<Engine> {
    yield;
    const scaling = chooseScaling(program);
    yield;
    const engine = new Engine(program, seed, scaling);
    yield;
    return engine;
  }

  /**
   * An engine for a program with the same columns, the rows `keptRows` of this one, and then new rows. It carries on
   * from this basis, with its weights and its counts.
   */
  withRows(program: Program, keptRows: Int32Array): Engine {
    const { state, columnCount } = this;
    const scaling = extendScaling(state.program.scaling, program, keptRows);
    const next = new Engine(program, state.random.below(1 << 30), scaling);
    const before = this.getBasis();
    const basis = new Uint8Array(columnCount + program.rowCount);
    basis.set(before.subarray(0, columnCount));
    for (let row = 0; row < keptRows.length; row++) basis[columnCount + row] = before[columnCount + keptRows[row]];
    next.setBasis(basis);
    next.state.basic.forEach((variable, slot) => {
      const row = variable - columnCount;
      const old = row >= keptRows.length ? NONBASIC : state.slotOf[row < 0 ? variable : columnCount + keptRows[row]];
      next.state.weight[slot] = old === NONBASIC ? 1 : state.weight[old];
    });
    next.state.iterations = state.iterations;
    next.state.ownWork = state.work + 12 * program.matrix.start[columnCount] + 30 * basis.length;
    return next;
  }

  get iterations(): number {
    return this.state.iterations;
  }

  /** Entries touched so far: a measure of time that is the same on every run. */
  get work(): number {
    return this.state.work;
  }

  get objective(): number {
    return this.state.objective / this.state.program.scaling.cost + this.offset;
  }

  setBounds(variable: number, lower: number, upper: number): void {
    const { state } = this;
    this.storeBounds(variable, lower, upper);
    if (state.slotOf[variable] !== NONBASIC) {
      state.boundSlot(state.slotOf[variable]);
      return;
    }
    const { move, reducedCost, value } = state;
    const before = value[variable];
    let prefersUpper = move[variable] < 0;
    if (move[variable] === 0 && lower < upper) {
      if (variable < this.columnCount) reducedCost[variable] = state.priceColumn(variable);
      prefersUpper = reducedCost[variable] < 0;
    }
    state.placeAtBound(variable, prefersUpper);
    if (state.dualViolation(variable) > state.program.dualTolerance[variable]) this.isDualFeasible = false;
    if (value[variable] === before || !this.hasSolutions) return;
    state.objective += state.cost[variable] * (value[variable] - before);
    state.factor.loadVariable(variable, value[variable] - before);
    this.hasPendingMoves = true;
    if (Math.abs(value[variable] - before) > LONG_STEP) this.hasSolutions = false;
  }

  hasBounds(column: number, lower: number, upper: number): boolean {
    const { state } = this;
    const unit = state.program.unit[column];
    return state.lower[column] * unit === lower && state.upper[column] * unit === upper;
  }

  setCost(column: number, cost: number): void {
    const { program } = this.state;
    this.applyMoves();
    program.cost[column] = cost * program.unit[column] * program.scaling.cost;
    this.state.cost[column] = program.cost[column];
    this.hasSolutions = false;
    this.isDualFeasible = false;
  }

  statusOf(variable: number): number {
    return statusOf(this.state, variable);
  }

  getBasis(basis: Uint8Array = new Uint8Array(this.columnCount + this.rowCount)): Uint8Array {
    writeCompactBasis(this.state, basis);
    return basis;
  }

  /** Takes any compact basis. Surplus basic variables are put at a bound, and logicals fill any gap. */
  setBasis(basis: Uint8Array): void {
    this.applyMoves();
    this.pastWeights ??= new Float64Array(basis.length).fill(1);
    if (loadCompactBasis(this.state, basis, this.pastWeights)) this.isFactored = false;
    this.isCold = false;
    this.hasSolutions = false;
    this.isDualFeasible = false;
  }

  /** Whoever walks away from a solve calls `return` on its steps, which undoes any perturbation. */
  *solve(options: RunOptions = {}): Steps<Outcome> {
    const { state, limits } = this;
    limits.cutoff = ((options.cutoff ?? Infinity) - this.offset) * state.program.scaling.cost;
    limits.iterations = state.iterations + (options.iterationLimit ?? Infinity);
    state.pivoting = options.pivoting ?? USUAL_PIVOTING;
    this.prepare();
    let usesPrimal = options.algorithm === "primal";
    if (options.algorithm === undefined && !this.isCold && !this.isDualFeasible) usesPrimal = state.isPrimalFeasible();
    try {
      for (let handover = 0; handover < MOST_HANDOVERS; handover++) {
        const outcome = usesPrimal ? yield* this.runPrimal() : yield* this.runDual();
        if (outcome !== "optimal" || options.takesShiftedCosts) return outcome;
        this.undoAlterations();
        if (options.isCareful && state.updateCount > 0) {
          state.refresh();
          this.isDualFeasible = false;
        }
        this.isDualFeasible ||= state.isDualFeasible();
        usesPrimal = state.isPrimalFeasible();
        if (usesPrimal && this.isDualFeasible) return "optimal";
      }
      return "numerical-trouble";
    } finally {
      this.undoAlterations();
      this.isCold = false;
    }
  }

  /** Ends the solve that is running before its next pivot. */
  halt(): void {
    this.limits.iterations = 0;
  }

  private *runDual(): Steps<Outcome> {
    const { isCold, isDualFeasible } = this;
    this.isCold = false;
    this.isDualFeasible = false;
    const outcome = yield* this.dual.run(isCold, isDualFeasible);
    this.isDualFeasible = outcome === "infeasible" || outcome === "cutoff";
    return outcome;
  }

  /** "optimal" here means only that the other method should have a look. */
  private *runPrimal(): Steps<Outcome> {
    const { state } = this;
    this.isCold = false;
    this.isDualFeasible = false;
    this.primal ??= new PrimalSimplex(state, this.limits);
    const outcome = yield* this.primal.run();
    state.restoreBounds();
    if (outcome === "infeasible") {
      state.computeMultipliers(state.cost);
      return this.proof.refute(state.scratch, 1) > PRIMAL_TOLERANCE ? outcome : "optimal";
    }
    if (outcome === "unbounded" && !state.isPrimalFeasible()) return "optimal";
    return outcome === "numerical-trouble" && !state.isPrimalFeasible() ? "optimal" : outcome;
  }

  private undoAlterations(): void {
    if (this.state.hasAlteredCosts) this.isDualFeasible = false;
    this.state.restoreBounds();
    this.state.restoreCosts();
  }

  /** Brings the factors and both solutions up to date with the changes. */
  prepare(): void {
    const { state } = this;
    this.applyMoves();
    if (!this.isFactored) {
      state.refresh();
    } else if (!this.hasSolutions) {
      state.computeDuals();
      state.computeValues();
    }
    this.isFactored = true;
    this.hasSolutions = true;
  }

  private applyMoves(): void {
    if (!this.hasPendingMoves) return;
    this.hasPendingMoves = false;
    const { state } = this;
    const { basicValue, basic, cost, column } = state;
    state.factor.solve(column, false);
    for (let at = 0; at < column.count; at++) {
      const slot = column.index[at];
      basicValue[slot] -= column.value[slot];
      state.objective -= cost[basic[slot]] * column.value[slot];
    }
  }

  private storeBounds(variable: number, lower: number, upper: number): void {
    const { state } = this;
    const unit = state.program.unit[variable];
    state.lower[variable] = (unit > 0 ? lower : upper) / unit;
    state.upper[variable] = (unit > 0 ? upper : lower) / unit;
  }

  /** Remembers the bounds, the basis and its factors, for `restore`. */
  save(): void {
    this.prepare();
    this.snapshot ??= new Snapshot(this.state);
    this.snapshot.take(this.isDualFeasible);
  }

  restore(): void {
    this.applyMoves();
    this.isDualFeasible = (this.snapshot as Snapshot).putBack();
    this.isFactored = true;
    this.hasSolutions = true;
  }

  valueAt(variable: number): number {
    const { slotOf, basicValue, value, program } = this.state;
    const slot = slotOf[variable];
    return (slot === NONBASIC ? value[variable] : basicValue[slot]) * program.unit[variable];
  }

  /** Writes the value of every column. */
  readValues(values: Float64Array): void {
    const { basic, basicValue, value, program } = this.state;
    const { unit, columnCount } = program;
    for (let column = 0; column < columnCount; column++) values[column] = value[column] * unit[column];
    for (let slot = 0; slot < basic.length; slot++) {
      if (basic[slot] < columnCount) values[basic[slot]] = basicValue[slot] * unit[basic[slot]];
    }
  }

  /** The reduced cost of a column, or the dual of a row. */
  reducedCostOf(variable: number): number {
    const { state } = this;
    const { unit, scaling } = state.program;
    if (state.slotOf[variable] !== NONBASIC) return 0;
    const isStale = variable < this.columnCount && state.move[variable] === 0;
    return (isStale ? state.priceColumn(variable) : state.reducedCost[variable]) / (unit[variable] * scaling.cost);
  }

  /** Lists, with their reduced costs, the columns that would cost more than `allowance` at their other bound. */
  listDearColumns(allowance: number, list: PackedVector): void {
    const { move, reducedCost, lower, upper, program } = this.state;
    const scaled = allowance * program.scaling.cost;
    list.count = 0;
    for (let column = 0; column < this.columnCount; column++) {
      const slope = move[column] * reducedCost[column];
      if (slope > DUAL_TOLERANCE && slope * (upper[column] - lower[column]) > scaled) {
        list.push(column, reducedCost[column] / (program.unit[column] * program.scaling.cost));
      }
    }
    this.state.ownWork += this.columnCount;
  }

  solution(): BasicSolution {
    const { columnCount, rowCount } = this;
    const values = new Float64Array(columnCount);
    const reducedCosts = new Float64Array(columnCount);
    const duals = new Float64Array(rowCount);
    const basis = this.getBasis();
    this.readValues(values);
    for (let row = 0; row < rowCount; row++) duals[row] = this.reducedCostOf(columnCount + row);
    for (let column = 0; column < columnCount; column++) {
      reducedCosts[column] = this.reducedCostOf(column);
      if (basis[column] === AT_LOWER && this.state.move[column] === 0 && reducedCosts[column] < 0) {
        basis[column] = AT_UPPER;
      }
    }
    return { values, duals, reducedCosts, basis };
  }

  /** A bound on the objective that holds whatever state the last solve stopped in. It fills `proof`. */
  proveBound(): number {
    return this.proof.boundObjective() / this.state.program.scaling.cost + this.offset;
  }

  /** After "unbounded": a direction over the columns that stays feasible and lowers the objective. */
  unboundedRay(): Float64Array {
    const { rayVariable, rayDirection } = this.primal as PrimalSimplex;
    const { state, columnCount } = this;
    const { unit } = state.program;
    const ray = new Float64Array(columnCount);
    if (rayVariable < columnCount) ray[rayVariable] = rayDirection * unit[rayVariable];
    state.computeColumn(rayVariable);
    state.basic.forEach((variable, slot) => {
      if (variable < columnCount) ray[variable] = -rayDirection * state.column.value[slot] * unit[variable];
    });
    return ray;
  }

  /** The basic variables, in no set order. The array is the engine's own. */
  get basicVariables(): Int32Array {
    return this.state.basic;
  }

  /** The squared length of a basic variable's row of the scaled inverse, as the pricing estimates it. */
  weightOf(variable: number): number {
    return this.state.weight[this.state.slotOf[variable]];
  }

  /** The multipliers `y` for which `y · (Ax - activities) = 0` is the tableau row of a basic variable. */
  readInverseRow(variable: number, multipliers: PackedVector): void {
    const { state } = this;
    const { unit, scaling } = state.program;
    state.computeInverseRow(state.slotOf[variable]);
    const { index, value, count } = state.inverseRow;
    multipliers.count = 0;
    for (let at = 0; at < count; at++) {
      multipliers.push(index[at], value[index[at]] * scaling.row[index[at]] * unit[variable]);
    }
  }
}
