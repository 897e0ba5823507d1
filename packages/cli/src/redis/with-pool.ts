import type { AsyncSolveOptions } from "@boundwise/mip";
import { POOL } from "@boundwise/mip/internal";
import { log, warn } from "../terminal/streams.ts";
import { RedisPool } from "./redis-pool.ts";

/** Runs a solve with the workers of a Redis. Its keys stay only if it may be wanted again: after SIGTERM, or a failed resume. */
export async function withRedisPool<Outcome>(
  url: string,
  resume: string | undefined,
  signal: AbortSignal,
  solve: (options: AsyncSolveOptions) => Promise<Outcome>,
): Promise<Outcome> {
  const pool = await RedisPool.open(url, resume);
  let keepsSolve = resume !== undefined;
  log(`This is solve ${pool.id}. If it is killed, go on with --resume ${pool.id}`);
  if (pool.size === 0) warn("no worker is connected yet, so this process searches alone until one is");
  try {
    const outcome = await solve({ [POOL]: pool } as AsyncSolveOptions);
    keepsSolve = signal.reason === "SIGTERM";
    return outcome;
  } finally {
    await pool.close(keepsSolve);
  }
}
