/* Solving a problem is a generator that pauses, and asks for models to be solved, so it serves both kinds of call. */
import { OptionError, quote } from "../errors.ts";
import { checkOptionNames } from "../formats/options.ts";
import { Model } from "../model/model.ts";
import { modelData } from "../model/model-data.ts";
import type { AsyncSolveOptions, SolveOptions } from "../solve/options.ts";
import type { Result } from "../solve/result.ts";
import { OPTION_NAMES, toSettings } from "../solve/settings.ts";
import { solve, solveAsync } from "../solve/solve.ts";
import { Turns } from "../solve/turns.ts";

const MODEL_OPTIONS = ["start", "warmStart", "lazyConstraints", "solutionCount"] as const;

/** The options of `solve` that make sense without a model at hand. */
export interface ProblemOptions extends Omit<SolveOptions, (typeof MODEL_OPTIONS)[number]> {
  /** An answer to start from: by name, the count of an item or the start of a task. */
  readonly start?: ReadonlyMap<string, number>;
}

/** The options of a problem that is solved with pauses. */
export interface AsyncProblemOptions extends ProblemOptions, Pick<AsyncSolveOptions, "signal"> {}

/** What the result of a problem has beside its answer. */
export interface ProblemResult extends Result {
  /** The integer program that was built. */
  readonly model: Model;
  /** Why there is no answer, in the problem's own terms, if it is infeasible or unbounded. */
  readonly reason: string | null;
}

interface Request {
  readonly model: Model;
  readonly options: AsyncSolveOptions;
  result?: Result;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a pause is what `Steps` yields
export type Solving<Outcome> = Generator<Request | void, Outcome, void>;

export function* askToSolve(model: Model, options: AsyncSolveOptions): Solving<Result> {
  const request: Request = { model, options };
  yield request;
  return request.result as Result;
}

/** One call's options and its clock. The time limit covers building the model too. */
export class Run {
  readonly options: AsyncProblemOptions;
  private readonly started = performance.now();

  constructor(options: AsyncProblemOptions, isAsync: boolean) {
    const names = OPTION_NAMES.filter(
      (name) => name === "start" || !(MODEL_OPTIONS as readonly string[]).includes(name),
    );
    checkOptionNames("options", options, isAsync ? [...names, "signal"] : names);
    const { start = new Map(), basis: _, ...rest } = options;
    if (!(start instanceof Map) || ![...start.values()].every(Number.isFinite)) {
      throw new OptionError("start", `start must be a Map from names to finite numbers, not ${quote(start)}`);
    }
    const model = new Model();
    toSettings(rest, model, modelData(model), isAsync);
    this.options = options;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get secondsLeft(): number {
    return this.options.signal?.aborted ? 0 : Math.max(0, (this.options.timeLimit ?? Infinity) - this.seconds);
  }

  /** Solves the problem's own model, with the user's options. */
  solve(model: Model, start: SolveOptions["start"]): Solving<Result> {
    return askToSolve(model, { ...this.options, start, timeLimit: this.secondsLeft });
  }
}

export function runBlocking<Outcome>(solving: Solving<Outcome>): Outcome {
  for (let step = solving.next(); ; step = solving.next()) {
    if (step.done) return step.value;
    if (step.value) step.value.result = solve(step.value.model, step.value.options);
  }
}

export async function runWithPauses<Outcome>(solving: Solving<Outcome>): Promise<Outcome> {
  const turns = new Turns();
  for (let step = solving.next(); ; step = solving.next()) {
    if (step.done) return step.value;
    if (step.value) step.value.result = await solveAsync(step.value.model, step.value.options);
    if (turns.isDue) await turns.take();
  }
}
