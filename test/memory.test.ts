import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { ROOT } from "./command.ts";

const PROGRAM = `
import { readFileSync } from "node:fs";
import { readModel, solve } from "boundwise";

function solveOnce() {
  const model = readModel(readFileSync("examples/depots.lp"));
  const onProgress = () => {};
  const result = solve(model, { onProgress, disable: ["dense-tableau"] });
  return [model, onProgress, result].map((each) => new WeakRef(each));
}
const references = solveOnce();
await new Promise((resume) => setTimeout(resume, 10));
gc();
console.log(references.map((reference) => reference.deref() === undefined).join());
`;

it("keeps no model, callback or result alive after a solve", () => {
  const words = ["--expose-gc", "--input-type=module", "--eval", PROGRAM];
  expect(execFileSync(process.execPath, words, { cwd: ROOT, encoding: "utf8" })).toBe("true,true,true\n");
});
