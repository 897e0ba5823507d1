import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { workFolder } from "./command.ts";

const MODEL =
  "Maximize\n 3 x + y + n\nSubject To\n mix: 0.1 x + 0.2 y <= 0.3\n big: 10000000000000000 n + y - 10000000000000000 m <= 0\nBounds\n y <= 5\nGeneral\n n m\nEnd";

function check(solution, flags = "", model = MODEL) {
  const { run, path } = workFolder();
  writeFileSync(path("given.sol"), solution);
  const { status, stdout } = run(`check - given.sol --json ${flags}`.trim(), model);
  return { status, ...JSON.parse(stdout) };
}

describe("check", () => {
  it("passes what doubles would fail, and fails what they would pass", () => {
    expect(check("x 1\ny 1\nm 1", "--tolerance 0")).toMatchObject({
      status: 0,
      feasible: true,
      objective: 4,
      largestViolation: 0,
    });
    expect(check("y 0.5\nn 1\nm 1")).toMatchObject({
      status: 1,
      violations: [{ kind: "constraint", name: "big", amount: 0.5 }],
    });
  });

  it("lists every kind of violation, the largest first", () => {
    const model =
      "Minimize\n a\nSubject To\n on: b = 1 -> a >= 9\n off: c = 1 -> a >= 99\nBounds\n a <= 1\n 5 <= s <= 8\nBinary\n b c\nGeneral\n n\nSemi-continuous\n s\nSOS\n pair: S1:: a:1 s:2\nEnd";
    const { violations } = check("a 4\nb 1\nn 0.25\ns 2", "", model);
    expect(violations.map(({ kind, name, amount }) => `${kind} ${name} ${amount}`)).toEqual([
      "constraint on 5",
      "bound a 3",
      "bound s 2",
      "set pair 2",
      "integrality n 0.25",
    ]);
  });

  it.each([
    ["SCIP", "solution status: optimal solution found\nobjective value:      9\nx       3 \t(obj:3)\n"],
    ["CBC", "Optimal - objective value 9.00000000\n      0 x        3          3\n      1 y        0       -5\n"],
    [
      "HiGHS",
      "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 9\n# Columns 2\nx 3\ny 0\n# Rows 1\nmix 0.3\n\n# Dual solution values\nFeasible\n# Columns 2\nx 0\ny -5\n",
    ],
    ["Gurobi", "# Objective value = 9\nx 3\ny 0\n"],
  ])("reads a solution as %s lays it out", (_, solution) => {
    expect(check(solution)).toMatchObject({ feasible: true, objective: 9 });
  });
});
