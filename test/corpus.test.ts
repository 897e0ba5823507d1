import { describe, expect, it } from "vitest";
import { findFault } from "../bench/src/check.ts";
import { listInstances } from "../bench/src/corpus.ts";
import { readProblem } from "../bench/src/problem.ts";
import { solveProblem } from "../bench/src/solvers/boundwise.ts";

const corpus = process.env.BOUNDWISE_CORPUS;
const modelsOf = (set) => (corpus ? listInstances(corpus, set).filter(({ path }) => !path.endsWith(".json")) : []);

// Limits are in pivots, so the outcome is the same on any machine. They keep the largest models short.
describe.skipIf(!corpus).each([
  { set: "netlib", options: {}, leastSolved: 91 },
  { set: "netlib", options: { algorithm: "primal", iterationLimit: 20_000 }, leastSolved: 86 },
  { set: "infeasible", options: {}, leastSolved: 29 },
  { set: "infeasible", options: { algorithm: "primal" }, leastSolved: 29 },
  { set: "edge", options: { nodeLimit: 1000 }, leastSolved: 8 },
  { set: "applied", options: { iterationLimit: 30_000 }, leastSolved: 20 },
  { set: "miplib3", options: { iterationLimit: 20_000, gap: 1e-4 }, leastSolved: 30 },
])("$set with $options", ({ set, options, leastSolved }) => {
  let solved = 0;
  it.each(modelsOf(set))("has no wrong answer on $name", ({ path, expected }) => {
    const problem = readProblem(path);
    const { answer } = solveProblem(problem, options);
    expect(findFault(problem, expected, answer, options.gap ?? 0)).toBeNull();
    expect(answer.claim).not.toBe("failed");
    solved += +(answer.claim !== "limit");
  });

  it(`has at least ${leastSolved} solved`, () => expect(solved).toBeGreaterThanOrEqual(leastSolved));
});
