import { readFileSync } from "node:fs";
import type { Claim } from "../answer.ts";
import { nativeSolver } from "./native.ts";
import type { Solver } from "./solver.ts";

/** How the first line of its text file starts. */
const VERDICTS: readonly [RegExp, Claim][] = [
  [/^Optimal/, "optimal"],
  [/^(Integer )?infeasible/i, "infeasible"],
  [/^Unbounded/, "unbounded"],
  [/^Stopped on (time|iterations)/, "limit"],
];

export const solver: Solver = nativeSolver({
  command: "cbc",
  read: (model) => [model, "-quit"],
  solve: (model, answer, { limit, gap }) => [
    ...[model, "-log", "0", "-ratioGap", `${gap}`, "-timeMode", "elapsed", "-seconds", `${limit}`, "-solve"],
    ...["-solution", answer, "-saveSolution", `${answer}.binary`],
  ],
  interpret(_, answer) {
    const heading = readFileSync(answer, "utf8");
    const claim = VERDICTS.find(([start]) => start.test(heading))?.[1] ?? "failed";
    return { claim, values: claim === "optimal" ? readValues(`${answer}.binary`) : undefined };
  },
});

/** The text has too few digits to check. This file has two counts, the objective, two arrays of rows, then the values. */
function readValues(path: string): Float64Array {
  const bytes = readFileSync(path);
  const first = 16 + 16 * bytes.readInt32LE(0);
  return Float64Array.from({ length: bytes.readInt32LE(4) }, (_, column) => bytes.readDoubleLE(first + 8 * column));
}
