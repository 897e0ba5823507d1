/** What the solvers that are programs have in common: the model goes to them in a file, and so does the answer back. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeModel } from "@boundwise/mip";
import { modelFromData } from "@boundwise/mip/internal";
import type { Answer, Claim, Settings } from "../answer.ts";
import type { Problem } from "../problem.ts";
import { type Solver, timed } from "./solver.ts";

/** A program is killed this long after its limit, which is before its parent would be. */
const GRACE_SECONDS = 0.5;
/** Reading takes as long as a quick solve, so a difference below this is not to be trusted. */
const LEAST_SECONDS = 0.001;

export interface NativeProgram {
  readonly command: string;
  /** The arguments with which it reads the model and stops. */
  read(model: string): string[];
  solve(model: string, answer: string, settings: Settings): string[];
  interpret(log: string, answer: string): { claim: Claim; values?: Float64Array };
}

/** Its time is that of a run that solves, less that of a run that only reads. */
export function nativeSolver(native: NativeProgram): Solver {
  return (problem, settings) => {
    const folder = mkdtempSync(join(tmpdir(), "boundwise-bench-"));
    const [modelPath, answerPath] = [join(folder, "model.mps"), join(folder, "answer")];
    const run = (words: string[], seconds: number): string | null => {
      const options = { encoding: "utf8", timeout: Math.ceil(1000 * seconds), killSignal: "SIGKILL" } as const;
      const { error, stdout } = spawnSync(native.command, words, options);
      return error === undefined ? stdout : null;
    };
    writeFileSync(modelPath, plainMps(problem));
    const [, reading] = timed(() => run(native.read(modelPath), settings.limit));
    return (): Answer => {
      try {
        const words = native.solve(modelPath, answerPath, settings);
        const [log, total] = timed(() => run(words, settings.limit + GRACE_SECONDS));
        const seconds = Math.max(LEAST_SECONDS, total - reading);
        if (log === null) return { claim: "killed", seconds };
        const { claim, values } = native.interpret(log, answerPath);
        const { costs, offset } = problem.program;
        const objective = values?.reduce((sum, value, column) => sum + value * costs[column], offset);
        return { claim, seconds, values, objective, note: claim === "failed" ? "stopped with no verdict" : undefined };
      } finally {
        rmSync(folder, { recursive: true });
      }
    };
  };
}

/** Minimised, with short names and no constant, since readers differ on the rest. */
function plainMps({ program, columnNames, rowNames }: Problem): string {
  const model = modelFromData({
    name: "model",
    objectiveName: "cost",
    sense: "minimize",
    columnNames: columnNames.map((_, column) => `x${column}`),
    rowNames: rowNames.map((_, row) => `r${row}`),
    program: { ...program, offset: 0 },
  });
  return writeModel(model, { format: "mps" }).replace("model\n", "model FREE\n");
}
