/* A model as a run of programs: one for each objective, with the objectives before it held at their optima. */
import { BASIC, type Steps } from "@boundwise/lp/internal";
import { lowerLogic } from "../logic/lower.ts";
import { nameColumns } from "../logic/spell-out.ts";
import { type Features, hasLogic, inSense, type LaterObjective } from "../model/features.ts";
import type { ModelData } from "../model/store.ts";
import { UNFAITHFUL_TECHNIQUES } from "../presolve/presolve.ts";
import { objectiveOf } from "../program/check.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { toRow, withRows } from "../program/rows.ts";
import type { Status } from "../program/status.ts";
import { EPSILON } from "../program/tolerances.ts";
import { type Demands, needsEveryPoint } from "../search/demands.ts";
import { SolutionPool } from "../search/solution-pool.ts";
import { solveInteger } from "./integer.ts";
import { solveLinear } from "./linear.ts";
import { askSecondOpinion } from "./second-opinion.ts";
import type { Settings } from "./settings.ts";
import type { Standing } from "./standing.ts";

const PROVEN: readonly Status[] = ["optimal", "gap-limit", "infeasible", "unbounded"];

export function* solveModel(data: ModelData, given: Settings, standing: Standing): Steps<Status> {
  const { features } = data;
  const lowered = hasLogic(features) ? yield* lowerLogic(data.program, features) : undefined;
  const settings = lowered === undefined ? given : { ...given, basis: undefined };
  let program = lowered?.program ?? data.program;
  if (lowered) standing.recorder?.nameColumns(nameColumns(data.columnNames, lowered.helpers, program.columnCount));
  if (settings.relax) program = { ...program, isInteger: new Uint8Array(program.columnCount) };
  const demands: Demands = {
    gates: settings.relax ? undefined : lowered?.gates,
    lazyRows: settings.lazyRows,
    pool: settings.solutionCount > 1 ? createPool(settings.solutionCount, data, program) : undefined,
    priorities: features?.priorities.length ? spreadPriorities(features, program) : undefined,
  };
  standing.pool = demands.pool;
  if (needsEveryPoint(demands)) standing.ledger.disable([...UNFAITHFUL_TECHNIQUES, "dense-tableau", "learning-search"]);
  if (demands.priorities !== undefined) standing.ledger.disable(["dense-tableau"]);

  let status = yield* solveProgram(program, demands, settings, standing);
  if (demands.lazyRows === undefined && demands.pool === undefined && !features?.laterObjectives.length) {
    const verdict = yield* askSecondOpinion(program, demands.gates ?? [], status, standing);
    if (verdict !== undefined) return standing.overrule(verdict);
  }
  for (const objective of features?.laterObjectives ?? []) {
    if (standing.solution === null || (status !== "optimal" && status !== "gap-limit")) break;
    const { values } = standing.solution;
    const basis = standing.basis ?? undefined;
    standing.isPastFirstObjective = true;
    standing.recorder?.objectiveBegan(objective.sense);
    let outcome: Status = "infeasible";
    let next = program;
    // Holding an objective exactly keeps the values clean. Rounding errors may need it to give a little.
    for (const give of [0, EPSILON]) {
      if (outcome !== "infeasible" && outcome !== "numerical-trouble") break;
      next = holdAndReplace(program, values, give, objective);
      outcome = yield* solveProgram(
        next,
        demands,
        { ...settings, start: { values }, basis: basis && pad(basis, next) },
        standing,
      );
    }
    program = next;
    if (outcome !== "optimal") status = outcome === "infeasible" ? "numerical-trouble" : outcome;
  }
  if (!standing.trustsProofs && PROVEN.includes(status)) return "numerical-trouble";
  if (status === "unbounded") standing.forgetSolutions();
  return status;
}

function solveProgram(
  program: IntegerProgram,
  demands: Demands,
  settings: Settings,
  standing: Standing,
): Steps<Status> {
  return demands.lazyRows !== undefined || program.isInteger.includes(1)
    ? solveInteger(program, demands, settings, standing)
    : solveLinear(program, settings, standing);
}

function createPool(size: number, data: ModelData, program: IntegerProgram): SolutionPool | undefined {
  const isDistinguishing = program.isInteger.slice().fill(0, data.program.columnCount);
  for (const column of data.features?.helpers ?? []) isDistinguishing[column] = 0;
  return isDistinguishing.includes(1) ? new SolutionPool(size, isDistinguishing) : undefined;
}

function spreadPriorities(features: Features, program: IntegerProgram): Float64Array {
  const priorities = new Float64Array(program.columnCount);
  for (const { column, amount } of features.priorities) priorities[column] = amount;
  return priorities;
}

/** A program whose objective has become a row that keeps it as good as at a point, and which has a new objective. */
function holdAndReplace(
  program: IntegerProgram,
  point: Float64Array,
  give: number,
  next: LaterObjective,
): IntegerProgram {
  const level = objectiveOf(program, point) - program.offset;
  const columns = Int32Array.from(program.costs.keys());
  const held = toRow(columns, program.costs, -Infinity, level + give * (1 + Math.abs(level)));
  const costs = new Float64Array(program.columnCount);
  for (const [at, column] of next.columns.entries()) costs[column] = inSense(next.sense, next.coefficients[at]);
  return { ...withRows(program, [held]), costs, offset: inSense(next.sense, next.constant) };
}

function pad(basis: Uint8Array, { columnCount, rowCount }: IntegerProgram): Uint8Array {
  const padded = new Uint8Array(columnCount + rowCount).fill(BASIC);
  padded.set(basis);
  return padded;
}
