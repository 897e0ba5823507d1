/** Textbook models of kinds that the corpus lacks, on random data. The solver is not tuned on them. */
import { Model, sum, type Variable } from "@boundwise/mip";

/** A whole number from `least` to `most`. */
export type Draw = (least: number, most: number) => number;

type Family = (model: Model, draw: Draw) => void;

const list = <Item>(length: number, make: (place: number) => Item): Item[] =>
  Array.from({ length }, (_, place) => make(place));

const price = (variables: readonly Variable[], draw: Draw, least: number, most: number): ReturnType<typeof sum> =>
  sum(variables.map((variable) => variable.times(draw(least, most))));

const pick = <Item>(items: readonly Item[], draw: Draw): Item => items[draw(0, items.length - 1)];

const binaries = (model: Model, name: string, count: number): Variable[] =>
  list(count, (place) => model.binary(`${name}_${place}`));

const amounts = (model: Model, name: string, count: number): Variable[] =>
  list(count, (place) => model.continuous(`${name}_${place}`));

/** A ring, so that every node reaches every other, and random arcs. */
function network(nodes: number, arcs: number, draw: Draw): [from: number, to: number][] {
  return list(arcs, (arc) => [arc % nodes, (arc + (arc < nodes ? 1 : draw(2, nodes - 1))) % nodes]);
}

function conserve(model: Model, arcs: readonly number[][], flows: readonly Variable[], supplies: number[]): void {
  for (const [node, supply] of supplies.entries()) {
    const at = (end: number): Variable[] => flows.filter((_, arc) => arcs[arc][end] === node);
    model.add(
      sum(at(0))
        .minus(sum(at(1)))
        .eq(supply),
    );
  }
}

const transport: Family = (model, draw) => {
  const shipped = list(100, (plant) => amounts(model, `ship_${plant}`, 300));
  for (const row of shipped) model.add(sum(row).le(draw(150, 250)));
  for (let shop = 0; shop < 300; shop++) model.add(sum(shipped.map((row) => row[shop])).ge(draw(20, 80)));
  model.minimize(price(shipped.flat(), draw, 1, 1000));
};

const multicommodityFlow: Family = (model, draw) => {
  const arcs = network(80, 400, draw);
  const flows = list(30, (good) => amounts(model, `flow_${good}`, arcs.length));
  for (const flow of flows) {
    const supplies = list(80, () => 0);
    supplies[draw(0, 39)] = 20;
    supplies[draw(40, 79)] = -20;
    conserve(model, arcs, flow, supplies);
  }
  for (let arc = 80; arc < arcs.length; arc++) model.add(sum(flows.map((flow) => flow[arc])).le(draw(3, 12)));
  model.minimize(price(flows.flat(), draw, 5, 30));
};

const productMix: Family = (model, draw) => {
  const made = amounts(model, "make", 1500);
  for (let resource = 0; resource < 600; resource++) {
    const users = made.filter((_, product) => product % 600 === resource || draw(1, 100) === 1);
    model.add(price(users, draw, 1, 20).le(draw(200, 900)));
  }
  model.maximize(price(made, draw, 10, 60));
};

const setCover: Family = (model, draw) => {
  const chosen = binaries(model, "set", 1000);
  for (let element = 0; element < 400; element++) model.add(sum(new Set(list(50, () => pick(chosen, draw)))).ge(1));
  model.minimize(price(chosen, draw, 1, 100));
};

const auction: Family = (model, draw) => {
  const won = binaries(model, "bid", 400);
  const lots = won.map(() => new Set(list(draw(2, 6), () => draw(0, 99))));
  for (let lot = 0; lot < 100; lot++) model.add(sum(won.filter((_, bid) => lots[bid].has(lot))).le(1));
  model.maximize(sum(won.map((bid, place) => bid.times(lots[place].size * draw(40, 100)))));
};

const facilityLocation: Family = (model, draw) => {
  const open = binaries(model, "open", 30);
  const shares = list(60, (customer) => amounts(model, `share_${customer}`, open.length));
  const demands = shares.map(() => draw(5, 35));
  for (const row of shares) model.add(sum(row).eq(1));
  for (const [site, isOpen] of open.entries()) {
    model.add(sum(shares.map((row, customer) => row[site].times(demands[customer]))).le(isOpen.times(draw(60, 200))));
    for (const row of shares) model.add(row[site].le(isOpen));
  }
  model.minimize(price(open, draw, 600, 1200).plus(price(shares.flat(), draw, 10, 200)));
};

const fixedChargeFlow: Family = (model, draw) => {
  const arcs = network(30, 150, draw);
  const [flows, built] = [amounts(model, "flow", arcs.length), binaries(model, "build", arcs.length)];
  const supplies = list(15, () => draw(5, 30));
  conserve(model, arcs, flows, [...supplies, ...supplies.map((supply) => -supply)]);
  for (const [arc, flow] of flows.entries()) model.add(flow.le(built[arc].times(arc < 30 ? 450 : draw(20, 80))));
  model.minimize(price(flows, draw, 1, 8).plus(price(built, draw, 100, 400)));
};

const generalAssignment: Family = (model, draw) => {
  const given = list(8, (agent) => binaries(model, `give_${agent}`, 80));
  for (const row of given) model.add(price(row, draw, 5, 25).le(120));
  for (let job = 0; job < 80; job++) model.add(sum(given.map((row) => row[job])).eq(1));
  model.minimize(price(given.flat(), draw, 10, 50));
};

const unitCommitment: Family = (model, draw) => {
  const costs: ReturnType<typeof sum>[] = [];
  const outputs = list(20, (unit) => {
    const [running, started] = [binaries(model, `run_${unit}`, 24), binaries(model, `start_${unit}`, 24)];
    const output = amounts(model, `power_${unit}`, 24);
    const [least, most, rate, standing, start] = [draw(30, 80), draw(120, 300), draw(15, 30), draw(200, 900), 2000];
    for (const [hour, isOn] of running.entries()) {
      model.add(output[hour].ge(isOn.times(least)));
      model.add(output[hour].le(isOn.times(most)));
      model.add(started[hour].ge(hour === 0 ? isOn : isOn.minus(running[hour - 1])));
      model.add(sum(started.slice(Math.max(0, hour - 3), hour + 1)).le(isOn));
      costs.push(sum([output[hour].times(rate), isOn.times(standing), started[hour].times(start)]));
    }
    return output;
  });
  for (let hour = 0; hour < 24; hour++) model.add(sum(outputs.map((output) => output[hour])).eq(draw(1200, 2400)));
  model.minimize(sum(costs));
};

const FAMILIES: Readonly<Record<string, Family>> = {
  transport,
  "multicommodity-flow": multicommodityFlow,
  "product-mix": productMix,
  "set-cover": setCover,
  auction,
  "facility-location": facilityLocation,
  "fixed-charge-flow": fixedChargeFlow,
  "general-assignment": generalAssignment,
  "unit-commitment": unitCommitment,
};

/** One model of each family, by name. */
export function drawModels(draw: Draw): [name: string, model: Model][] {
  return Object.entries(FAMILIES).map(([name, family]) => {
    const model = new Model();
    family(model, draw);
    return [name, model];
  });
}
