/**
 * Simulates many workers on the tree that a real search recorded, with its nodes' measured times and the coordinator's
 * measured cost. It supposes that the tree does not grow with more workers, and that they are warm and alike.
 */
import { type Result, type SearchTree, solveAsync, type TreeNode } from "@boundwise/mip";
import { listInstances } from "../corpus.ts";
import { readProblem } from "../problem.ts";
import { rounded, table } from "../report/markdown.ts";

const MODELS = ["pk1", "stein45"];
const WORKER_COUNTS = [8, 64, 512];
/** As with Redis. */
const UNIT_SECONDS = 0.2;
const ROUND_TRIP_SECONDS = 0.002;

export async function simulateWorkers(corpus: string): Promise<boolean> {
  const rows = [];
  for (const { name, path } of listInstances(corpus, "miplib3").filter(({ name }) => MODELS.includes(name))) {
    const result = await solveAsync(readProblem(path).model, { threads: 2, tree: true, treeLimit: Infinity });
    const tree = result.tree as SearchTree;
    const root = tree.roots.at(-1) as TreeNode;
    const total = root.time + tree.totals(root.id).seconds - root.seconds;
    const cost = costPerNode(result);
    const speedUps = WORKER_COUNTS.map((count) => total / (root.time + simulate(tree, root, count, cost)));
    rows.push([name, ...[total, root.time, 1e6 * cost, cost * tree.totals(root.id).solved, ...speedUps].map(rounded)]);
  }
  const headings = [
    "model",
    "work s",
    "before the last tree s",
    "coordinator µs a node",
    "coordinator s",
    ...WORKER_COUNTS.map((count) => `${count} workers`),
  ];
  console.log(`## A simulation of many workers\n\nThe last columns are speed-ups.\n\n${table(headings, rows)}`);
  return true;
}

function costPerNode({ techniques }: Result): number {
  const { seconds = Number.NaN, found = Number.NaN } = techniques.find(({ name }) => name === "grafting") ?? {};
  return seconds / found;
}

/** The seconds from the root's split to the last report. */
function simulate(tree: SearchTree, root: TreeNode, workerCount: number, cost: number): number {
  const open = [...tree.children(root.id)];
  const out: { arrival: number; solved: number; left: TreeNode[] }[] = [];
  let now = 0;
  while (open.length + out.length > 0) {
    while (open.length > 0 && out.length < workerCount) {
      const budget = UNIT_SECONDS * Math.min(1, 0.1 + open.length / (16 * workerCount));
      const left = open.splice(0, Math.min(256, Math.ceil(open.length / (4 * workerCount))));
      let [seconds, solved] = [0, 0];
      for (; left.length > 0 && seconds < budget; solved++) {
        const node = left.pop() as TreeNode;
        seconds += node.seconds;
        left.push(...tree.children(node.id));
      }
      out.push({ arrival: now + ROUND_TRIP_SECONDS + seconds, solved, left });
    }
    const first = out.reduce((earliest, unit) => (unit.arrival < earliest.arrival ? unit : earliest));
    out.splice(out.indexOf(first), 1);
    now = Math.max(now, first.arrival) + cost * first.solved;
    open.push(...first.left);
  }
  return now;
}
