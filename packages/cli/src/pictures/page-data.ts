/* A tree as a page carries it. Nodes as rows of numbers take a quarter of the space, and of the time to open. */
import type { SearchTree, TreeNode } from "@boundwise/mip";

type Cell = number | null;

export interface PageRun {
  readonly title: string;
  readonly head: Omit<SearchTree, "nodes">;
  /** Each name, outcome and reason once. A row gives their places. */
  readonly words: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  readonly summaries: readonly (readonly [id: number, summary: TreeNode["summary"]])[];
}

/** The page shows fewer. */
const DIGITS = 8;
const FIXED_CELLS = 17;

export function packRun(title: string, tree: SearchTree): PageRun {
  const { nodes, ...head } = tree;
  const places = new Map<string, number>();
  const word = (text: string): number => places.get(text) ?? places.set(text, places.size).size - 1;
  const short = (number: Cell): Cell =>
    number === null || Number.isInteger(number) ? number : Number(number.toPrecision(DIGITS));
  const micro = (seconds: number): number => Math.round(1e6 * seconds);
  const rows = nodes.map(({ branch, ...node }) => [
    ...[
      node.id,
      node.parent,
      node.order,
      node.iterations,
      node.depth,
      node.step,
      micro(node.time),
      micro(node.seconds),
    ],
    ...[node.objective, node.bound, node.incumbent].map(short),
    ...[word(node.outcome), word(node.reason), node.fractionalCount],
    ...(branch === null ? [null, null, null] : [word(branch.variable), word(branch.relation), branch.value]),
    ...node.fractional.flatMap(({ variable, value }) => [word(variable), short(value)]),
  ]);
  const summaries = nodes.filter(({ summary }) => summary !== null).map(({ id, summary }) => [id, summary] as const);
  return { title, head: head as PageRun["head"], words: [...places.keys()], rows, summaries };
}

export function unpackNodes({ words, rows, summaries }: PageRun): TreeNode[] {
  const summaryOf = new Map(summaries);
  return (rows as readonly (readonly number[])[]).map((row) => {
    const fractional = [];
    for (let at = FIXED_CELLS; at < row.length; at += 2)
      fractional.push({ variable: words[row[at]], value: row[at + 1] });
    return {
      id: row[0],
      parent: row[1],
      order: row[2],
      iterations: row[3],
      depth: row[4],
      step: row[5],
      time: row[6] / 1e6,
      seconds: row[7] / 1e6,
      objective: row[8],
      bound: row[9],
      incumbent: row[10],
      outcome: words[row[11]] as TreeNode["outcome"],
      reason: words[row[12]] as TreeNode["reason"],
      fractionalCount: row[13],
      branch:
        row[14] === null ? null : { variable: words[row[14]], relation: words[row[15]] as "<=" | ">=", value: row[16] },
      fractional,
      summary: summaryOf.get(row[0]) ?? null,
    };
  });
}
