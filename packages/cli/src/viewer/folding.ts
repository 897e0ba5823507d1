import type { SearchTree } from "@boundwise/mip";

/** About as many nodes as a screen shows clearly. */
const ROOM = 120;

/**
 * The nodes to fold. The way to the best solution stays open. Then, while there is room, so do the ways to the other
 * solutions, and the largest of the dead subtrees.
 */
export function foldDeadSubtrees(tree: SearchTree, room: number = ROOM): Set<number> {
  const branched = tree.nodes.filter(({ id }) => tree.children(id).length > 0);
  const open = new Set<number>();
  const hasRoom = (more: number): boolean => 2 * (open.size + more) <= room;
  for (const [age, { node }] of tree.incumbents.toReversed().entries()) {
    const closed = node === null ? [] : tree.path(node).filter(({ id }) => id !== node && !open.has(id));
    if (age === 0 || hasRoom(closed.length)) for (const { id } of closed) open.add(id);
  }
  const sizes = branched.map(({ id }) => ({ id, size: tree.totals(id).nodes }));
  for (const { id } of sizes.sort((one, other) => other.size - one.size)) if (hasRoom(1)) open.add(id);
  return new Set(branched.filter(({ id }) => !open.has(id)).map(({ id }) => id));
}
