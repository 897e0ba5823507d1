import type { SolutionArrays } from "../model/solution.ts";
import { objectiveOf } from "../program/check.ts";
import { isBeyondDoubles } from "../program/danger.ts";
import type { Effort } from "../program/effort.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import type { Ledger } from "../program/ledger.ts";
import type { Status } from "../program/status.ts";
import { inBetterUnits } from "../program/units.ts";
import type { Crew } from "../search/crew.ts";
import type { SolutionPool } from "../search/solution-pool.ts";
import type { TreeRecorder } from "../tree/recorder.ts";

/**
 * Where a solve stands, in the terms of the model's first objective, minimised. It is true at every pause, so any pause
 * can be the end.
 */
export class Standing {
  readonly effort: Effort;
  readonly ledger: Ledger;
  solution: SolutionArrays | null = null;
  pool: SolutionPool | undefined = undefined;
  recorder: TreeRecorder | undefined = undefined;
  crew: Crew | undefined = undefined;
  objective: number = Infinity;
  bound: number = -Infinity;
  basis: Uint8Array | null = null;
  nodes = 0;
  openNodes = 0;
  /** How many solutions have been accepted. */
  improvements = 0;
  /** A later objective is being solved, whose bounds and bases say nothing of the first. */
  isPastFirstObjective = false;
  readonly trustsProofs: boolean;
  private readonly program: IntegerProgram;
  private readonly onSolution: (solution: SolutionArrays) => void;

  constructor(program: IntegerProgram, effort: Effort, ledger: Ledger, onSolution: Standing["onSolution"]) {
    this.program = program;
    this.trustsProofs = !isBeyondDoubles(program) || !isBeyondDoubles(inBetterUnits(program, true).program);
    this.effort = effort;
    this.ledger = ledger;
    this.onSolution = onSolution;
  }

  accept(solution: SolutionArrays): void {
    const { values } = solution;
    const last = this.solution?.values;
    this.solution = this.isPastFirstObjective ? { values } : solution;
    this.objective = objectiveOf(this.program, values);
    if (last?.every((value, column) => value === values[column])) return;
    this.improvements++;
    this.onSolution(this.solution);
  }

  prove(bound: number): void {
    if (!this.isPastFirstObjective && this.trustsProofs) this.bound = bound;
  }

  keepBasis(basis: Uint8Array): void {
    if (!this.isPastFirstObjective) this.basis = basis;
  }

  /** Puts a verdict in the place of all that has been proved. */
  overrule(verdict: Status): Status {
    if (verdict === "unbounded") this.forgetSolutions();
    this.bound = verdict === "optimal" ? this.objective : -Infinity;
    return verdict;
  }

  /** An unbounded model has no best solution, so none is reported. */
  forgetSolutions(): void {
    this.solution = null;
    this.pool = undefined;
    this.objective = Infinity;
    this.bound = -Infinity;
  }
}
