// What a release exports must keep working. A change to these snapshots may only add.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, workFolder } from "./command.ts";

it.each(["index", "lp", "yalps", "javascript-lp-solver"])(
  "the exports of %s, with its types and the members of its classes",
  async (entry) => {
    const [list] = readFileSync(join(ROOT, `dist/${entry}.d.ts`), "utf8").match(/^export \{.*\};$/m);
    const declared = list
      .slice(8, -2)
      .split(",")
      .map((item) => item.trim().split(" ").at(-1));
    const members = Object.entries(await import(join(ROOT, `dist/${entry}.js`))).flatMap(([name, value]) =>
      Object.getOwnPropertyNames(value.prototype ?? {}).flatMap((member) =>
        member === "constructor" ? [] : `${name}.${member}`,
      ),
    );
    expect([...declared, ...members].sort().join(" ")).toMatchSnapshot();
  },
);

it("the commands and their flags", () => {
  const { run } = workFolder();
  const commands = [...run("--help").stdout.matchAll(/^ {2}boundwise (\w+)/gm)].map(([, command]) => command);
  const flagsOf = (command) =>
    [...run(`${command} --help`).stdout.matchAll(/^ {2,6}(?:-h, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  expect(Object.fromEntries(commands.map((command) => [command, flagsOf(command).sort().join(" ")]))).toMatchSnapshot();
});
