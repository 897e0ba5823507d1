import { Engine, NO_WORK, PackedVector, type Random, type Steps, WORK_BETWEEN_YIELDS } from "@boundwise/lp/internal";
import { Conflicts } from "../domain/conflicts.ts";
import { Domain } from "../domain/domain.ts";
import type { Effort } from "../program/effort.ts";
import type { Gate } from "../program/gates.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import type { Ledger, TechniqueRecord } from "../program/ledger.ts";
import type { Row } from "../program/rows.ts";
import type { Demands } from "./demands.ts";
import { Gatekeeper } from "./gatekeeper.ts";
import type { History } from "./history.ts";
import type { Incumbent } from "./incumbent.ts";
import { type Lineage, project, Reduction } from "./lineage.ts";
import { Relaxation } from "./relaxation.ts";

/** What stays the same from one restart to the next. */
export interface Shared {
  readonly incumbent: Incumbent;
  readonly ledger: Ledger;
  readonly effort: Effort;
  readonly random: Random;
  readonly demands: Demands;
}

/** A presolved program, and what is known of it. */
export interface Setting {
  readonly program: IntegerProgram;
  readonly lineage: Lineage;
  readonly history: History;
  readonly gates: readonly Gate[];
}

/** How the relaxation at the present bounds came out. "unsolved" is a limit on pivots, or numerical trouble. */
export type Verdict = "solved" | "infeasible" | "cutoff" | "unbounded" | "unsolved";

/** The state of the search on one presolved program, which the tree, the cuts and the heuristics all work on. */
export class Workspace {
  readonly program: IntegerProgram;
  readonly lineage: Lineage;
  readonly history: History;
  readonly incumbent: Incumbent;
  readonly ledger: Ledger;
  readonly effort: Effort;
  readonly random: Random;
  readonly demands: Demands;
  readonly gatekeeper: Gatekeeper | undefined;
  readonly domain: Domain;
  readonly conflicts: Conflicts;
  readonly relaxation: Relaxation;
  /** Work that no part below counts for itself. */
  otherWork: number = NO_WORK;
  private nextPause = WORK_BETWEEN_YIELDS;
  private readonly conflictAccount: TechniqueRecord | undefined;
  private readonly proofAccount: TechniqueRecord | undefined;
  private readonly fixingAccount: TechniqueRecord | undefined;
  private readonly stopsEarly: boolean;
  private readonly longestProof: number;
  private readonly dearColumns: PackedVector;
  private guideValues: Float64Array | null = null;
  private guideNumber = 0;
  private reduction: Reduction | undefined;

  /** Sets up with pauses, since on a large program each part takes a while. */
  static *create(setting: Setting, shared: Shared): Steps<Workspace> {
    const domain = new Domain(setting.program, shared.ledger.isEnabled("propagation"));
    const engine = yield* Engine.create(setting.program, shared.random.below(1 << 30));
    return new Workspace(setting, shared, domain, engine);
  }

  private constructor({ program, lineage, history, gates }: Setting, shared: Shared, domain: Domain, engine: Engine) {
    const { ledger } = shared;
    const propagates = ledger.isEnabled("propagation");
    this.program = program;
    this.lineage = lineage;
    this.history = history;
    this.incumbent = shared.incumbent;
    this.ledger = ledger;
    this.effort = shared.effort;
    this.random = shared.random;
    this.demands = shared.demands;
    this.gatekeeper = gates.length > 0 ? new Gatekeeper(program, gates) : undefined;
    this.domain = domain;
    this.conflicts = new Conflicts(this.domain);
    this.relaxation = new Relaxation(program, this.domain, shared.effort, engine, this.gatekeeper);
    this.conflictAccount = propagates ? ledger.open("conflicts", "search") : undefined;
    this.proofAccount = propagates ? ledger.open("dual-proofs", "search") : undefined;
    this.fixingAccount = ledger.open("reduced-cost-fixing", "search");
    this.dearColumns = new PackedVector(program.columnCount);
    this.stopsEarly = ledger.isEnabled("early-cutoff");
    this.longestProof = 20 + 0.15 * program.columnCount;
    const costs = new PackedVector(program.columnCount);
    for (let column = 0; column < program.columnCount; column++) costs.push(column, program.costs[column]);
    if (ledger.isEnabled("objective-rounding")) this.incumbent.studyObjective(program);
    this.domain.setCutoff(this.incumbent.cutoff);
    this.domain.boundObjective(costs, program.offset);
  }

  /** A measure of time that is the same on every run. Every budget is in this unit. */
  get work(): number {
    return this.relaxation.engine.work + this.domain.work + this.conflicts.work + this.otherWork;
  }

  /** True once for every stretch of work after which the caller should yield. */
  isPauseDue(): boolean {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + WORK_BETWEEN_YIELDS;
    return true;
  }

  /** The best solution in this program's columns. */
  get guide(): Float64Array | null {
    const { values, improvements } = this.incumbent;
    if (values !== null && improvements !== this.guideNumber) this.guideValues = project(this.lineage, values);
    this.guideNumber = improvements;
    return this.guideValues;
  }

