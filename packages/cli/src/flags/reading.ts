/** The flags of every command that reads a model. */
import type { ModelFormat, ReadLimits, ReadOptions } from "@boundwise/mip";
import { AMOUNT, type Flag, type FlagTable, listFlag, oneOf, valueFlag } from "./values.ts";

export type Limit<Name> = readonly [name: Name, size: number];

export interface ReadingFlags {
  readonly format?: ModelFormat;
  readonly "input-limit"?: readonly Limit<keyof ReadLimits>[];
}

export function limitFlag<Name extends string>(names: readonly Name[], describe: string): Flag<Limit<Name>[]> {
  const kind = oneOf(names);
  const parse = (text: string): Limit<Name> | undefined => {
    const [, left, right] = /^(\w+)=(\S+)$/.exec(text) ?? [];
    const [name, size] = [kind.parse(left), AMOUNT.parse(right)];
    return name === undefined || size === undefined ? undefined : [name, size];
  };
  return listFlag({ expected: `NAME=NUMBER, where NAME is ${kind.expected}`, parse }, describe);
}

export const READING_FLAGS: FlagTable<ReadingFlags> = {
  format: valueFlag(
    oneOf(["mps", "lp", "json"]),
    "The model's format: mps, lp or json. Default: by its extension or content",
  ),
  "input-limit": limitFlag(
    ["bytes", "rows", "columns", "nonzeros"],
    "Change a limit on the model's size, as in rows=2e7,bytes=1e9",
  ),
};

export function toReadOptions(flags: ReadingFlags): ReadOptions {
  return { format: flags.format, limits: Object.fromEntries(flags["input-limit"] ?? []) };
}
