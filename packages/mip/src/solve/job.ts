/* Drives a solve. Only here does the clock steer anything, so one seed always gives one search. */
import { plainBasis, type Steps } from "@boundwise/lp/internal";
import { hasLogic, inSense } from "../model/features.ts";
import type { Model } from "../model/model.ts";
import { type ModelData, modelData } from "../model/model-data.ts";
import { ArraySolution, type Solution, type SolutionArrays } from "../model/solution.ts";
import { Effort } from "../program/effort.ts";
import { relativeGap } from "../program/gap.ts";
import { Ledger } from "../program/ledger.ts";
import type { Status } from "../program/status.ts";
import { TreeRecorder } from "../tree/recorder.ts";
import { SearchTree } from "../tree/search-tree.ts";
import { warnOfDangerousRanges } from "./dangerous-ranges.ts";
import { solveModel } from "./objectives.ts";
import type { AsyncSolveOptions } from "./options.ts";
import type { Progress, Result } from "./result.ts";
import { type Settings, toSettings } from "./settings.ts";
import { SolveResult } from "./solve-result.ts";
import { Standing } from "./standing.ts";

const SECONDS_BETWEEN_REPORTS = 0.1;

export class Job {
  readonly settings: Settings;
  readonly standing: Standing;
  private readonly started = performance.now();
  private readonly model: Model;
  private readonly data: ModelData;
  private readonly steps: Steps<Status>;
  private nextReport = SECONDS_BETWEEN_REPORTS;
  private reportedImprovements = 0;

  constructor(model: Model, options: AsyncSolveOptions, isAsync: boolean) {
    const data = modelData(model);
    const settings = toSettings(options, model, data, isAsync);
    this.model = model;
    this.data = data;
    this.settings = settings;
    warnOfDangerousRanges(data, settings.warn);
    this.standing = new Standing(
      data.program,
      new Effort(settings.iterationLimit, settings.pivoting),
      new Ledger(settings.disabled),
      (arrays) => settings.onSolution?.(this.toSolution(arrays), this.progress()),
    );
    if (settings.tree || settings.onNode !== undefined) {
      this.standing.recorder = new TreeRecorder({
        sense: data.sense,
        columnNames: data.columnNames,
        effort: this.standing.effort,
        clock: () => this.seconds,
        nodeLimit: settings.treeLimit,
        onNode: settings.onNode,
      });
    }
    this.steps = solveModel(data, settings, this.standing);
  }

  private get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Runs to the next pause, and returns a status once the solve is over. */
  advance(): Status | undefined {
    const { standing } = this;
    const { timeLimit, solutionLimit, onProgress } = this.settings;
    if (timeLimit < Infinity && this.seconds >= timeLimit) return "time-limit";
    if (standing.improvements >= solutionLimit) return "solution-limit";
    const step = this.steps.next();
    const hasImproved = standing.improvements > this.reportedImprovements && standing.nodes > 0;
    if (onProgress !== undefined && (hasImproved || this.seconds >= this.nextReport)) {
      this.reportedImprovements = standing.improvements;
      this.nextReport = this.seconds + SECONDS_BETWEEN_REPORTS;
      onProgress(this.progress());
    }
    return step.done ? step.value : undefined;
  }

  finish(status: Status): Result {
    const { standing, data } = this;
    this.steps.return(status);
    const { objective, bound, gap, seconds, nodes, iterations } = this.progress();
    const { plain, tree } = this.settings;
    const stats = { seconds, nodes, iterations };
    const techniques = standing.ledger.records();
    const record = standing.recorder?.finish({ name: data.name, status, objective, bound, stats, plain, techniques });
    const found = standing.pool?.entries ?? (standing.solution === null ? [] : [standing.solution]);
    return new SolveResult(data, {
      status,
      solutions: found.map((arrays) => this.toSolution(arrays)),
      bound,
      gap,
      basis: standing.basis && !hasLogic(data.features) ? plainBasis(standing.basis, data.program.columnCount) : null,
      stats,
      techniques,
      tree: tree && record ? new SearchTree(record) : null,
    });
  }

  /** Prices belong to one objective, and to the rows as the user wrote them. */
  private toSolution(arrays: SolutionArrays): Solution {
    const { features } = this.data;
    const isPriced = !features?.laterObjectives.length && !hasLogic(features);
    return new ArraySolution(this.model, this.data, isPriced ? arrays : { values: arrays.values });
  }

  private progress(): Progress {
    const { objective, nodes, openNodes, effort } = this.standing;
    const { sense } = this.data;
    const bound = Math.min(this.standing.bound, objective);
    const gap = relativeGap(objective, bound);
    return {
      objective: Number.isFinite(objective) ? inSense(sense, objective) : null,
      bound: Number.isFinite(bound) ? inSense(sense, bound) : null,
      gap: Number.isFinite(gap) ? gap : null,
      seconds: this.seconds,
      nodes,
      openNodes,
      iterations: effort.iterations,
    };
  }
}
