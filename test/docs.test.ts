import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT, workFolder } from "./command.ts";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A block that is marked "continued" is a part of the one before it. */
const blocksOf = (language) =>
  pages.flatMap((page) => {
    const fence = new RegExp(`^\`\`\`${language}( continued)?\n(.*?)^\`\`\``, "gms");
    const codes = [];
    for (const [, isContinued, code] of readFileSync(join(ROOT, page), "utf8").matchAll(fence)) {
      codes.push(isContinued ? codes.pop() + code : code);
    }
    return codes.map((code, at) => ({ page, number: at + 1, code }));
  });

describe("the docs", () => {
  // Each line `console.log(x); // text` promises that text.
  it.each(blocksOf("js"))("print what they say, in program $number of $page", ({ code }) => {
    const options = {
      cwd: ROOT,
      input: code,
      encoding: "utf8",
      env: { ...process.env, FORCE_COLOR: "0" },
    };
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text);
    expect([stderr, stdout.trim().split("\n")]).toEqual(["", promised]);
  });

  // Each line that starts with `$` is run, and prints the lines below it. Effort varies, and is not compared.
  it.each(blocksOf("console"))("print what they say, in commands $number of $page", ({ code }) => {
    const { run } = workFolder();
    for (const step of code.split(/^\$ /m).slice(1)) {
      const [command, ...promised] = step.trim().split("\n");
      const { status, stdout, stderr } = run(command.replace(/^(boundwise|npm start --) /, ""));
      expect(status, stderr).toBe(0);
      for (const line of promised) if (!line.startsWith("Effort")) expect(stdout.split("\n")).toContain(line);
    }
  });

  it("list every technique that can be turned off", async () => {
    const { TECHNIQUES } = await import("@boundwise/mip/internal");
    const page = readFileSync(join(ROOT, "docs/search.md"), "utf8");
    expect(TECHNIQUES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});
