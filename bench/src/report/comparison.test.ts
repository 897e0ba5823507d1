import { expect, test } from "vitest";
import { compare } from "./comparison.ts";

const run = (claim, seconds, limit = 15, fault = null) => ({ claim, seconds, fault, settings: { limit } });

test("an unsolved or wrong model counts as the limit", () => {
  const comparison = compare(
    [
      { ours: run("optimal", 0), theirs: run("optimal", 3) },
      { ours: run("optimal", 1, 15, "wrong"), theirs: run("limit", 16) },
    ],
    1,
  );
  expect(comparison).toMatchObject({ oursSolved: 1, theirsSolved: 1, ratioWhereTheySolve: 0 });
  expect(comparison.ratio).toBeCloseTo((Math.sqrt(1 * 16) - 1) / (Math.sqrt(4 * 16) - 1));
  expect(comparison.unfinished).toHaveLength(1);
});

test("two solvers with different limits are both held to the shorter", () => {
  const comparison = compare([{ ours: run("optimal", 5), theirs: run("limit", 2, 2) }], 1);
  expect(comparison).toMatchObject({ limits: [2], oursSolved: 0, ratio: 1, unfinished: [] });
});
