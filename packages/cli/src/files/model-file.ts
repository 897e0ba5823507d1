import { type Model, type ModelFormat, type ReadOptions, readModel } from "@boundwise/mip";
import { warn } from "../terminal/streams.ts";
import { readInput, sourceName } from "./input.ts";

/** The format that a path's extension names, before any .gz. */
export function modelFormatOf(path: string): ModelFormat | undefined {
  return /\.(mps|lp|json)(\.gz)?$/.exec(path.toLowerCase())?.[1] as ModelFormat | undefined;
}

export function readModelFile(path: string, { format = modelFormatOf(path), limits }: ReadOptions): Promise<Model> {
  const onWarning = (message: string): void => warn(`${sourceName(path)}: ${message}`);
  return readInput(path, (bytes) => readModel(bytes, { format, limits, onWarning }));
}
