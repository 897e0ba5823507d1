import type { Model } from "../model/model.ts";
import { Job } from "./job.ts";
import type { AsyncSolveOptions, SolveOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { Turns } from "./turns.ts";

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
  const turns = new Turns();
  for (;;) {
    const status = options.signal?.aborted ? "aborted" : job.advance();
    if (status !== undefined) return job.finish(status);
    if (turns.isDue) await turns.take();
  }
}
