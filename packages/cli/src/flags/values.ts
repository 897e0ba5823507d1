/** Kinds of flag, each of which refuses a bad value under the flag's own name. */
import type { Argv, Options } from "yargs";
import { UsageError } from "../exit.ts";

export interface Flag<Value> {
  readonly describe: string;
  /** Whether the value may be left out, which gives empty text. */
  readonly mayBeBare?: boolean;
  /** Absent from a flag that takes no value. It is given the text of each use of the flag. */
  readonly read?: (name: string, texts: readonly string[]) => Value;
}

/** A definition for each of a group of flags. */
export type FlagTable<Flags> = { readonly [Name in keyof Flags]-?: Flag<NonNullable<Flags[Name]>> };

/** A kind of value. `parse` returns undefined for text that is not what is `expected`. */
export interface Kind<Value> {
  readonly expected: string;
  readonly parse: (text: string) => Value | undefined;
}

export const PATH: Kind<string> = {
  expected: "the path of a file",
  parse: (text) => (text === "-" ? undefined : text),
};

export const SVG_PATH: Kind<string> = {
  expected: "a path that ends in .svg",
  parse: (text) => (/\.svg$/i.test(text) ? text : undefined),
};

export const MODEL_PATH_HELP = "An MPS, LP or JSON file, also gzipped, or - for standard input";

export const TEXT: Kind<string> = { expected: "some text", parse: (text) => text };

export const NUMBER: Kind<number> = {
  expected: "a number",
  parse: (text) => (Number.isNaN(Number(text)) ? undefined : Number(text)),
};

export const AMOUNT: Kind<number> = {
  expected: "a number from 0 up",
  parse: (text) => (Number(text) >= 0 ? Number(text) : undefined),
};

export const COUNT: Kind<number> = {
  expected: "a whole number from 0 up",
  parse: (text) => (Number.isSafeInteger(Number(text)) && Number(text) >= 0 ? Number(text) : undefined),
};

export function oneOf<Choice extends string>(choices: readonly Choice[]): Kind<Choice> {
  return {
    expected: `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`,
    parse: (text) => choices.find((choice) => choice === text),
  };
}

export function switchFlag(describe: string): Flag<boolean> {
  return { describe };
}

/** When the flag is repeated, the last one counts. */
export function valueFlag<Value>(kind: Kind<Value>, describe: string): Flag<Value> {
  return { describe, read: (name, texts) => parseAs(name, kind, texts[texts.length - 1]) };
}

/** Each use of the flag adds one value. */
export function repeatedFlag<Value>(kind: Kind<Value>, describe: string): Flag<Value[]> {
  return { describe, read: (name, texts) => texts.map((text) => parseAs(name, kind, text)) };
}

/** The flag may be repeated, and its values may be joined by commas. */
export function listFlag<Value>(kind: Kind<Value>, describe: string, separator: string | RegExp = ","): Flag<Value[]> {
  return {
    describe,
    read: (name, texts) =>
      texts.flatMap((list) => list.split(separator)).map((text) => parseAs(name, kind, text.trim())),
  };
}

function parseAs<Value>(name: string, { expected, parse }: Kind<Value>, text: string): Value {
  const value = text.trim() === "" ? undefined : parse(text);
  if (value === undefined) throw new UsageError(`--${name} takes ${expected}, not "${text}"`);
  return value;
}

/** Adds a table of flags to a command, under a heading of its help. */
export function addFlags(command: Argv, group: string, table: Readonly<Record<string, Flag<unknown>>>): void {
  for (const [name, { describe, read, mayBeBare }] of Object.entries(table)) {
    // Without `nargs`, yargs would read --relax=yes as false.
    const parsing: Options =
      read === undefined
        ? { type: "boolean", nargs: 0 }
        : { type: "string", requiresArg: !mayBeBare, coerce: (given: string | string[]) => read(name, [given].flat()) };
    command.option(name, { group, describe, ...parsing });
  }
}

/** Describes a path that the command's usage line names. Without `nargs`, yargs would drop a path of "-". */
export function addPath(command: Argv, name: string, describe: string): void {
  command.positional(name, { type: "string", describe }).nargs(name, 1);
}
