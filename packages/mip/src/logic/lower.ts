/*
 * Logic as an integer program. A condition that can be broken only by a modest amount becomes a row, with that amount as
 * its big M. Any other gets a slack behind a gate, which the search enforces by branching.
 */
import type { Steps } from "@boundwise/lp/internal";
import type { Features } from "../model/features.ts";
import { ProgramExtension } from "../program/extension.ts";
import type { Gate } from "../program/gates.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { withWholeBounds } from "../program/whole-bounds.ts";
import { type Condition, type Helper, listConditions } from "./conditions.ts";
import { Ranges } from "./ranges.ts";

/** Beyond this, the integrality tolerance would let a whole unit through a closed row. */
const LARGEST_BIG_M = 1e6;

/** A program whose first columns and rows are the model's, and the gates that its solutions must also respect. */
export interface Lowered {
  readonly program: IntegerProgram;
  readonly gates: readonly Gate[];
  /** What each column after the model's stands for. The slacks of gates come after those. */
  readonly helpers: readonly Helper[];
}

export function* lowerLogic(given: IntegerProgram, features: Features): Steps<Lowered> {
  const listed = listConditions(given, features);
  const { conditions, helpers } = listed;
  const program = withWholeBounds(listed.program);
  yield;
  const gated = restate(program, conditions, () => Infinity);
  const ranges = new Ranges(gated.program, gated.gates);
  yield* ranges.narrow(() => conditions.every((condition) => ranges.excess(condition) <= LARGEST_BIG_M));
  return { ...restate(program, conditions, (condition) => ranges.excess(condition)), helpers };
}

/** `excess` gives the most by which any solution breaks a condition. */
function restate(
  program: IntegerProgram,
  conditions: readonly Condition[],
  excess: (condition: Condition) => number,
): Omit<Lowered, "helpers"> {
  const extension = new ProgramExtension(program);
  const gates: Gate[] = [];
  for (const condition of conditions) {
    const { index, value, limit, binary, closing } = condition;
    const most = excess(condition);
    if (most <= LARGEST_BIG_M) {
      extension.addRow([...index, binary], [...value, closing === 1 ? most : -most], -Infinity, limit + closing * most);
    } else {
      const slack = extension.addColumn(0, most, false);
      extension.addRow([...index, slack], [...value, -1], -Infinity, limit);
      gates.push({ binary, closing, slack });
    }
  }
  return { program: extension.finish(), gates };
}
