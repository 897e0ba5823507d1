import { type BasicSolution, DenseSimplex, Engine, type Outcome, type Steps } from "@boundwise/lp/internal";
import { presolve } from "../presolve/presolve.ts";
import { findBreach, hasCrossedLimits } from "../program/check.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import type { Status } from "../program/status.ts";
import type { Settings } from "./settings.ts";
import type { Standing } from "./standing.ts";

/** A dense tableau is never refactored, so its solution is taken only if it shows no sign of drift. */
const DENSE_TOLERANCE = 1e-8;

/**
 * Solves a program without integers. Presolve only supplies a starting basis: whatever is reported, the simplex method
 * has found it to hold for the program as given.
 */
export function* solveLinear(program: IntegerProgram, settings: Settings, standing: Standing): Steps<Status> {
  if (hasCrossedLimits(program)) return "infeasible";
  const quick = standing.ledger.attempt("dense-tableau", () => solveDensely(program, standing));
  if (quick) return quick;
  const usesPresolve = settings.basis === undefined && standing.ledger.isEnabled("presolve");
  const presolvedBasis = usesPresolve ? yield* solvePresolved(program, settings, standing) : undefined;
  const algorithm = presolvedBasis === undefined ? settings.algorithm : undefined;
  let status = yield* solveFrom(program, { ...settings, basis: settings.basis ?? presolvedBasis, algorithm }, standing);
  // Numerical trouble belongs to one path through the bases, so another path is likely to miss it.
  for (const [attempt, other] of (["dual", "primal"] as const).entries()) {
    if (status !== "numerical-trouble") break;
    status = yield* solveFrom(
      program,
      { basis: undefined, algorithm: other, seed: settings.seed + attempt + 1 },
      standing,
    );
  }
  return status;
}

function* solveFrom(
  program: IntegerProgram,
  start: Pick<Settings, "basis" | "algorithm" | "seed">,
  standing: Standing,
): Steps<Status> {
  const { basis, algorithm, seed } = start;
  const engine = yield* Engine.create(program, seed);
  if (basis !== undefined) engine.setBasis(basis);
  let outcome: Outcome;
  try {
    outcome = yield* standing.effort.run(engine, { algorithm, isCareful: true });
  } finally {
    standing.keepBasis(engine.getBasis());
  }
  if (outcome !== "optimal" && outcome !== "unbounded") return outcome === "cutoff" ? "numerical-trouble" : outcome;
  const solution = engine.solution();
  if (findBreach(program, solution.values) !== null) return "numerical-trouble";
  return outcome === "unbounded" ? outcome : acceptOptimum(solution, standing);
}

function acceptOptimum(solution: BasicSolution, standing: Standing): Status {
  standing.keepBasis(solution.basis);
  standing.accept(solution);
  standing.prove(standing.objective);
  return "optimal";
}

/** Returns nothing if the program does not suit a dense tableau, and false if that could not settle it. */
function solveDensely(program: IntegerProgram, standing: Standing): Status | false | undefined {
  const simplex = DenseSimplex.borrow(program);
  if (simplex === undefined) return undefined;
  const outcome = simplex.solve();
  const solution = outcome === "optimal" ? simplex.solution() : undefined;
  standing.effort.iterations += simplex.tableau.pivots;
  simplex.release();
  if (solution === undefined) return outcome === "infeasible" && outcome;
  return findBreach(program, solution.values, DENSE_TOLERANCE) === null && acceptOptimum(solution, standing);
}

/** An optimal basis of the program, if its reduced form has one. */
function* solvePresolved(
  program: IntegerProgram,
  settings: Settings,
  standing: Standing,
): Steps<Uint8Array | undefined> {
  const presolved = yield* presolve(program, { ledger: standing.ledger, effort: "full" });
  if (typeof presolved === "string") return undefined;
  const engine = yield* Engine.create(presolved.program, settings.seed);
  const outcome = yield* standing.effort.run(engine, { algorithm: settings.algorithm });
  return outcome === "optimal" ? presolved.restoreSolution(engine.solution()).basis : undefined;
}
