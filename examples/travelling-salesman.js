// The shortest round trip. Of the countless constraints against subtours, only those that are needed are ever made.
import { Model, solve, sum } from "boundwise";

// Two rings of fifteen towns, which tempt the solver into two separate trips.
const towns = Array.from({ length: 30 }, (_, id) => {
  const angle = (2 * Math.PI * id) / 15;
  return { id, x: 100 * Math.cos(angle) + (id < 15 ? 0 : 300), y: 100 * Math.sin(angle) };
});
const roads = towns.flatMap((from) =>
  towns.slice(from.id + 1).map((to) => ({
    name: `${from.id}_${to.id}`,
    ends: [from, to],
    length: Math.round(Math.hypot(from.x - to.x, from.y - to.y)),
  })),
);

const model = new Model();
const uses = model.family("uses", [roads], { type: "binary" });
const count = (isCounted) => sum(roads.filter(isCounted), (road) => uses.get(road));
for (const town of towns) model.add(count(({ ends }) => ends.includes(town)).eq(2));
model.minimize(sum(roads, (road) => uses.get(road).times(road.length)));

/** The loops that a solution's roads form, each as its towns in order. */
function loopsOf(solution) {
  const used = roads.filter((road) => solution.value(uses.get(road)) === 1);
  const unvisited = new Set(towns);
  const neighbourOf = (town) =>
    used.flatMap(({ ends }) => (ends.includes(town) ? ends : [])).find((end) => unvisited.has(end));
  const loops = [];
  for (const first of unvisited) {
    const loop = [];
    for (let town = first; town !== undefined; town = neighbourOf(town)) {
      unvisited.delete(town);
      loop.push(town);
    }
    loops.push(loop);
  }
  return loops;
}

const { status, solution } = solve(model, {
  lazyConstraints(candidate) {
    const loops = loopsOf(candidate);
    if (loops.length === 1) return [];
    return loops.map((loop) => count(({ ends: [from, to] }) => loop.includes(from) !== loop.includes(to)).ge(2));
  },
});
console.log(
  loopsOf(solution)[0]
    .map(({ id }) => id)
    .join(" "),
);
console.log(`The trip is ${status}, and ${solution.objective} long.`);
