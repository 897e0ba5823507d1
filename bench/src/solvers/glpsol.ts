import { readFileSync } from "node:fs";
import type { Claim } from "../answer.ts";
import { nativeSolver } from "./native.ts";
import type { Solver } from "./solver.ts";

/** What its log says. The first that fits counts, since the log of a search has the verdict on its relaxation too. */
const VERDICTS: readonly [RegExp, Claim][] = [
  [/TIME LIMIT EXCEEDED/, "limit"],
  [/HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION/, "infeasible"],
  [/HAS (UNBOUNDED|NO DUAL FEASIBLE)/, "infeasible-or-unbounded"],
  [/OPTIMAL (LP )?SOLUTION FOUND|GAP TOLERANCE REACHED/, "optimal"],
];

export const solver: Solver = nativeSolver({
  command: "glpsol",
  read: (model) => ["--freemps", model, "--check"],
  solve: (model, answer, { limit, gap }) => [
    ...["--freemps", model, "--write", answer],
    ...["--mipgap", `${gap}`, "--tmlim", `${Math.ceil(limit)}`],
  ],
  interpret(log, answer) {
    const claim = VERDICTS.find(([words]) => words.test(log))?.[1] ?? "failed";
    if (claim !== "optimal") return { claim };
    // A column's line has its number, its status in the basis if there is a basis, and its value.
    const columns = readFileSync(answer, "utf8").matchAll(/^j \d+ (?:[a-z] )?(\S+)/gm);
    return { claim, values: Float64Array.from(columns, ([, value]) => Number(value)) };
  },
});
