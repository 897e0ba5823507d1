/** Builds and solves small models in a loop, as an app does, beside the peers. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { rounded, table } from "../report/markdown.ts";
import { SMALL_SOLVERS } from "../small/solvers.ts";
import { KINDS, makeTasks, type Task } from "../small/tasks.ts";
import { median, shiftedGeometricMean } from "../statistics.ts";

const SIZES = [5, 10, 20, 35, 50];
const TASKS_PER_CASE = 10;
/** The solvers take turns, and each turn repeats the tasks for at least this long. The first turn is a warm-up. */
const TURNS = 4;
const MILLISECONDS_PER_TURN = 40;
const SOLVES_FOR_MEMORY = 100_000;

const NAMES = Object.keys(SMALL_SOLVERS);

/** Tells whether all of our answers were those of highs. */
export function measureSmallModels(): boolean {
  const cases = Object.keys(KINDS).flatMap((kind) =>
    SIZES.map((size) => ({ kind, size, tasks: makeTasks(kind, size, TASKS_PER_CASE) })),
  );
  const allTasks = cases.flatMap(({ tasks }) => tasks);
  const answers = NAMES.map((name) => allTasks.map(SMALL_SOLVERS[name]));
  const truths = answers[NAMES.indexOf("highs")];
  const wrong = answers.map(
    (own) => own.filter((objective, at) => !(Math.abs(objective / truths[at] - 1) < 1e-6)).length,
  );
  const times = cases.map(({ tasks }) => timeInTurns(tasks));
  const means = NAMES.map((_, solver) =>
    shiftedGeometricMean(
      times.map((row) => row[solver]),
      0,
    ),
  );
  console.log("## Small models\n\nMicroseconds to build and solve one.\n");
  console.log(
    table(
      ["kind", "variables", ...NAMES],
      [
        ...cases.map(({ kind, size }, at) => [kind, size, ...times[at].map(rounded)]),
        ["geometric mean", "", ...means.map(rounded)],
        ["our time / its time", "", ...means.map((mean) => rounded(means[0] / mean))],
        [`differ from highs, of ${allTasks.length}`, "", ...wrong],
      ],
    ),
  );
  console.log(
    `\nMegabytes in use after each fifth of ${SOLVES_FOR_MEMORY} solves: ${followMemory(allTasks).join(", ")}`,
  );
  return wrong[0] === 0;
}

function timeInTurns(tasks: readonly Task[]): number[] {
  const turns = Array.from({ length: TURNS }, () => NAMES.map((name) => timeTurn(SMALL_SOLVERS[name], tasks)));
  return NAMES.map((_, solver) => median(turns.slice(1).map((turn) => turn[solver])));
}

function timeTurn(solver: (task: Task) => number, tasks: readonly Task[]): number {
  const started = performance.now();
  let solves = 0;
  for (; performance.now() - started < MILLISECONDS_PER_TURN; solves += tasks.length)
    for (const task of tasks) solver(task);
  return (1000 * (performance.now() - started)) / solves;
}

function followMemory(tasks: readonly Task[]): string[] {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  return Array.from({ length: 5 }, () => {
    for (let solve = 0; solve < SOLVES_FOR_MEMORY / 5; solve++) SMALL_SOLVERS.boundwise(tasks[solve % tasks.length]);
    // The second collection waits for the buffers that the first has freed.
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return ((heapUsed + arrayBuffers) / 1e6).toFixed(1);
  });
}
