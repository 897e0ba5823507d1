/** The flags of every command that reads a model. */
import type { ModelFormat, ReadLimits, ReadOptions } from "@boundwise/mip";
import { AMOUNT, type FlagTable, type Kind, listFlag, oneOf, valueFlag } from "./values.ts";

type Limit = readonly [name: keyof ReadLimits, size: number];

export interface ReadingFlags {
  readonly format?: ModelFormat;
  readonly "input-limit"?: readonly Limit[];
}

const LIMIT_NAME = oneOf<keyof ReadLimits>(["bytes", "rows", "columns", "nonzeros"]);

const LIMIT: Kind<Limit> = {
  expected: `NAME=NUMBER, where NAME is ${LIMIT_NAME.expected}`,
  parse: (text) => {
    const [, left, right] = /^(\w+)=(\S+)$/.exec(text) ?? [];
    const [name, size] = [LIMIT_NAME.parse(left), AMOUNT.parse(right)];
    return name === undefined || size === undefined ? undefined : [name, size];
  },
};

export const READING_FLAGS: FlagTable<ReadingFlags> = {
  format: valueFlag(
    oneOf(["mps", "lp", "json"]),
    "The model's format: mps, lp or json. Default: by its extension or content",
  ),
  "input-limit": listFlag(LIMIT, "Change a limit on the model's size, as in rows=2e7,bytes=1e9"),
};

export function toReadOptions(flags: ReadingFlags): ReadOptions {
  return { format: flags.format, limits: Object.fromEntries(flags["input-limit"] ?? []) };
}
