import { basename } from "node:path";
import { readTree, type SearchTree, type TreeFormat, writeTree } from "@boundwise/mip";
import type { Kind } from "../flags/values.ts";
import { readInput, sourceName } from "./input.ts";
import { writeOutput } from "./output.ts";

export interface TreeFile {
  readonly path: string;
  readonly format: TreeFormat | "html";
}

/** A recorded search, and what to call it. */
export interface Run {
  readonly title: string;
  readonly tree: SearchTree;
}

export const TREE_FILE: Kind<TreeFile> = {
  expected: "a path that ends in .json, .html, .dot or .vbc",
  parse: (path) => {
    const format = /\.(json|html|dot|vbc)$/.exec(path.toLowerCase())?.[1] as TreeFile["format"] | undefined;
    return format && { path, format };
  },
};

export function titleOf(path: string): string {
  return basename(sourceName(path));
}

export async function readTreeFile(path: string): Promise<Run> {
  return { title: titleOf(path), tree: await readInput(path, readTree) };
}

/** Only a page shows more than the first run. */
export async function writeTreeFile({ path, format }: TreeFile, runs: readonly Run[]): Promise<void> {
  const text =
    format === "html"
      ? (await import("../pictures/tree-page.ts")).drawTreePage(runs)
      : writeTree(runs[0].tree, { format });
  writeOutput(path, text);
}
