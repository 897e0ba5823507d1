/** Builds large models through the API, beside highs reading the same model as LP text. */
import { Random } from "@boundwise/lp/internal";
import { Model, sum, writeModel } from "@boundwise/mip";
import { modelData } from "@boundwise/mip/internal";
import { rounded, table } from "../report/markdown.ts";
import { loadHighs } from "../solvers/load-highs.ts";
import { timed } from "../solvers/solver.ts";
import { median } from "../statistics.ts";

const SIZES = [1e5, 1e6, 1e7];
const LARGEST_FOR_HIGHS = 1e6;
const TERMS_PER_ROW = 20;
const ENTRIES_PER_COLUMN = 10;
const RUNS = 5;

export async function measureBuilding(): Promise<boolean> {
  const highs = await loadHighs();
  const readByHighs = (text: string): void => highs.createModel({ format: "lp", data: text }).dispose();
  const medianSeconds = (call: () => unknown): number =>
    median(Array.from({ length: RUNS + 1 }, () => timed(call)[1]).slice(1));
  const ours = SIZES.map((size) => medianSeconds(() => buildPackingModel(size)));
  const rows = SIZES.map((size, at) => {
    const text = size <= LARGEST_FOR_HIGHS ? writeModel(buildPackingModel(size), { format: "lp" }) : undefined;
    const theirs = text === undefined ? Number.NaN : medianSeconds(() => readByHighs(text));
    return [size, ...[ours[at], ours[at] / ours[at - 1], theirs, ours[at] / theirs].map(rounded)];
  });
  console.log(`## Building\n\nThe median of ${RUNS} runs.\n`);
  console.log(table(["nonzeros", "boundwise s", "times the row above", "highs reading s", "ratio"], rows));
  return true;
}

/** The time includes making the arrays that the solver works on. */
export function buildPackingModel(nonzeros: number): Model {
  const random = new Random(1);
  const model = new Model();
  const variables = Array.from({ length: nonzeros / ENTRIES_PER_COLUMN }, (_, column) =>
    model.continuous(`x${column}`, { upper: 10 }),
  );
  const places = Array.from({ length: TERMS_PER_ROW }, (_, place) => place);
  const stride = variables.length / TERMS_PER_ROW;
  for (let row = 0; row < nonzeros / TERMS_PER_ROW; row++) {
    const first = row % stride;
    model.add(sum(places, (place) => variables[first + place * stride].times(1 + random.below(99))).le(500), `r${row}`);
  }
  model.maximize(sum(variables, (variable) => variable.times(1 + random.below(99))));
  modelData(model);
  return model;
}
