/* Drives a solve. Only this file looks at the clock or the signal, so one seed always gives one search. */
import { plainBasis, type Steps } from "@boundwise/lp/internal";
import type { Model } from "../model/model.ts";
import { type ModelData, modelData } from "../model/model-data.ts";
import { createSolution } from "../model/solution.ts";
import { inSense } from "../model/store.ts";
import { Effort } from "../program/effort.ts";
import { relativeGap } from "../program/gap.ts";
import { Ledger } from "../program/ledger.ts";
import { warnOfHugeEntries } from "./huge-entries.ts";
import { solveInteger } from "./integer.ts";
import { solveLinear } from "./linear.ts";
import type { AsyncSolveOptions, SolveOptions } from "./options.ts";
import type { Progress, Result, Status } from "./result.ts";
import { type Settings, toSettings } from "./settings.ts";
import type { Standing } from "./standing.ts";

const SECONDS_BETWEEN_REPORTS = 0.1;
/** `solveAsync` lets the event loop turn this often. */
const SECONDS_BETWEEN_TURNS = 0.04;

/** Solves a model. Whatever the outcome, it is a status; only misuse throws. */
export function solve(model: Model, options: SolveOptions = {}): Result {
  const job = new Job(model, options, false);
  for (;;) {
    const status = job.advance();
    if (status !== undefined) return job.finish(status);
  }
}

/** As `solve`, on the same thread, but with pauses in which other events are served. */
export async function solveAsync(model: Model, options: AsyncSolveOptions = {}): Promise<Result> {
  const job = new Job(model, options, true);
  for (let nextTurn = SECONDS_BETWEEN_TURNS; ; ) {
    const status = options.signal?.aborted ? "aborted" : job.advance();
    if (status !== undefined) return job.finish(status);
    if (job.seconds < nextTurn) continue;
    await new Promise((resume) => setTimeout(resume));
    nextTurn = job.seconds + SECONDS_BETWEEN_TURNS;
  }
}

class Job {
  private readonly started = performance.now();
  private readonly model: Model;
  private readonly data: ModelData;
  private readonly settings: Settings;
  private readonly standing: Standing;
  private readonly steps: Steps<Status>;
  private nextReport = SECONDS_BETWEEN_REPORTS;
  private reportedObjective = Infinity;

  constructor(model: Model, options: AsyncSolveOptions, isAsync: boolean) {
    this.model = model;
    this.data = modelData(model);
    const settings = toSettings(options, this.data, isAsync);
    const { program } = this.data;
    warnOfHugeEntries(this.data, settings.warn);
    this.settings = settings;
    this.standing = {
      effort: new Effort(settings.iterationLimit),
      ledger: new Ledger(settings.disabled),
      solution: null,
      objective: Infinity,
      bound: -Infinity,
      basis: null,
      nodes: 0,
      openNodes: 0,
    };
    this.steps =
      !settings.relax && program.isInteger.includes(1)
        ? solveInteger(this.data, settings, this.standing)
        : solveLinear({ ...program, isInteger: new Uint8Array(program.columnCount) }, settings, this.standing);
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Runs to the next pause, and returns a status once the solve is over. */
  advance(): Status | undefined {
    if (this.seconds >= this.settings.timeLimit) return "time-limit";
    const step = this.steps.next();
    const { onProgress } = this.settings;
    const hasImproved = this.standing.objective < this.reportedObjective && this.standing.nodes > 0;
    if (onProgress !== undefined && (hasImproved || this.seconds >= this.nextReport)) {
      this.reportedObjective = this.standing.objective;
      this.nextReport = this.seconds + SECONDS_BETWEEN_REPORTS;
      onProgress(this.progress());
    }
    return step.done ? step.value : undefined;
  }

  finish(status: Status): Result {
    const { standing, data } = this;
    this.steps.return(status);
    const { bound, gap, seconds, nodes, iterations } = this.progress();
    return {
      status,
      solution: standing.solution && createSolution(this.model, data, standing.solution),
      bound,
      gap,
      basis: standing.basis && plainBasis(standing.basis, data.program.columnCount),
      stats: { seconds, nodes, iterations },
      techniques: standing.ledger.records(),
    };
  }

  private progress(): Progress {
    const { objective, nodes, openNodes, effort } = this.standing;
    const bound = Math.min(this.standing.bound, objective);
    const shown = (value: number): number | null => (Number.isFinite(value) ? inSense(this.data.sense, value) : null);
    const gap = relativeGap(objective, bound);
    return {
      objective: shown(objective),
      bound: shown(bound),
      gap: Number.isFinite(gap) ? gap : null,
      seconds: this.seconds,
      nodes,
      openNodes,
      iterations: effort.iterations,
    };
  }
}
