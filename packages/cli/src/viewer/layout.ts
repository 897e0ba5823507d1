/* Where each node goes. Across, the unit is the layout's own; down, it is one level. */
import type { TreeNode } from "@boundwise/mip";
import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import type { Run } from "./run.ts";

export interface Place {
  readonly node: TreeNode;
  readonly children: Place[];
  x: number;
  /** The span of its whole subtree, and the deepest level in that. */
  left: number;
  right: number;
  bottom: number;
}

export interface Layout {
  readonly roots: readonly Place[];
  readonly places: ReadonlyMap<number, Place>;
  readonly width: number;
  readonly depth: number;
}

/** The space between two roots of an icicle, as a share of all. */
const ICICLE_GAP = 0.006;

export function layOut(run: Run): Layout {
  const places = new Map<number, Place>();
  for (const node of run.tree.nodes) {
    const parent = node.parent === null ? null : places.get(node.parent);
    if (parent === undefined || (parent !== null && run.view === "tree" && run.folded.has(parent.node.id))) continue;
    const place = { node, children: [], x: 0, left: 0, right: 0, bottom: node.depth };
    parent?.children.push(place);
    places.set(node.id, place);
  }
  const roots = run.roots.map(({ id }) => places.get(id) as Place);
  const width = run.view === "tree" ? spreadTidily(roots) : spreadByWeight(run, roots, places);
  for (const place of [...places.values()].reverse()) {
    for (const { left, right, bottom } of place.children) {
      place.left = Math.min(place.left, left);
      place.right = Math.max(place.right, right);
      place.bottom = Math.max(place.bottom, bottom);
    }
  }
  return { roots, places, width, depth: Math.max(0, ...roots.map(({ bottom }) => bottom)) };
}

/** Returns the width. */
function spreadTidily(roots: readonly Place[]): number {
  const arrange = tidyTree<Place>()
    .nodeSize([1, 1])
    .separation((one, other) => (one.parent === other.parent ? 1 : 1.15));
  let width = 0;
  for (const root of roots) {
    const points = arrange(hierarchy(root)).descendants();
    const shift = width + 0.5 - points.reduce((least, { x }) => Math.min(least, x), 0);
    for (const { data, x } of points) {
      data.left = data.x = data.right = x + shift;
      width = Math.max(width, data.x + 0.5);
    }
  }
  return width;
}

/** Each subtree is as wide as its share of the nodes, or of the time. Returns the width. */
function spreadByWeight({ tree, view }: Run, roots: readonly Place[], places: Layout["places"]): number {
  const whole = tree.totals();
  const weigh = ({ node }: Place): number => {
    const { nodes, seconds } = tree.totals(node.id);
    return view === "time" && whole.seconds > 0 ? (seconds / whole.seconds) * whole.nodes : nodes;
  };
  const lineUp = (siblings: readonly Place[], start: number, gap: number): number =>
    siblings.reduce((left, place) => {
      [place.left, place.right] = [left, left + weigh(place)];
      place.x = (place.left + place.right) / 2;
      return place.right + gap;
    }, start) - gap;
  const width = lineUp(roots, 0, ICICLE_GAP * whole.nodes);
  for (const { children, x } of places.values()) {
    lineUp(children, x - children.reduce((sum, child) => sum + weigh(child), 0) / 2, 0);
  }
  return width;
}
