import { Engine, type Steps } from "@boundwise/lp/internal";
import { findBreach, objectiveOf } from "../program/check.ts";
import type { Effort } from "../program/effort.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { commonStep } from "../program/whole-numbers.ts";

/** A solution must gain this share of the objective, and this share of a typical cost, to count as better. */
const RELATIVE_GAIN = 1e-9;
const ABSOLUTE_GAIN = 1e-6;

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
    return origin + step * Math.ceil((bound - origin - this.margin(bound)) / step);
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
   * Returns its objective, better or not, or infinity if its integers admit no solution. It may keep the array.
   */
  *offer(point: Float64Array): Steps<number> {
    const { program } = this;
    const { isInteger, columnLower, columnUpper } = program;
    for (let column = 0; column < point.length; column++) {
      if (isInteger[column] === 1) point[column] = Math.round(point[column]);
    }
    let values: Float64Array | null = point.map((value, at) =>
      Math.min(columnUpper[at], Math.max(columnLower[at], value)),
    );
    if (findBreach(program, values) !== null) values = yield* this.complete(values);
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

  /** The best solution with a point's integers. */
  private *complete(point: Float64Array): Steps<Float64Array | null> {
    const { program } = this;
    const { isInteger } = program;
    if (!isInteger.includes(0)) return null;
    const fixing = (bound: number, column: number): number => (isInteger[column] === 1 ? point[column] : bound);
    const columnLower = program.columnLower.map(fixing);
    const engine = new Engine({ ...program, columnLower, columnUpper: program.columnUpper.map(fixing) });
    if ((yield* this.effort.run(engine, { isCareful: true })) !== "optimal") return null;
    engine.readValues(point);
    return findBreach(program, point) === null ? point : null;
  }
}
