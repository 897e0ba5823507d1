import { Engine, type Steps } from "@boundwise/lp/internal";
import { findBreach, objectiveOf } from "../program/check.ts";
import type { Effort } from "../program/effort.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { commonStep } from "../program/whole-numbers.ts";

/** A solution must gain this share of the objective, and this share of a typical cost, to count as better. */
const RELATIVE_GAIN = 1e-9;
const ABSOLUTE_GAIN = 1e-6;
/** A solution that leans on the tolerances by more than this is cleaned, so that its objective is the true one. */
const CLEAN = 1e-9;
/** The cheap way to clean is to round each continuous value that is this near a whole number. */
const SNAP = 1e-7;

/** The best solution so far of the program as it was given, and the cutoff that follows from it. */
export class Incumbent {
  values: Float64Array | null = null;
  /** With no values, a solution must still beat this. */
  objective: number;
  /** A node whose bound is above this holds no better solution. */
  exactCutoff: number = Infinity;
  /** A node whose bound is above this holds none that is better by more than the gap. */
  cutoff: number = Infinity;
  improvements = 0;
  private readonly program: IntegerProgram;
  private readonly gap: number;
  private readonly effort: Effort;
  private readonly onImprovement: (values: Float64Array, objective: number) => void;
  private readonly typicalCost: number;
  /** Where the step is not 0, some optimum has the objective `origin + k * step` for a whole `k`. */
  private step = 0;
  private origin = 0;
  private completer: Engine | undefined;

  constructor(
    program: IntegerProgram,
    terms: { gap: number; toBeat: number; effort: Effort },
    onImprovement: Incumbent["onImprovement"],
  ) {
    this.program = program;
    this.gap = terms.gap;
    this.objective = terms.toBeat;
    this.effort = terms.effort;
    this.onImprovement = onImprovement;
    this.typicalCost = program.costs.reduce((least, cost) => Math.min(least, Math.abs(cost) || 1), 1);
    this.updateCutoff();
  }

  /** Notes the values that the objective of a reduced program can take. */
  studyObjective({ costs, isInteger, offset }: IntegerProgram): void {
    const isWhole = costs.every((cost, column) => cost === 0 || isInteger[column] === 1);
    this.step = isWhole ? commonStep(costs, 0, costs.length) : 0;
    this.origin = offset;
    this.updateCutoff();
  }

  /** The least objective that is possible at or above a bound. */
  roundUp(bound: number): number {
    const { step, origin } = this;
    if (step === 0 || !Number.isFinite(bound)) return bound;
    return Math.max(bound, origin + step * Math.ceil((bound - origin - this.margin(bound)) / step));
  }

  /** How far a relaxation's objective may be out. */
  private margin(objective: number): number {
    return Math.min(this.step / 2, 1e-4 * this.step + 1e-8 * Math.abs(objective));
  }

  private updateCutoff(): void {
    const { objective, step, origin } = this;
    if (objective === Infinity) return;
    const below = (value: number): number =>
      step === 0 ? value : Math.min(value, origin + step * Math.floor((value - origin) / step) + this.margin(value));
    const gain = RELATIVE_GAIN * Math.abs(objective) + ABSOLUTE_GAIN * this.typicalCost;
    const nextStep = objective - (step > 0 ? Math.min(gain, step / 4) : gain);
    this.exactCutoff = Math.min(this.exactCutoff, below(nextStep));
    this.cutoff = Math.min(this.cutoff, this.exactCutoff, objective - this.gap * Math.abs(objective));
  }

  /**
   * Rounds the integers of a point and checks it. If it then breaks a row, the other columns are solved for again.
   * Returns its objective, better or not, or infinity if its integers admit no solution.
   */
  *offer(point: Float64Array): Steps<number> {
    const { program } = this;
    const rounded = this.round(point, 0);
    let values: Float64Array | null = this.round(point, SNAP);
    if (findBreach(program, values, CLEAN) !== null) {
      const isFeasible = findBreach(program, rounded) === null;
      const isWorthCleaning =
        objectiveOf(program, rounded) < this.objective && findBreach(program, rounded, CLEAN) !== null;
      values =
        isFeasible && !isWorthCleaning ? rounded : ((yield* this.complete(rounded)) ?? (isFeasible ? rounded : null));
    }
    if (values === null) return Infinity;
    const objective = objectiveOf(program, values);
    if (objective < this.objective - RELATIVE_GAIN * 1e-3 * Math.abs(objective)) {
      this.values = values;
      this.objective = objective;
      this.improvements++;
      this.updateCutoff();
      this.onImprovement(values, objective);
    }
    return objective;
  }

  /** A copy within the bounds, with the integers rounded, and the other columns too where that moves them little. */
  private round(point: Float64Array, reach: number): Float64Array {
    const { isInteger, columnLower, columnUpper } = this.program;
    const values = new Float64Array(point.length);
    for (let column = 0; column < point.length; column++) {
      const whole = Math.round(point[column]);
      const value = isInteger[column] === 1 || Math.abs(whole - point[column]) < reach ? whole : point[column];
      values[column] = Math.min(columnUpper[column], Math.max(columnLower[column], value));
    }
    return values;
  }

  /** The best solution with a point's integers. */
  private *complete(point: Float64Array): Steps<Float64Array | null> {
    const { program } = this;
    if (!program.isInteger.includes(0)) return null;
    this.completer ??= new Engine(program);
    const engine = this.completer;
    for (let column = 0; column < point.length; column++) {
      if (program.isInteger[column] === 1) engine.setBounds(column, point[column], point[column]);
    }
    if ((yield* this.effort.run(engine, { algorithm: "dual", isCareful: true })) !== "optimal") return null;
    const values = new Float64Array(point.length);
    engine.readValues(values);
    const rounded = this.round(values, 0);
    return findBreach(program, rounded) === null ? rounded : null;
  }
}
