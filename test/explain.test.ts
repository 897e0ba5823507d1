import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { workFolder } from "./command.ts";

describe("trace", () => {
  it("prints one JSON object, with a step for each pivot, and draws the walk", () => {
    const { run, path } = workFolder();
    const { status, steps } = JSON.parse(run("trace examples/garden.lp --json --svg walk.svg").stdout);
    expect([status, steps]).toMatchObject([
      "optimal",
      [
        { entering: "x1", leaving: "beans", objective: 9, values: { x1: 3, x2: 0 } },
        { entering: "x2", leaving: "beds", objective: 11, values: { x1: 3, x2: 1 } },
      ],
    ]);
    const picture = readFileSync(path("walk.svg"), "utf8");
    for (const label of ["(0, 0) z = 0", "(3, 0) z = 9", "(3, 1) z = 11", "beds: x1 + x2 ≤ 4", "peas: x2 ≤ 3"])
      expect(picture).toContain(label);
  });

  it("makes no pivot from the basis that it wrote", () => {
    const { run } = workFolder();
    run("trace examples/feed.mps --write-basis feed.bas");
    expect(JSON.parse(run("trace examples/feed.mps --read-basis feed.bas --json").stdout)).toMatchObject({
      status: "optimal",
      steps: [],
    });
  });

  it("gives a large model one line for each pivot", () => {
    const names = Array.from({ length: 20 }, (_, at) => `x${at}`);
    const { stdout } = workFolder().run(
      "trace -",
      `Maximize\n ${names.join(" + ")}\nSubject To\n${names.map((name) => ` ${name} <= 1\n`).join("")}End`,
    );
    expect([stdout.match(/^Pivot \d+: x\d+ enters, \w+ leaves; z = \d+$/gm).length, stdout.includes("Basis")]).toEqual([
      20,
      false,
    ]);
  });

  it("keeps names as text in its pictures", () => {
    const { run, path } = workFolder();
    writeFileSync(
      path("odd.json"),
      JSON.stringify({
        direction: "maximize",
        objective: "z",
        constraints: { "<b>": { max: 4 } },
        variables: { "<i>": { z: 1, "<b>": 1 }, 'a"&': { z: 2, "<b>": 3 } },
      }),
    );
    run("trace odd.json --svg walk.svg");
    run("sweep odd.json --side <b> --svg sweep.svg");
    for (const name of ["walk.svg", "sweep.svg"]) {
      expect(readFileSync(path(name), "utf8")).toContain("&#60;b&#62;");
      expect(readFileSync(path(name), "utf8")).not.toMatch(/<[bi]>|a"&/);
    }
  });
});

describe("explain", () => {
  it("is what solve points to, and gives the conflict as JSON", () => {
    const { run } = workFolder();
    const [, command] = /boundwise (explain .*)/.exec(run("solve examples/overbooked.lp").stdout);
    expect(JSON.parse(run(`${command} --json`).stdout)).toMatchObject({
      status: "infeasible",
      conflict: { constraints: ["oven", "grocer", "wedding"], bounds: [{ variable: "buns", side: "lower" }] },
      repair: { total: 0.5 },
    });
  });

  it("names what runs away, and labels the prices of an integer program", () => {
    const { run } = workFolder();
    expect(run("explain -", "Maximize\n x\nSubject To\n x - y <= 1\nEnd").stdout).toMatch(/^y +up +1$/m);
    expect(run("explain examples/depots.lp").stdout).toContain("With the integers fixed");
  });
});

it.each([
  ["trace examples/feed.mps --svg walk.svg", /two variables, and this has 4/],
  ["sweep examples/garden.lp", /either --cost/],
  ["sweep examples/garden.lp --side bed", /no constraint "bed"/],
  ["explain examples/garden.lp --what-if x3>=1", /no variable "x3"/],
  ["solve examples/beale.lp --guard none", /--guard takes/],
])("%s is refused", (command, message) => {
  const { status, stderr } = workFolder().run(command);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
