import { type Basis, compactBasis } from "@boundwise/lp/internal";
import { OptionError, quote } from "../errors.ts";
import { checkedWarn, checkOptionNames, type Warn } from "../formats/options.ts";
import type { ModelData } from "../model/store.ts";
import type { AsyncSolveOptions, SolveOptions } from "./options.ts";
import { TECHNIQUES, withMembers } from "./techniques.ts";

/** The options of a solve, checked, with their defaults filled in. */
export interface Settings {
  readonly timeLimit: number;
  readonly nodeLimit: number;
  readonly iterationLimit: number;
  readonly gap: number;
  readonly seed: number;
  readonly relax: boolean;
  /** Left open, the engine takes the method that suits its basis. */
  readonly algorithm: SolveOptions["algorithm"];
  readonly nodeOrder: NonNullable<SolveOptions["nodeOrder"]>;
  readonly disabled: readonly string[];
  readonly basis: Uint8Array | undefined;
  /** A value for each column, which is 0 where none is given. */
  readonly start: Float64Array | undefined;
  readonly onProgress: SolveOptions["onProgress"];
  readonly warn: Warn;
}

const NAMES: readonly (keyof SolveOptions)[] = [
  "timeLimit",
  "nodeLimit",
  "iterationLimit",
  "gap",
  "seed",
  "relax",
  "algorithm",
  "nodeOrder",
  "plain",
  "disable",
  "basis",
  "start",
  "onProgress",
  "onWarning",
];

export function toSettings(options: AsyncSolveOptions, data: ModelData, isAsync: boolean): Settings {
  checkOptionNames("options", options, isAsync ? [...NAMES, "signal"] : NAMES);
  const plain = oneOf("plain", options.plain, [true, false]) ?? false;
  const nodeOrder = oneOf("nodeOrder", options.nodeOrder, ["best-bound", "best-bound-plunge", "depth-first"] as const);
  const disabled = checkedTechniques(options.disable ?? []);
  const { onProgress, signal } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") refuse("onProgress", "a function", onProgress);
  if (signal !== undefined && typeof signal?.aborted !== "boolean") refuse("signal", "an AbortSignal", signal);
  return {
    timeLimit: amount("timeLimit", options.timeLimit) ?? Infinity,
    nodeLimit: count("nodeLimit", options.nodeLimit) ?? Infinity,
    iterationLimit: count("iterationLimit", options.iterationLimit) ?? Infinity,
    gap: amount("gap", options.gap) ?? 0,
    seed: count("seed", options.seed) ?? 0,
    relax: oneOf("relax", options.relax, [true, false]) ?? false,
    algorithm: oneOf("algorithm", options.algorithm, ["dual", "primal"] as const),
    nodeOrder: nodeOrder ?? (plain ? "best-bound" : "best-bound-plunge"),
    disabled: plain ? TECHNIQUES : withMembers(disabled),
    basis: options.basis === undefined ? undefined : checkedBasis(options.basis, data),
    start: options.start === undefined ? undefined : checkedStart(options.start, data),
    onProgress,
    warn: checkedWarn(options.onWarning),
  };
}

function refuse(name: string, expected: string, value: unknown): never {
  throw new OptionError(name, `${name} must be ${expected}, not ${quote(value)}`);
}

function amount(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 0)) return value;
  return refuse(name, "a number that is 0 or more", value);
}

function count(name: string, value: number | undefined): number | undefined {
  if (value === undefined || value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  return refuse(name, "a whole number that is 0 or more", value);
}

function oneOf<Choice>(name: string, value: Choice | undefined, choices: readonly Choice[]): Choice | undefined {
  if (value === undefined || choices.includes(value)) return value;
  return refuse(name, `one of ${choices.map(quote).join(", ")}`, value);
}

function checkedTechniques(names: readonly string[]): readonly string[] {
  if (!Array.isArray(names)) refuse("disable", "an array of names", names);
  for (const name of names) {
    if (TECHNIQUES.includes(name)) continue;
    throw new OptionError("disable", `${quote(name)} is not among the techniques, which are ${TECHNIQUES.join(", ")}`);
  }
  return names;
}

function checkedBasis(basis: Basis, { program }: ModelData): Uint8Array {
  try {
    return compactBasis(basis, program.columnCount, program.rowCount);
  } catch (error) {
    throw new OptionError("basis", (error as Error).message);
  }
}

function checkedStart(start: ReadonlyMap<string, number>, { columnNames }: ModelData): Float64Array {
  if (!(start instanceof Map)) refuse("start", "a Map from variable names to numbers", start);
  const known = new Set(columnNames);
  for (const [name, value] of start) {
    if (!known.has(name)) throw new OptionError("start", `start names ${quote(name)}, which is not a variable`);
    if (!Number.isFinite(value)) throw new OptionError("start", `start gives ${quote(name)} the value ${quote(value)}`);
  }
  return Float64Array.from(columnNames, (name) => start.get(name) || 0);
}
