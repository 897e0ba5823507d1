import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { COMMAND, workFolder } from "./command.ts";

const lines = (count, make) => Array.from({ length: count }, (_, place) => make(place)).join("");

function solveInSmallHeap(name, content) {
  const { path } = workFolder();
  writeFileSync(path(name), content);
  return spawnSync(process.execPath, ["--max-old-space-size=512", COMMAND, "solve", path(name)], { encoding: "utf8" });
}

describe("in a heap of 512 MB, the command refuses", () => {
  it.each([
    ["bytes", "bomb.lp.gz", () => Buffer.concat(new Array(300).fill(gzipSync(Buffer.alloc(1e7, " "))))],
    ["rows", "rows.mps", () => `NAME\nROWS\n N cost\n${lines(1.1e6, (row) => ` L r${row}\n`)}COLUMNS\nENDATA\n`],
    ["columns", "columns.lp", () => `Minimize\n${lines(1.1e6, (column) => ` + x${column}\n`)}End\n`],
    ["columns", "columns.json", () => `{"variables":{${lines(1.1e6, (column) => `"x${column}":{},`)}"y":{}}}`],
  ])("too many %s in %s", { timeout: 60_000 }, (limit, name, make) => {
    const { status, stderr } = solveInSmallHeap(name, make());
    expect(stderr).toContain(`raise the limit on ${limit}`);
    expect(status).toBe(2);
  });
});

describe.each(["lp", "mps", "json"])("a limit on a file in %s", (format) => {
  const model = "Maximize\n x + y + z\nSubject To\n a: x + y <= 1\n b: y + z <= 1\nEnd\n";

  it.each([
    ["rows", 2],
    ["columns", 3],
    ["nonzeros", 4],
  ])("lets in exactly so many %s", (limit, size) => {
    const { run } = workFolder();
    run(`convert - model.${format}`, model);
    expect(run(`solve model.${format} --input-limit ${limit}=${size}`).status).toBe(0);
    expect(run(`solve model.${format} --input-limit ${limit}=${size - 1}`).stderr).toContain(
      `more than ${size - 1} ${limit}`,
    );
  });
});
