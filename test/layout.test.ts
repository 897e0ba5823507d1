import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./command.ts";

const ENTRY_POINTS = ["index.ts", "internal.ts", "boundwise.ts"];

/** For each folder at the top of a package's source, the others that it imports from. */
function importsByFolder(source) {
  const imports = new Map();
  for (const file of readdirSync(source, { recursive: true })) {
    if (!file.endsWith(".ts") || file.endsWith(".test.ts") || ENTRY_POINTS.includes(file)) continue;
    const [folder] = file.split(sep);
    const paths = readFileSync(join(source, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g);
    const others = [...paths].map(([, path]) => join(dirname(file), path).split(sep)[0]);
    imports.set(folder, [...(imports.get(folder) ?? []), ...others.filter((other) => other !== folder)]);
  }
  return imports;
}

it.each(["lp", "mip", "cli"])("no folders of %s import each other in a cycle", (name) => {
  const left = importsByFolder(join(ROOT, "packages", name, "src"));
  expect(left.size).toBeGreaterThan(5);
  const findLeaf = () => [...left].find(([, others]) => !others.some((other) => left.has(other)));
  for (let leaf = findLeaf(); leaf !== undefined; leaf = findLeaf()) left.delete(leaf[0]);
  expect([...left.keys()]).toEqual([]);
});
