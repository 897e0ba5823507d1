import type { Model } from "../model/model.ts";
import { Job } from "./job.ts";
import type { AsyncSolveOptions, SolveOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { nextTurn } from "./turn.ts";

/** `solveAsync` lets the event loop turn this often, which is once in each frame of a page. */
const SECONDS_BETWEEN_TURNS = 0.012;

/** Solves a model. Whatever the outcome, it is a status; only misuse, or a callback, throws. */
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
  for (let turnDue = SECONDS_BETWEEN_TURNS; ; ) {
    const status = options.signal?.aborted ? "aborted" : job.advance();
    if (status !== undefined) return job.finish(status);
    if (job.seconds < turnDue) continue;
    await nextTurn();
    turnDue = job.seconds + SECONDS_BETWEEN_TURNS;
  }
}
