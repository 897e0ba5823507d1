import yargs from "yargs";
import { SETS, type SetName } from "./corpus.ts";
import { SOLVERS, type SolverName } from "./solvers/index.ts";

const MODES = [
  "race",
  "warm-start",
  "start-up",
  "small",
  "building",
  "scaling",
  "pauses",
  "tables",
  "tree",
  "conflicts",
  "parallel",
  "simulation",
  "campaign",
] as const;

export interface Flags {
  readonly corpus: string;
  readonly mode: (typeof MODES)[number];
  readonly sets?: readonly SetName[];
  readonly models?: readonly string[];
  readonly solvers?: readonly SolverName[];
  readonly seed: number;
  readonly count: number;
  readonly algorithm?: "dual" | "primal" | undefined;
  readonly disable: readonly string[];
  readonly timeLimit?: number;
  readonly save?: string;
  readonly reuse: readonly string[];
}

const splitAtCommas = (lists: string | string[]): string[] => [lists].flat().flatMap((list) => list.split(","));

function keysOf<Key extends string>(known: Record<Key, unknown>, names: readonly string[]): Key[] | undefined {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) throw new Error(`${unknown} is not one of ${Object.keys(known).join(", ")}`);
  return names.length > 0 ? ([...new Set(names)] as Key[]) : undefined;
}

export function parseFlags(words: readonly string[]): Flags {
  const list = { type: "string", requiresArg: true, coerce: splitAtCommas } as const;
  const flags = yargs(words)
    .usage(`pnpm bench [SET...]\n\nSets: ${Object.keys(SETS).join(", ")}. BOUNDWISE_CORPUS names their folder.`)
    .options({
      mode: {
        choices: MODES,
        default: "race" as const,
        describe: "What to measure; docs/performance.md describes each",
      },
      models: { ...list, describe: "Only these models: a,b" },
      solvers: { ...list, describe: `Only these of ${Object.keys(SOLVERS).join(",")}` },
      seed: { type: "number", default: 0, describe: "The seed, for boundwise and highs" },
      count: { type: "number", default: 200_000, describe: "How many models a campaign tries" },
      algorithm: { choices: ["dual", "primal"] as const, describe: "Our simplex method" },
      disable: { ...list, describe: "Our techniques to turn off: a,b" },
      "time-limit": { type: "number", describe: "Seconds for each solve, instead of the set's own limit" },
      save: { type: "string", requiresArg: true, describe: "Write the results to this file after every solve" },
      reuse: { type: "string", array: true, default: [], describe: "Take results from these saved runs" },
    })
    .strictOptions()
    .version(false)
    .fail(false)
    .parseSync();
  const corpus = process.env.BOUNDWISE_CORPUS ?? "";
  const needsCorpus = !["small", "building", "scaling", "campaign"].includes(flags.mode);
  if (needsCorpus && !corpus) throw new Error("Set BOUNDWISE_CORPUS to the folder that holds the sets of models");
  if (flags.timeLimit !== undefined && !(flags.timeLimit > 0)) throw new Error("--time-limit takes a positive number");
  if (!Number.isInteger(flags.seed)) throw new Error("--seed takes a whole number");
  return {
    ...flags,
    corpus,
    sets: keysOf(SETS, flags._.map(String)),
    solvers: keysOf(SOLVERS, flags.solvers ?? []),
    disable: flags.disable ?? [],
  };
}
