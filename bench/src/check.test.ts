import { readModel } from "@boundwise/mip";
import { describe, expect, test } from "vitest";
import { findFault } from "./check.ts";
import { toProblem } from "./problem.ts";

// The optimum is 11, at x = 3 and y = 1. Answers are given for the minimised program, where it is -11.
const problem = toProblem(
  readModel("Maximize\n 3 x + 2 y\nSubject To\n c: x + y <= 4\nBounds\n x <= 3\nGeneral\n x\nEnd"),
);
const expected = { status: "optimal", objective: 11 };

const point = (x, y) => ({ values: Float64Array.of(x, y), objective: -3 * x - 2 * y });
const judge = (answer, gap = 0) => findFault(problem, expected, { claim: "optimal", ...answer }, gap);

describe("the benchmark's judge", () => {
  test("passes the optimum, a stop within the gap, and an honest stop at a limit", () => {
    expect(judge({ ...point(3, 1), bound: -11 })).toBeNull();
    expect(judge(point(2, 2), 0.2)).toBeNull();
    expect(judge({ claim: "limit", ...point(0, 0), bound: -12 })).toBeNull();
  });

  test.each([
    [point(4, 0), "outside its bounds"],
    [point(3, Number.NaN), "outside its bounds"],
    [point(2.5, 1), "not whole"],
    [point(3, 1.001), "row c is broken"],
    [{ ...point(2, 2), objective: -11 }, "not the one that it reports"],
    [point(2, 2), "calls 10 optimal"],
    [{ claim: "limit", bound: -10.5 }, "cuts off the optimum"],
    [{ claim: "infeasible" }, "says infeasible"],
    [{}, "gives no solution"],
  ])("catches fault %#", (answer, fault) => {
    expect(judge(answer)).toContain(fault);
  });

  test("lets a point overrule a listing as infeasible only within the absolute tolerance", () => {
    const listed = { status: "infeasible", objective: null };
    expect(findFault(problem, listed, { claim: "optimal", ...point(3, 1 + 5e-7) }, 0)).toBeNull();
    expect(findFault(problem, listed, { claim: "optimal", ...point(3, 1 + 2e-6) }, 0)).toContain("row c");
  });
});
