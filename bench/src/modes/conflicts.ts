/** Explains each infeasible model, and has highs confirm that the reported set alone is infeasible. */
import { keepMembers } from "@boundwise/lp/internal";
import { type Conflict, explain } from "@boundwise/mip";
import { listInstances } from "../corpus.ts";
import { type Problem, readProblem } from "../problem.ts";
import { rounded, table } from "../report/markdown.ts";
import { solver as highs } from "../solvers/highs.ts";
import { timed } from "../solvers/solver.ts";

const TIME_LIMIT = 60;

export function measureConflicts(corpus: string): boolean {
  const results = listInstances(corpus, "infeasible").map(({ name, path }) => {
    const problem = readProblem(path);
    const [{ conflict, repair }, seconds] = timed(() => explain(problem.model, { timeLimit: TIME_LIMIT }));
    return { name, problem, conflict, repair, seconds, claim: conflict && judge(problem, conflict) };
  });
  const rows = results.map(({ name, problem, conflict, repair, seconds, claim }) => [
    name,
    `${conflict?.constraints.length} of ${problem.program.rowCount}`,
    conflict?.bounds.length ?? "-",
    conflict?.isMinimal ? "yes" : "no",
    claim ?? "-",
    repair ? rounded(repair.total) : "-",
    rounded(seconds),
  ]);
  console.log(
    `## Conflicts\n\n${table(["model", "constraints", "bounds", "minimal", "highs says", "repair", "seconds"], rows)}`,
  );
  console.log(`\nhighs confirms ${results.filter(({ claim }) => claim === "infeasible").length} of ${results.length}.`);
  return results.every(({ conflict }) => conflict !== null);
}

/** What highs says of a set. Where its simplex method reaches no verdict, its interior-point method is asked. */
export function judge(problem: Problem, { constraints, bounds }: Conflict): string {
  const { program, rowNames, columnNames } = problem;
  const members = [
    ...constraints.map((name) => rowNames.indexOf(name)),
    ...bounds.map(({ variable, side }) => program.rowCount + 2 * columnNames.indexOf(variable) + +(side === "upper")),
  ];
  const subset = { ...problem, program: keepMembers(program, members) };
  const ask = (usesInteriorPoint: boolean): string =>
    highs(subset, { limit: TIME_LIMIT, gap: 0, seed: 0, disable: [], usesInteriorPoint })().claim;
  const claim = ask(false);
  return claim === "failed" ? ask(true) : claim;
}
