import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { COMMAND, workFolder } from "./command.ts";

/** Equations with arbitrary weights, which no search finishes soon. */
function hardModel() {
  const picks = Array.from({ length: 60 }, (_, at) => `p${at}`);
  const rows = Array.from({ length: 7 }, (_, row) => {
    const terms = picks.map(
      (pick, at) => `${1 + Math.floor(Math.abs(Math.sin(row * 60 + at + 1) * 1e4) % 99)} ${pick}`,
    );
    return `${terms.join(" + ")} + m${row} = 1500`;
  });
  return `min\n${rows.map((_, row) => `m${row}`).join(" + ")}\nst\n${rows.join("\n")}\nbinary\n${picks.join(" ")}\nend\n`;
}

describe("boundwise solve", () => {
  it("prints one JSON object, with duals for a linear program from standard input", () => {
    const { status, stdout } = workFolder().run("solve - --format lp --json", "max\n 3 x + y\nst\n c: x + y <= 4\nend");
    expect(status).toBe(0);
    const answer = { status: "optimal", objective: 12, bound: 12, gap: 0, values: { x: 4, y: 0 } };
    expect(JSON.parse(stdout)).toMatchObject({ ...answer, duals: { c: 3 }, reducedCosts: { x: 0, y: -2 } });
  });

  it.each([
    ["infeasible", "min\n x\nst\n x <= -1\nend"],
    ["unbounded", "max\n x\nst\n x >= 1\nend"],
  ])("exits with 1 when the model is %s", (expected, text) => {
    const { status, stdout } = workFolder().run("solve - --format lp --json", text);
    expect([status, JSON.parse(stdout)]).toEqual([1, expect.objectContaining({ status: expected, values: null })]);
  });

  it.each([
    ["solve bad.lp", /bad\.lp:4:/],
    ["solve missing.lp", /missing\.lp/],
    ["solve examples/feed.mps --gap much", /gap/],
    ["solve examples/feed.mps --speed 11", /speed/],
    ["convert bad.lp kept.mps", /bad\.lp:4:/],
  ])("exits with 2 and names the cause of: %s", (words, cause) => {
    const { run, path } = workFolder();
    writeFileSync(path("bad.lp"), "min\n x\nst\n x + <= 4\nend\n");
    writeFileSync(path("kept.mps"), "precious");
    const { status, stdout, stderr } = run(words);
    expect([status, stdout, readFileSync(path("kept.mps"), "utf8")]).toEqual([2, "", "precious"]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it.each(["json", "csv", "sol"])("starts from the solution that it wrote as .%s", (extension) => {
    const { run } = workFolder();
    const first = JSON.parse(run(`solve examples/depots.lp --json --output best.${extension}`).stdout);
    const second = JSON.parse(run(`solve examples/depots.lp --json --start best.${extension} --node-limit 0`).stdout);
    expect(second.values).toEqual(first.values);
  });

  it("takes no pivots from the basis that it wrote", () => {
    const { run } = workFolder();
    expect(
      JSON.parse(run("solve examples/feed.mps --json --write-basis b.bas").stdout).stats.iterations,
    ).toBeGreaterThan(0);
    expect(JSON.parse(run("solve examples/feed.mps --json --read-basis b.bas").stdout).stats.iterations).toBe(0);
  });

  it("prints the best solution after Ctrl-C", async () => {
    const child = spawn(process.execPath, [COMMAND, "solve", "-", "--format", "lp", "--json", "--time-limit", "60"]);
    let [output, progress] = ["", ""];
    child.stdin.end(hardModel());
    child.stdout.on("data", (text) => {
      output += text;
    });
    child.stderr.on("data", (text) => {
      progress += text;
      if (!child.killed && /^ *\d/m.test(progress)) child.kill("SIGINT");
    });
    const [status] = await once(child, "close");
    expect([status, JSON.parse(output)]).toEqual([
      0,
      expect.objectContaining({ status: "aborted", objective: expect.any(Number) }),
    ]);
  });
});

describe("boundwise convert", () => {
  it("keeps the answer through every format", () => {
    const { run } = workFolder();
    expect([run("convert examples/workshop.lp a.mps.gz").status, run("convert a.mps.gz b.lp").status]).toEqual([0, 0]);
    const [before, after] = ["examples/workshop.lp", "b.lp"].map((file) =>
      JSON.parse(run(`solve ${file} --json`).stdout),
    );
    expect([after.objective, after.values]).toEqual([before.objective, before.values]);
  });
});
