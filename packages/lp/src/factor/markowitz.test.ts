import { expect, it } from "vitest";
import { Random } from "../random.ts";
import { Markowitz } from "./markowitz.ts";

it("pivots on each row once when some rows are mostly entries too small to keep", () => {
  const random = new Random(1);
  const size = 30;
  const everyLine = Array.from({ length: size }, (_, line) => line);
  for (let round = 0; round < 300; round++) {
    const markowitz = new Markowitz(size);
    for (const column of everyLine) {
      const entries = everyLine.flatMap((row) => {
        if (row === column) return [[row, 10]];
        if (row >= size - 2) return [[row, 1e-16]];
        return random.below(8) === 0 ? [[row, random.next()]] : [];
      });
      markowitz.columns.open(column, entries.length);
      for (const [row, value] of entries) markowitz.columns.append(column, row, value);
    }
    markowitz.eliminate(size, 0.1);
    const { stepCount, pivotRow } = markowitz.record;
    expect([...pivotRow.slice(0, stepCount).sort()]).toEqual(everyLine);
  }
});
