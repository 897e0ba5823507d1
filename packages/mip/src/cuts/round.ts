import { type Engine, type Random, type Steps, WORK_BETWEEN_YIELDS } from "@boundwise/lp/internal";
import type { Probing } from "../domain/probing.ts";
import type { TechniqueRecord } from "../program/ledger.ts";
import type { Workspace } from "../search/workspace.ts";
import { Knapsack, type Rounding } from "./knapsack.ts";
import { Point } from "./point.ts";
import type { CutPool } from "./pool.ts";
import { Sum } from "./sum.ts";
import { tidyCut } from "./tidy.ts";

/** A family of cuts. A new one is one file and one line in `families.ts`. */
export interface Separator {
  readonly name: string;
  /** Offers cuts that every better solution meets, until the round has no budget left for it. */
  separate(round: Round): Steps<void>;
}

const LEAST_VIOLATION = 1e-5;
/** A cut may have this many entries, and this share of the columns more, or as many as a few of the model's rows. */
const LONGEST_CUT = 200;
const LONGEST_CUT_SHARE = 0.15;

/** One round of separation: what a separator is handed, and where it leaves its cuts. */
export class Round {
  readonly point: Point;
  readonly fractional: readonly number[];
  readonly engine: Engine;
  readonly probing: Probing;
  readonly random: Random;
  /** For a separator to add up rows in, for `offerRounded`. */
  readonly rowSum: Sum;
  /** For a separator to write a cut over the columns in, for `offer`. */
  readonly cut: Sum;
  private readonly workspace: Workspace;
  private readonly pool: CutPool;
  private readonly roundings: readonly { rounding: Rounding; account: TechniqueRecord }[];
  private readonly knapsack: Knapsack;
  private readonly longestCut: number;
  private account: TechniqueRecord | undefined;
  private workLimit = 0;
  private nextPause = 0;

  constructor(workspace: Workspace, probing: Probing, pool: CutPool, roundings: Round["roundings"]) {
    const { matrix, rowCount, columnCount } = workspace.program;
    this.workspace = workspace;
    this.point = new Point(workspace, probing);
    this.fractional = workspace.relaxation.fractional;
    this.engine = workspace.relaxation.engine;
    this.probing = probing;
    this.random = workspace.random;
    this.pool = pool;
    this.roundings = roundings;
    this.rowSum = new Sum(this.point.value.length);
    this.cut = new Sum(this.point.columnCount);
    this.knapsack = new Knapsack(this.point);
    this.longestCut = Math.max(LONGEST_CUT + LONGEST_CUT_SHARE * columnCount, (3 * matrix.value.length) / rowCount);
  }

  get hasBudget(): boolean {
    return this.workspace.work + this.point.work < this.workLimit;
  }

  isPauseDue(): boolean {
    const work = this.workspace.work + this.point.work;
    if (work < this.nextPause) return false;
    this.nextPause = work + WORK_BETWEEN_YIELDS;
    return true;
  }

  *run(separator: Separator, account: TechniqueRecord, budget: number): Steps<void> {
    const started = performance.now();
    this.account = account;
    this.workLimit = this.workspace.work + this.point.work + budget;
    this.nextPause = this.workLimit - budget + WORK_BETWEEN_YIELDS;
    yield* separator.separate(this);
    this.workspace.otherWork += this.point.work;
    this.point.work = 0;
    account.calls++;
    account.seconds += (performance.now() - started) / 1000;
  }

  /** Offers `cut <= limit`. Returns whether it is violated and safe. */
  offer(limit: number): boolean {
    const { cut, point } = this;
    let violation = -limit;
    for (let at = 0; at < cut.count; at++) violation += cut.value[cut.index[at]] * point.value[cut.index[at]];
    const row = violation > LEAST_VIOLATION ? tidyCut(cut, limit, point, this.longestCut) : undefined;
    if (row !== undefined) this.pool.add(row, this.account as TechniqueRecord);
    return row !== undefined;
  }

  /** Offers the best rounding of `sign * rowSum <= 0`. */
  offerRounded(sign: number): boolean {
    const { knapsack } = this;
    if (!knapsack.load(this.rowSum, sign)) return false;
    let best = LEAST_VIOLATION;
    let limit = 0;
    let winner: TechniqueRecord | undefined;
    for (const { rounding, account } of this.roundings) {
      account.calls++;
      this.point.work += 100 + 10 * knapsack.count;
      const efficacy = rounding.round(knapsack) ? knapsack.efficacy() : 0;
      if (efficacy <= best) continue;
      best = efficacy;
      winner = account;
      limit = knapsack.writeCut(this.cut);
    }
    if (winner === undefined || !this.offer(limit)) return false;
    winner.found++;
    return true;
  }
}
