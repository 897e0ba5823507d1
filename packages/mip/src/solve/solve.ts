import type { Model } from "../model/model.ts";
import { Job } from "./job.ts";
import type { SolveOptions } from "./options.ts";
import type { Result } from "./result.ts";

/** Solves a model. Whatever the outcome, it is a status; only misuse, or a callback, throws. */
export function solve(model: Model, options: SolveOptions = {}): Result {
  const job = new Job(model, options, false);
  for (;;) {
    const status = job.advance();
    if (status !== undefined) return job.finish(status);
  }
}
