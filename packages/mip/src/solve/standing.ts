import type { SolutionArrays } from "../model/solution.ts";
import type { Effort } from "../program/effort.ts";
import type { Ledger } from "../program/ledger.ts";

/** Where a solve stands, in the terms of the minimised program. It is true at every pause, so any pause can be the end. */
export interface Standing {
  readonly effort: Effort;
  readonly ledger: Ledger;
  solution: SolutionArrays | null;
  objective: number;
  bound: number;
  basis: Uint8Array | null;
  nodes: number;
  openNodes: number;
}
