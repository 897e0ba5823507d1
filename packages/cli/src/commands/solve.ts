import { type Model, type Result, readBasis, type SolveOptions, solveAsync, writeBasis } from "@boundwise/mip";
import type { Argv, CommandModule } from "yargs";
import { exitStatusOf, raiseExitStatus } from "../exit.ts";
import { readInput } from "../files/input.ts";
import { readModelFile } from "../files/model-file.ts";
import { checkOutputs, writeOutput } from "../files/output.ts";
import { READING_FLAGS, type ReadingFlags, toReadOptions } from "../flags/reading.ts";
import {
  OUTPUT_FLAGS,
  type OutputFlags,
  SEARCH_FLAGS,
  type SearchFlags,
  START_FLAGS,
  type StartFlags,
  toSolveOptions,
} from "../flags/solving.ts";
import { addFlags, addPath } from "../flags/values.ts";
import { abortOnInterrupt } from "../interrupt.ts";
import { describeResult, describeTechniques } from "../terminal/answer.ts";
import { formatJson, toReport } from "../terminal/json.ts";
import { progressReporter } from "../terminal/progress.ts";
import { log, print, warn } from "../terminal/streams.ts";

interface SolveFlags extends ReadingFlags, SearchFlags, StartFlags, OutputFlags {
  readonly file: string;
}

export const solveCommand: CommandModule<object, SolveFlags> = {
  command: "solve <file>",
  describe: "Solve a linear or integer program",
  builder: (command) => {
    addPath(command, "file", "An MPS, LP or JSON file, also gzipped, or - for standard input");
    addFlags(command, "Search:", SEARCH_FLAGS);
    addFlags(command, "Input:", { ...READING_FLAGS, ...START_FLAGS });
    addFlags(command, "Output:", OUTPUT_FLAGS);
    return command as Argv<SolveFlags>;
  },
  handler: solveFile,
};

async function solveFile(flags: SolveFlags): Promise<void> {
  checkOutputs(flags.file, [flags.output?.path, flags["write-basis"]]);
  const model = await readModelFile(flags.file, toReadOptions(flags));
  const starts = await readStarts(flags, model);
  const result = await solveAsync(model, {
    ...toSolveOptions(flags),
    ...starts,
    signal: abortOnInterrupt(),
    onProgress: flags.quiet ? undefined : progressReporter(),
    onWarning: warn,
  });
  raiseExitStatus(exitStatusOf(result));
  if (flags.verbose) log(...describeTechniques(result), "");
  // The answer comes first, so that a full disk cannot lose it.
  print(flags.json ? formatJson(toReport(result)) : describeResult(result));
  await saveSolution(flags, result);
  saveBasis(flags, result, model);
}

// The solution files bring a CSV library with them, so they are loaded only by a run that needs them.

async function readStarts(flags: StartFlags, model: Model): Promise<Pick<SolveOptions, "basis" | "start">> {
  const { start, "read-basis": basis } = flags;
  return {
    basis: basis === undefined ? undefined : await readInput(basis, (bytes) => readBasis(bytes, model)),
    start: start === undefined ? undefined : await (await import("../solution-file/read.ts")).readStart(start, model),
  };
}

async function saveSolution({ output }: OutputFlags, result: Result): Promise<void> {
  if (output === undefined) return;
  if (result.solution === null) return warn(`${output.path} was not written: there is no solution`);
  const { writeSolution } = await import("../solution-file/write.ts");
  writeOutput(output.path, writeSolution(result, result.solution, output.format));
}

function saveBasis({ "write-basis": path }: OutputFlags, { basis }: Result, model: Model): void {
  if (path === undefined) return;
  if (basis !== null) writeOutput(path, writeBasis(basis, model));
  else warn(`${path} was not written: this solve left no basis. For an integer program, --relax gives the root's`);
}
