/** Builds and solves small models in a loop, as an app does, beside the peers. */
import { setFlagsFromString } from "node:v8";
import { createContext, runInContext, runInNewContext } from "node:vm";
import { rounded, table } from "../report/markdown.ts";
import { SMALL_SOLVERS } from "../small/solvers.ts";
import { KINDS, makeTasks, type Task } from "../small/tasks.ts";
import { timed } from "../solvers/solver.ts";
import { shiftedGeometricMean } from "../statistics.ts";

const SIZES = [5, 10, 20, 35, 50];
const TASKS_PER_CASE = 6;
/** The solvers take turns at each model, and each turn repeats it for at least this long. */
const TURNS = 3;
const MILLISECONDS_PER_TURN = 2;
/** A first solve is stopped at the limit, since some peers hang. A slow one is not repeated. */
const LIMIT_MILLISECONDS = 1000;
const SLOW_MICROSECONDS = 10_000;
const SOLVES_FOR_MEMORY = 100_000;

const NAMES = Object.keys(SMALL_SOLVERS);
const SOLVERS = Object.values(SMALL_SOLVERS);
/** All limited solves share one. V8 looks through every live context in `Array.fill`, so many would slow the solvers. */
const LIMITED_CONTEXT = createContext();

interface Trial {
  readonly objective: number;
  readonly microseconds: number;
}

/** Tells whether all of our answers were those of highs. */
export function measureSmallModels(): boolean {
  const cases = Object.keys(KINDS).flatMap((kind) =>
    SIZES.map((size) => ({ kind, size, tasks: makeTasks(kind, size, TASKS_PER_CASE) })),
  );
  const tasks = cases.flatMap(({ tasks }) => tasks);
  // The first round checks the answers, and warms every solver up.
  const trials = tasks.map((task) => SOLVERS.map((solver, at) => tryOnce(solver, task, NAMES[at] !== "highs")));
  const times = tasks.map((task, at) => timeInTurns(task, trials[at]));
  const meansOf = (rows: number[][]): number[] =>
    NAMES.map((_, solver) =>
      shiftedGeometricMean(
        rows.map((row) => row[solver]),
        0,
      ),
    );
  const ratiosOf = (rows: number[][]): string[] => meansOf(rows).map((mean, _, [ours]) => rounded(ours / mean));
  const isLinear = (at: number): boolean => tasks[at].type === "continuous";
  const misses = NAMES.map(
    (_, solver) =>
      trials.filter((row) => !(Math.abs(row[solver].objective / row[NAMES.indexOf("highs")].objective - 1) < 1e-6))
        .length,
  );
  console.log("## Small models\n\nMicroseconds to build and solve one, as geometric means.\n");
  console.log(
    table(
      ["kind", "variables", ...NAMES],
      [
        ...cases.map(({ kind, size }, at) => [
          kind,
          size,
          ...meansOf(times.slice(at * TASKS_PER_CASE, (at + 1) * TASKS_PER_CASE)).map(rounded),
        ]),
        ["all", "", ...meansOf(times).map(rounded)],
        ["our time / its time", "", ...ratiosOf(times)],
        ["the same, linear only", "", ...ratiosOf(times.filter((_, at) => isLinear(at)))],
        ["the same, integer only", "", ...ratiosOf(times.filter((_, at) => !isLinear(at)))],
        [`wrong or unfinished, of ${tasks.length}`, "", ...misses],
      ],
    ),
  );
  const memory = followMemory(tasks.filter((_, at) => times[at][0] < SLOW_MICROSECONDS));
  console.log(`\nMegabytes in use after each fifth of ${SOLVES_FOR_MEMORY} solves: ${memory.join(", ")}`);
  return misses[0] === 0;
}

/** WebAssembly that is stopped halfway cannot be used again, so highs runs without a limit. */
function tryOnce(solver: (task: Task) => number, task: Task, isLimited: boolean): Trial {
  const run = (): [number, number] => timed(() => solver(task));
  LIMITED_CONTEXT.run = run;
  try {
    const [objective, seconds] = isLimited
      ? runInContext("run()", LIMITED_CONTEXT, { timeout: LIMIT_MILLISECONDS })
      : run();
    return { objective, microseconds: 1e6 * seconds };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return { objective: Number.NaN, microseconds: 1000 * LIMIT_MILLISECONDS };
  }
}

function timeInTurns(task: Task, trials: readonly Trial[]): number[] {
  const turns = Array.from({ length: TURNS }, (_, turn) =>
    SOLVERS.map((solver, at) => {
      const { objective, microseconds } = trials[at];
      // A first solve may be slow only because it was cold, so each that ended gets one more turn.
      return Number.isNaN(objective) || (microseconds > SLOW_MICROSECONDS && turn > 0)
        ? microseconds
        : timeTurn(solver, task);
    }),
  );
  return SOLVERS.map((_, at) => Math.min(...turns.map((turn) => turn[at])));
}

function timeTurn(solver: (task: Task) => number, task: Task): number {
  const started = performance.now();
  let solves = 0;
  for (; performance.now() - started < MILLISECONDS_PER_TURN; solves++) solver(task);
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
