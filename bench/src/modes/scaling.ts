/** Times the command on files of two sizes, up to its first pivot, to show how reading and presolve grow. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeModel } from "@boundwise/mip";
import { COMMAND } from "../command.ts";
import { rounded, table } from "../report/markdown.ts";
import { timed } from "../solvers/solver.ts";
import { median } from "../statistics.ts";
import { buildPackingModel } from "./building.ts";

/** As MPS, the largest is near the limit on bytes. The smallest stands for the cost of starting, which is taken off. */
const SIZES = [200, 2e5, 2e6];
const RUNS = 3;
const PRINT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function measure(path: string): [seconds: number, megabytes: number] {
  const words = ["--import", PRINT_MEMORY, COMMAND, "solve", path, "--quiet", "--iteration-limit", "0"];
  const runs = Array.from({ length: RUNS }, () =>
    timed(() => spawnSync(process.execPath, words, { encoding: "utf8" })),
  );
  const unfinished = runs.find(([{ stdout }]) => !/iteration-limit|optimal/.test(stdout));
  if (unfinished !== undefined) throw new Error(unfinished[0].stderr);
  return [median(runs.map(([, seconds]) => seconds)), median(runs.map(([{ stderr }]) => Number(stderr) / 1024))];
}

export function measureScaling(): boolean {
  const folder = mkdtempSync(join(tmpdir(), "boundwise-bench-"));
  try {
    const rows = (["mps", "lp", "json"] as const).map((format) => {
      const [start, small, large] = SIZES.map((size) => {
        const path = join(folder, `model.${format}`);
        writeFileSync(path, writeModel(buildPackingModel(size), { format }));
        return measure(path);
      });
      const figures = [0, 1].flatMap((at) => [large[at], (large[at] - start[at]) / (small[at] - start[at])]);
      return [format, ...figures.map(rounded)];
    });
    console.log(`## Reading and presolve\n\n${SIZES[2]} nonzeros, against a tenth as many.\n`);
    console.log(table(["format", "seconds", "times", "peak MB", "times"], rows));
    return true;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
