import { ModelError } from "../errors.ts";
import { describe, Expression, gatherTerms, Variable } from "./expression.ts";
import type { Model } from "./model.ts";
import { inSense, type ModelData, type Sense } from "./store.ts";

/** A value for every variable. It describes the model as it was solved, whatever is added to the model later. */
export interface Solution {
  /** The value of the objective, its constant included. */
  readonly objective: number;
  /** The value of every variable, by name. */
  readonly values: ReadonlyMap<string, number>;
  /** By constraint, the change in the objective per unit increase of its side. Null unless the program is linear. */
  readonly duals: ReadonlyMap<string, number> | null;
  /** By variable, the change in the objective per unit increase of it. Null unless the program is linear. */
  readonly reducedCosts: ReadonlyMap<string, number> | null;
  /** The value of a variable, or of any expression. */
  value(expression: Expression): number;
}

/** A solution in the terms of the minimised program. */
export interface SolutionArrays {
  readonly values: ArrayLike<number>;
  readonly duals?: ArrayLike<number> | null;
  readonly reducedCosts?: ArrayLike<number> | null;
}

/** The solution keeps the arrays and reads them later, so the caller must not change them again. */
export function createSolution(model: Model, data: ModelData, arrays: SolutionArrays): Solution {
  return new LazySolution(model, data, arrays);
}

class LazySolution implements Solution {
  readonly objective: number;
  readonly #model: Model;
  readonly #data: ModelData;
  readonly #arrays: SolutionArrays;
  #values: Map<string, number> | undefined;
  #duals: Map<string, number> | undefined;
  #reducedCosts: Map<string, number> | undefined;

  constructor(model: Model, data: ModelData, arrays: SolutionArrays) {
    const { costs, offset, columnCount } = data.program;
    let total = 0;
    for (let column = 0; column < columnCount; column++) total += costs[column] * arrays.values[column];
    this.objective = inSense(data.sense, total + offset);
    this.#model = model;
    this.#data = data;
    this.#arrays = arrays;
  }

  get values(): ReadonlyMap<string, number> {
    this.#values ??= byName(this.#data.columnNames, this.#arrays.values, "minimize");
    return this.#values;
  }

  get duals(): ReadonlyMap<string, number> | null {
    if (!this.#arrays.duals) return null;
    this.#duals ??= byName(this.#data.rowNames, this.#arrays.duals, this.#data.sense);
    return this.#duals;
  }

  get reducedCosts(): ReadonlyMap<string, number> | null {
    if (!this.#arrays.reducedCosts) return null;
    this.#reducedCosts ??= byName(this.#data.columnNames, this.#arrays.reducedCosts, this.#data.sense);
    return this.#reducedCosts;
  }

  value(expression: Expression): number {
    if (!(expression instanceof Expression)) {
      throw new ModelError(`value takes a variable or an expression, not ${describe(expression)}`);
    }
    const { store } = this.#model;
    if (expression.store !== null && expression.store !== store) {
      throw new ModelError(`${describe(expression)} belongs to another model than this solution`);
    }
    if (expression instanceof Variable) return this.#valueAt(expression.column);
    const { terms } = store;
    gatherTerms(expression, terms);
    let total = 0;
    for (let place = 0; place < terms.count; place++) {
      total += terms.coefficients[place] * this.#valueAt(terms.columns[place]);
    }
    return total + expression.constant;
  }

  #valueAt(column: number): number {
    if (column < this.#data.program.columnCount) return this.#arrays.values[column] + 0;
    throw new ModelError(
      `${describe(new Variable(this.#model.store, column))} was added after this solution was found`,
    );
  }
}

function byName(names: readonly string[], numbers: ArrayLike<number>, sense: Sense): Map<string, number> {
  const map = new Map<string, number>();
  for (let index = 0; index < names.length; index++) map.set(names[index], inSense(sense, numbers[index]));
  return map;
}
