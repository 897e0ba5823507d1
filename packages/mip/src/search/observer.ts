import type { Lineage } from "./lineage.ts";
import type { Node, NodeOutcome } from "./node.ts";
import type { Workspace } from "./workspace.ts";

/** Hears what a search does, and cannot steer it. Objectives are those of the minimised program. */
export interface SearchObserver {
  /** A new root, after presolve or a restart. The lineage names the columns of the nodes below it. */
  rootOpened?(lineage: Lineage): void;
  /** The basis of the first relaxation, as one of the program as given. */
  rootSolved?(basis: Uint8Array): void;
  /** `objective` is that of the node's relaxation, where one was solved. */
  nodeVisited?(node: Node, outcome: NodeOutcome, objective: number | null, iterations: number): void;
  solutionFound?(values: Float64Array, objective: number): void;
  /** After each step that may rule solutions out. The known-optimum check listens here. */
  stepTaken?(step: string, workspace: Workspace): void;
  /** No solution is below `bound`. */
  boundProved?(bound: number, openNodes: number): void;
}
