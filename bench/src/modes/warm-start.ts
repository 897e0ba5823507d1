/** Counts the pivots that a linear program takes from its own optimal basis, as it is and with one bound tightened. */
import { Random } from "@boundwise/lp/internal";
import { readBasis, type SolveOptions, writeBasis } from "@boundwise/mip";
import { modelData, modelFromData } from "@boundwise/mip/internal";
import type { Answer, Settings } from "../answer.ts";
import { findFault } from "../check.ts";
import type { Expected, Instance } from "../corpus.ts";
import type { Heat } from "../heat.ts";
import { type Problem, readProblem } from "../problem.ts";
import { percent, table } from "../report/markdown.ts";
import { solveProblem } from "../solvers/boundwise.ts";
import { median } from "../statistics.ts";

/** A column is worth tightening only if it stands at least this far above its lower bound. */
const LEAST_ROOM = 1e-3;

/** The pivots of each solve of one model. */
interface Trial {
  readonly model: string;
  readonly cold: number;
  readonly again: number;
  readonly tightened: number;
  /** The status once the bound is tightened. */
  readonly outcome: string;
}

/** Prints a report on each heat, and tells whether every solve ended with the right answer. */
export function measureWarmStarts(heats: readonly Heat[]): boolean {
  let allRight = true;
  for (const { set, instances, settings } of heats) {
    const trials: Trial[] = [];
    const failures: string[] = [];
    for (const instance of instances) {
      try {
        trials.push(runTrial(instance, settings));
      } catch (error) {
        failures.push(`- ${instance.name}: ${error instanceof Error ? error.message : error}`);
      }
    }
    console.log(`## Warm starts on ${set}\n\n${report(trials)}\n`);
    if (failures.length > 0) console.log(`### Wrong answers and failures\n\n${failures.join("\n")}\n`);
    allRight &&= failures.length === 0;
  }
  return allRight;
}

function runTrial({ name, path, expected }: Instance, { limit, ...settings }: Settings): Trial {
  const options: SolveOptions = { ...settings, timeLimit: limit };
  const problem = readProblem(path);
  if (problem.program.isInteger.includes(1)) throw new Error("it is not a linear program");
  const { result, answer: cold } = solveProblem(problem, options);
  check("the cold solve", problem, expected, cold);
  if (result.basis === null || cold.values === undefined) throw new Error("it has no optimal basis");

  const basis = readBasis(writeBasis(result.basis, problem.model), problem.model);
  const again = solveProblem(problem, { ...options, basis }).answer;
  check("the solve from its basis", problem, expected, again);

  const changed = tighten(problem, cold.values, new Random(settings.seed));
  const warm = solveProblem(changed, { ...options, algorithm: "dual", basis }).answer;
  check("the tightened solve", changed, solveCold(changed, options), warm);

  const pivots = ({ iterations = 0 }: Answer): number => iterations;
  return { model: name, cold: pivots(cold), again: pivots(again), tightened: pivots(warm), outcome: warm.claim };
}

function check(what: string, problem: Problem, expected: Expected, answer: Answer): void {
  const isFinished = answer.claim !== "limit" && answer.claim !== "failed";
  const fault = isFinished ? findFault(problem, expected, answer, 0) : (answer.note ?? "stopped at the limit");
  if (fault !== null) throw new Error(`${what}: ${fault}`);
}

/** Nobody has published the answer to a tightened model, so a solve from no basis stands in for it. */
function solveCold(problem: Problem, options: SolveOptions): Expected {
  const { status, solution } = solveProblem(problem, options).result;
  if (status !== "optimal" && status !== "infeasible") throw new Error(`the tightened cold solve: ${status}`);
  return { status, objective: solution?.objective ?? null };
}

/** Cuts the optimum off, as a branch would: a random column may go only half as far above its lower bound. */
function tighten(problem: Problem, values: Float64Array, random: Random): Problem {
  const { columnLower } = problem.program;
  const candidates = [...values.keys()].filter((column) => values[column] - columnLower[column] >= LEAST_ROOM);
  if (candidates.length === 0) throw new Error("every column is at its lower bound");
  const column = candidates[Math.floor(random.next() * candidates.length)];
  const value = values[column];
  const room = columnLower[column] > -Infinity ? value - columnLower[column] : Math.max(1, Math.abs(value));
  const program = { ...problem.program, columnUpper: problem.program.columnUpper.with(column, value - room / 2) };
  return { ...problem, program, model: modelFromData({ ...modelData(problem.model), program }) };
}

function report(trials: readonly Trial[]): string {
  const share = ({ cold, tightened }: Trial): number => tightened / Math.max(1, cold);
  const rows = trials.map((trial) => {
    const { model, cold, again, tightened, outcome } = trial;
    return [model, cold, again, tightened, percent(share(trial)), outcome];
  });
  const summary = [trials.length, trials.filter(({ again }) => again === 0).length, percent(median(trials.map(share)))];
  return [
    table(["model", "cold pivots", "from its basis", "one bound tightened", "share of cold", "it is then"], rows),
    table(["models", "take no pivot from their written basis", "median share after tightening"], [summary]),
  ].join("\n\n");
}
