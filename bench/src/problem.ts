import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { type Model, readModel } from "@boundwise/mip";
import { modelData } from "@boundwise/mip/internal";

/** A model, and the minimised arrays from which every peer's input is made. */
export interface Problem extends Pick<ReturnType<typeof modelData>, "program" | "columnNames" | "rowNames"> {
  readonly model: Model;
  /** What turns the model's objective into the program's, and back. */
  readonly sign: 1 | -1;
}

export function readUnzipped(path: string): Uint8Array {
  const bytes = readFileSync(path);
  return path.endsWith(".gz") ? gunzipSync(bytes) : bytes;
}

export function readProblem(path: string): Problem {
  return toProblem(readModel(readUnzipped(path)));
}

export function toProblem(model: Model): Problem {
  const { program, columnNames, rowNames, sense } = modelData(model);
  return { model, program, columnNames, rowNames, sign: sense === "maximize" ? -1 : 1 };
}
