import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is installed. Without one, it says which tests are skipped. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path === undefined) process.stderr.write(`Skipping the tests that need ${names[0]}, which is not on the PATH.\n`);
  return path;
}
