import type { Model } from "../model/model.ts";
import { Coordinator } from "../parallel/coordinator.ts";
import { POOL, type Pool } from "../parallel/pool.ts";
import { ThreadPool } from "../parallel/thread-pool.ts";
import { Turns } from "../program/turns.ts";
import { Job } from "./job.ts";
import type { AsyncSolveOptions } from "./options.ts";
import type { Result } from "./result.ts";

/** An idle search looks at its signal and its limits this often. */
const MILLISECONDS_OF_REST = 20;

/** As `solve`, but with pauses in which other events are served, and on as many threads as are asked for. */
export async function solveAsync(model: Model, options: AsyncSolveOptions = {}): Promise<Result> {
  const job = new Job(model, options, true);
  const { threads, warn } = job.settings;
  const threadPool = threads === 1 ? undefined : new ThreadPool(threads);
  const pool = (options as { [POOL]?: Pool })[POOL] ?? threadPool;
  const coordinator = pool && new Coordinator(pool, warn);
  const turns = new Turns();
  job.standing.crew = coordinator;
  try {
    for (;;) {
      const status = options.signal?.aborted ? "aborted" : job.advance();
      if (status !== undefined) return job.finish(status);
      const pause = coordinator?.rest(MILLISECONDS_OF_REST) ?? (turns.isDue ? turns.take() : undefined);
      if (pause !== undefined) await pause;
    }
  } finally {
    await threadPool?.close();
  }
}
