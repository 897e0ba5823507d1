/** Measures how long solveAsync keeps the event loop waiting, which is also how late an abort can be. */
import { solveAsync } from "@boundwise/mip";
import type { Heat } from "../heat.ts";
import { type Problem, readProblem } from "../problem.ts";
import { rounded, table } from "../report/markdown.ts";
import { median } from "../statistics.ts";

const SECONDS_PER_MODEL = 2;
const LATE_MILLISECONDS = 100;

export async function measurePauses(heats: readonly Heat[]): Promise<boolean> {
  const rows = [];
  for (const { set, instances } of heats) {
    const waits: number[] = [];
    for (const { path } of instances) waits.push(await longestWait(readProblem(path)));
    const late = instances.flatMap(({ name }, at) =>
      waits[at] > LATE_MILLISECONDS ? `${name} ${rounded(waits[at])}` : [],
    );
    rows.push([set, rounded(median(waits)), rounded(Math.max(...waits)), late.join(", ")]);
  }
  console.log(`## Pauses\n\nThe longest wait of each model in its first ${SECONDS_PER_MODEL} s, in milliseconds.\n`);
  console.log(table(["set", "median", "most", `over ${LATE_MILLISECONDS}`], rows));
  return true;
}

async function longestWait({ model }: Problem): Promise<number> {
  let last = performance.now();
  let longest = 0;
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await solveAsync(model, { timeLimit: SECONDS_PER_MODEL });
  clearInterval(timer);
  tick();
  return longest;
}
