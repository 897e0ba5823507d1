/** Times the knapsack and schedule commands on the tables, beside highs on the textbook model of the same data. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND } from "../command.ts";
import { listInstances, SETS } from "../corpus.ts";
import { readProblem } from "../problem.ts";
import { rounded, table } from "../report/markdown.ts";
import { solver as highs } from "../solvers/highs.ts";
import { median, shiftedGeometricMean } from "../statistics.ts";

/** The limit for a table that has no textbook model. */
const OPEN_LIMIT = 10;
const RUNS = 3;

interface Report {
  readonly status: string;
  readonly objective: number;
  readonly stats: { readonly seconds: number };
}

export function measureTables(corpus: string): boolean {
  const models = new Map(listInstances(corpus, "applied").map(({ name, path }) => [name, path]));
  const byHighs = (path: string, limit: number): { claim: string; seconds: number } =>
    highs(readProblem(path), { limit, gap: 0, seed: 0, disable: [] })();
  for (const path of models.values()) byHighs(path, 0.3);
  const lines = readFileSync(join(corpus, "tables/expected.tsv"), "utf8").trim().split(/\r?\n/).slice(1);
  const results = lines.map((line) => {
    const [file, command, flags, , optimum] = line.split("\t");
    const name = file.replace(".csv", "");
    const model = models.get(name);
    const words = [
      COMMAND,
      command,
      join(corpus, "tables", file),
      ...flags.split(" ").filter(Boolean),
      "--json",
      "--quiet",
    ];
    const limit = ["--time-limit", String(model ? SETS.applied.limit : OPEN_LIMIT)];
    const reports = Array.from(
      { length: RUNS },
      (): Report => JSON.parse(execFileSync(process.execPath, [...words, ...limit], { encoding: "utf8" })),
    );
    const peer = model === undefined ? undefined : byHighs(model, SETS.applied.limit);
    // A knapsack that highs does not finish counts as the limit. A schedule is then left out, which is stricter.
    const unfinished = peer !== undefined && command === "knapsack" ? SETS.applied.limit : Number.NaN;
    const theirs = peer?.claim === "optimal" ? peer.seconds : unfinished;
    return {
      name,
      command,
      ...reports[0],
      optimum: Number(optimum),
      ours: median(reports.map(({ stats }) => stats.seconds)),
      theirs,
    };
  });
  const ratioFor = (kind: string): string =>
    rounded(
      shiftedGeometricMean(
        results
          .filter(({ command, theirs }) => command === kind && theirs > 0)
          .map(({ ours, theirs }) => ours / theirs),
        0,
      ),
    );
  console.log(`## Tables\n\nThe median of ${RUNS} cold runs of the command, without reading, beside a warm highs.\n`);
  console.log(
    table(
      ["table", "status", "objective", "optimum", "boundwise s", "highs s"],
      results.map(({ name, status, objective, optimum, ours, theirs }) => [
        name,
        status,
        objective,
        optimum,
        rounded(ours),
        rounded(theirs),
      ]),
    ),
  );
  console.log(
    `\nOur time over its time: ${ratioFor("knapsack")} for knapsacks, ${ratioFor("schedule")} for schedules.`,
  );
  return results.every(({ status, objective, optimum }) => status !== "optimal" || objective === optimum);
}
