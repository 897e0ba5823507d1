/** Times whole processes from a cold start: the boundwise command, and a script that loads highs. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMMAND } from "../command.ts";
import type { Instance } from "../corpus.ts";
import { readUnzipped } from "../problem.ts";
import { rounded, table } from "../report/markdown.ts";
import { timed } from "../solvers/solver.ts";
import { median } from "../statistics.ts";

const RUNS = 21;
const OBJECTIVE_TOLERANCE = 1e-6;

// This is relative to the built benchmark.
const HIGHS_SCRIPT = fileURLToPath(new URL("highs-script.js", import.meta.url));

export function measureStartUp(instances: readonly Instance[]): void {
  const folder = mkdtempSync(join(tmpdir(), "boundwise-bench-"));
  try {
    const rows = instances.map((instance) => measure(instance, join(folder, "model.mps")));
    console.log(`## Start-up\n\nWhole processes, taking turns; the median of ${RUNS} runs.\n`);
    console.log(table(["model", "boundwise solve s", "highs script s", "ratio"], rows));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measure({ name, path, expected }: Instance, copy: string): string[] {
  writeFileSync(copy, readUnzipped(path));
  const run = (words: string[]): number => {
    const [output, seconds] = timed(() => execFileSync(process.execPath, words, { encoding: "utf8" }));
    const error = Math.abs(JSON.parse(output).objective / (expected.objective ?? Number.NaN) - 1);
    if (!(error <= OBJECTIVE_TOLERANCE)) throw new Error(`${words[0]} did not reach the optimum of ${name}`);
    return seconds;
  };
  const pairs = Array.from({ length: RUNS }, () => [
    run([COMMAND, "solve", copy, "--json", "--quiet"]),
    run([HIGHS_SCRIPT, copy]),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return [name, rounded(ours), rounded(theirs), rounded(ours / theirs)];
}
