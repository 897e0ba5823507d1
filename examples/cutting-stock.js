// Cutting stock by column generation: the duals of one model price the patterns that another one invents.
import { Model, solve, sum } from "boundwise";

const ROLL_WIDTH = 250;
const orders = [
  { width: 112, count: 44 },
  { width: 83, count: 71 },
  { width: 57, count: 120 },
  { width: 36, count: 95 },
];

// The master chooses how often to cut each known pattern.
const master = new Model();
const demands = orders.map(({ count }) => master.add(sum([]).ge(count)));
const patterns = [];

function addPattern(pieces) {
  const rolls = master.integer(`pattern${patterns.length + 1}`);
  master.setCost(rolls, 1);
  for (const [at, demand] of demands.entries()) master.setCoefficient(demand, rolls, pieces[at]);
  patterns.push({ pieces, rolls });
}
for (const order of orders)
  addPattern(orders.map((other) => (other === order ? Math.floor(ROLL_WIDTH / order.width) : 0)));

// The pricing model fills one roll with the pieces that are worth most at the master's prices.
const pricing = new Model();
const pieces = orders.map(({ width }) => pricing.integer(`width${width}`));
pricing.add(sum(pieces, (piece, at) => piece.times(orders[at].width)).le(ROLL_WIDTH));

let relaxed;
for (;;) {
  relaxed = solve(master, { relax: true, warmStart: relaxed });
  pricing.maximize(sum(pieces, (piece, at) => piece.times(relaxed.solution.dual(demands[at]))));
  const best = solve(pricing).solution;
  if (best.objective <= 1 + 1e-6) break;
  addPattern(pieces.map((piece) => best.value(piece)));
}

const { solution } = solve(master);
for (const { pieces, rolls } of patterns.filter(({ rolls }) => solution.value(rolls) > 0)) {
  const widths = pieces.flatMap((count, at) => Array(count).fill(orders[at].width));
  console.log(`${String(solution.value(rolls)).padStart(3)} rolls: ${widths.join(" + ")}`);
}
console.log(
  `${solution.objective} rolls, and no plan needs fewer than ${Math.ceil(relaxed.solution.objective - 1e-6)}.`,
);