  /** Returns the objective that a point proves to have in the given program, or infinity if it is no solution. */
  *offer(values: Float64Array): Steps<number> {
    const { gatekeeper } = this;
    // A pool needs to hear of this very point, and not of one with other binaries.
    const maySuit =
      this.demands.pool === undefined && gatekeeper?.gates.some((gate) => gatekeeper.isBreached(gate, values));
    const suited = maySuit && gatekeeper ? yield* this.offerAsItIs(gatekeeper.suit(values)) : Infinity;
    return Math.min(suited, yield* this.offerAsItIs(values));
  }

  private *offerAsItIs(values: Float64Array): Steps<number> {
    const { isDeclaredInteger } = this.lineage;
    const rounded = values.map((value, column) => (isDeclaredInteger[column] === 1 ? Math.round(value) : value));
    const objective = yield* this.incumbent.offer(this.lineage.restore(rounded));
    this.domain.setCutoff(this.incumbent.cutoff);
    this.otherWork += 2000 + 4 * this.program.matrix.value.length + 20 * values.length;
    return objective;
  }

  /** The lazy rows that have come since the last call, in this program's columns. */
  takeLazyRows(): Row[] {
    return this.incumbent.takeLazyRows().map((row) => {
      this.reduction ??= new Reduction(this.lineage);
      return this.reduction.reduce(row);
    });
  }

  /** Propagates, and learns from a failure. */
  propagate(): boolean {
    if (this.domain.propagate()) return true;
    const account = this.conflictAccount;
    if (account !== undefined) {
      account.calls++;
      account.found += +this.conflicts.analyseFailure();
    }
    return false;
  }

  /** Solves the relaxation by dual simplex, reads its solution, and learns from a failure. */
  *solve(iterationLimit?: number): Steps<Verdict> {
    const { relaxation } = this;
    const { cutoff } = this.incumbent;
    const outcome = yield* relaxation.solve({
      algorithm: "dual",
      cutoff: this.stopsEarly ? cutoff : Infinity,
      iterationLimit,
    });
    relaxation.isOptimal = outcome === "optimal";
    this.otherWork += 300;
    if (outcome === "infeasible" || outcome === "cutoff") {
      this.learnFromProof(outcome === "cutoff" ? cutoff - this.program.offset : 0);
      return outcome;
    }
    if (outcome !== "optimal") return outcome === "unbounded" ? outcome : "unsolved";
    relaxation.read();
    return relaxation.engine.objective > cutoff ? "cutoff" : "solved";
  }

  private learnFromProof(allowance: number): void {
    const { conflictAccount, proofAccount, domain } = this;
    const { terms, constant } = this.relaxation.engine.proof;
    if (domain.level === 0) return;
    if (proofAccount !== undefined && terms.count <= this.longestProof) {
      proofAccount.calls++;
      proofAccount.found++;
      domain.keepProof(terms, allowance - constant);
    }
    if (conflictAccount !== undefined) {
      conflictAccount.calls++;
      conflictAccount.found += +this.conflicts.analyseProof(terms, allowance - constant);
    }
  }

  /** The bounds on integers beyond which the solved relaxation's reduced costs would pass the cutoff. */
  reducedCostBounds(): { side: number; bound: number }[] {
    const { dearColumns, fixingAccount, relaxation, domain } = this;
    const allowance = this.incumbent.cutoff - relaxation.engine.objective;
    const found: { side: number; bound: number }[] = [];
    if (fixingAccount === undefined || allowance === Infinity || allowance < 0) return found;
    relaxation.engine.listDearColumns(allowance, dearColumns);
    for (let at = 0; at < dearColumns.count; at++) {
      const column = dearColumns.index[at];
      if (domain.isInteger[column] === 0) continue;
      const cost = dearColumns.value[at];
      const steps = Math.floor(allowance / Math.abs(cost) + 1e-6);
      const value = relaxation.values[column];
      found.push({ side: 2 * column + +(cost > 0), bound: (cost > 0 ? -value : value) - steps });
    }
    fixingAccount.calls++;
    fixingAccount.found += found.length;
    return found;
  }

  /** Lets the root's reduced costs fix columns anywhere in the tree, and globally at each better solution. */
  keepRootProof(): void {
    const { engine } = this.relaxation;
    if (this.fixingAccount === undefined || engine.proveBound() === -Infinity) return;
    this.domain.boundObjective(engine.proof.terms, engine.proof.constant + this.program.offset);
  }

  /** The share of the integers that are fixed globally. */
  fixedShare(): number {
    const { isDeclaredInteger } = this.lineage;
    const { globalBounds } = this.domain.trail;
    let integers = 0;
    let fixed = 0;
    for (let column = 0; column < isDeclaredInteger.length; column++) {
      integers += isDeclaredInteger[column];
      fixed += isDeclaredInteger[column] & +(globalBounds[2 * column] === -globalBounds[2 * column + 1]);
    }
    this.otherWork += isDeclaredInteger.length;
    return fixed / Math.max(1, integers);
  }
}
