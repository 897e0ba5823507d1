import type { Case } from "./case.ts";
import { plainColumns, withColumnOrder } from "./disguises.ts";

/** A smaller case that still fails, by dropping one part at a time for as long as that works. */
export function shrink(given: Case, fails: (smaller: Case) => boolean): Case {
  for (let smallest = given; ; ) {
    const next = simplifications(smallest).find(fails);
    if (next === undefined) return smallest;
    smallest = next;
  }
}

function simplifications(given: Case): Case[] {
  const { columns, rows, sets } = given;
  return [
    ...sets.map((_, at) => ({ ...given, sets: sets.toSpliced(at, 1) })),
    ...rows.map((_, at) => ({ ...given, rows: rows.toSpliced(at, 1) })),
    ...plainColumns(given).map((dropped) => withColumnOrder(given, [...columns.keys()].toSpliced(dropped, 1))),
    ...columns.flatMap((column, at) =>
      column.cost === 0 ? [] : { ...given, columns: columns.with(at, { ...column, cost: 0 }) },
    ),
    ...rows.flatMap((row, at) =>
      row.coefficients.flatMap((entry, column) =>
        entry === 0
          ? []
          : { ...given, rows: rows.with(at, { ...row, coefficients: row.coefficients.with(column, 0) }) },
      ),
    ),
  ];
}
