/* A small model as plain lists, which is easy to make, change, shrink and print. It is minimised. */
import { Model, sum } from "@boundwise/mip";

export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly isInteger: boolean;
}

export interface Row {
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
  /** The row binds only while this binary column is 1. */
  readonly when?: number | undefined;
}

export interface Case {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly sets: readonly { readonly type: 1 | 2; readonly columns: readonly number[] }[];
}

export function toModel({ columns, rows, sets }: Case): Model {
  const model = new Model();
  const variables = columns.map(({ lower, upper, isInteger }, at) =>
    model[isInteger ? "integer" : "continuous"](`x${at}`, { lower, upper }),
  );
  for (const [at, { coefficients, lower, upper, when }] of rows.entries()) {
    const relation = sum(variables.map((variable, column) => variable.times(coefficients[column]))).between(
      lower,
      upper,
    );
    if (when === undefined) model.add(relation, `r${at}`);
    else model.addIf(variables[when], relation, `r${at}`);
  }
  for (const set of sets) model[set.type === 1 ? "addSos1" : "addSos2"](set.columns.map((column) => variables[column]));
  model.minimize(sum(variables.map((variable, at) => variable.times(columns[at].cost))));
  return model;
}
