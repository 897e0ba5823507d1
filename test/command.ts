import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const COMMAND = join(ROOT, "packages/cli/dist/boundwise.js");

/** A folder that holds the examples and lasts for one test, and a way to run the command in it. */
export function workFolder() {
  const folder = mkdtempSync(join(tmpdir(), "boundwise-"));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (words, input = "") =>
    spawnSync(process.execPath, [COMMAND, ...words.split(" ")], { cwd: folder, input, encoding: "utf8" });
  return { folder, run, path: (name) => join(folder, name) };
}
