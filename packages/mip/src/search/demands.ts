import type { Gate } from "../program/gates.ts";
import type { LazyRows } from "./lazy-rows.ts";
import type { SolutionPool } from "./solution-pool.ts";

/** What a search is asked for beyond the best point of its program. Columns are those of the program as given. */
export interface Demands {
  readonly gates?: readonly Gate[] | undefined;
  readonly lazyRows?: LazyRows | undefined;
  readonly pool?: SolutionPool | undefined;
  /** The search branches first on the columns where this is highest. */
  readonly priorities?: Float64Array | undefined;
}

/** Whether the optimum of the program alone may not be the answer, so that no technique may drop a feasible point. */
export function needsEveryPoint({ gates, lazyRows, pool }: Demands): boolean {
  return (gates !== undefined && gates.length > 0) || lazyRows !== undefined || pool !== undefined;
}
