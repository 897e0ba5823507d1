/** `node scripts/run.js TARGET [ARGUMENT...]` brings the build up to date, and then runs one of its programs. */
import { build, install } from "./set-up.js";

const PROGRAMS = new Map([
  ["start", "../packages/cli/dist/boundwise.js"],
  ["bench", "../bench/dist/bench.js"],
]);

const [target] = process.argv.splice(2, 1);
install();
if (target !== "install") build();

const program = PROGRAMS.get(target);
if (program !== undefined) {
  // A package script starts in the root, but the user's paths are relative to where the user stands.
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(program);
}
