/** Models from outside the corpus, to show whether its figures carry over. Each has an optimum, which is not listed. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Random } from "@boundwise/lp/internal";
import { writeModel } from "@boundwise/mip";
import type { Instance } from "../corpus.ts";
import { drawModels } from "./families.ts";

const MODELS_OF_A_FAMILY = 3;
/** Where Debian's glpk-utils puts them. */
const GLPK_EXAMPLES = "/usr/share/doc/glpk-utils/examples";
/** These show the modelling language, and leave nothing to solve, or are there for their size. */
const NO_MODELS = new Set(["cal", "graph", "huge", "sorting"]);

const expected = { status: "optimal", objective: null } as const;

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "boundwise-fresh-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

export function generateInstances(seed: number): Instance[] {
  const folder = temporaryFolder();
  const random = new Random(seed);
  const draw = (least: number, most: number): number => least + random.below(most - least + 1);
  return Array.from({ length: MODELS_OF_A_FAMILY }, (_, round) =>
    drawModels(draw).map(([family, model]) => {
      const name = `${family}-${round + 1}`;
      const path = join(folder, `${name}.lp`);
      writeFileSync(path, writeModel(model, { format: "lp" }));
      return { name, path, expected };
    }),
  ).flat();
}

export function translateGlpkExamples(): Instance[] {
  if (!existsSync(GLPK_EXAMPLES)) throw new Error("The set glpk-examples needs Debian's package glpk-utils");
  const folder = temporaryFolder();
  const sources = readdirSync(GLPK_EXAMPLES).filter((file) => file.endsWith(".mod"));
  const names = sources.map((file) => basename(file, ".mod")).filter((name) => !NO_MODELS.has(name));
  return names.map((name) => {
    const path = join(folder, `${name}.lp`);
    execFileSync("glpsol", ["--math", join(GLPK_EXAMPLES, `${name}.mod`), "--check", "--wlp", path], { cwd: folder });
    return { name, path, expected };
  });
}
