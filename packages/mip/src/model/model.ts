import { ModelError, quote } from "../errors.ts";
import { normalizeBound } from "./bounds.ts";
import { Constraint } from "./constraint.ts";
import { describe, Expression, gatherTerms, Relation, sum, Variable } from "./expression.ts";
import { type ModelData, ModelStore, type Sense } from "./store.ts";

/** The range of a variable. A bound of 1e20 or beyond is infinite. */
export interface Bounds {
  /** The default is 0. */
  readonly lower?: number;
  /** The default is Infinity. */
  readonly upper?: number;
}

/** Variables, constraints on them, and an objective. A call that throws leaves the model as it was. */
export class Model {
  /** @internal A model that was read stays plain data until something needs its handles or changes it. */
  content: ModelStore | ModelData;
  /** Handles are made when they are first asked for, and are then the same for ever. */
  readonly #variables: Variable[] = [];
  readonly #constraints: Constraint[] = [];

  /** An empty model. Its name is only a label for the files that it is written to. */
  constructor(name = "") {
    if (typeof name !== "string") throw new ModelError(`the name of a model is text, not ${quote(name)}`);
    const store = new ModelStore();
    store.name = name;
    this.content = store;
  }

  /** @internal */
  get store(): ModelStore {
    if (!(this.content instanceof ModelStore)) this.content = ModelStore.from(this.content);
    return this.content;
  }

  /** The name that it was made or read with, which may be empty. */
  get name(): string {
    return this.content.name;
  }

  /** The direction of the objective. A model without an objective minimises zero. */
  get sense(): Sense {
    return this.content.sense;
  }

  /** Adds a variable that takes any value within its bounds. */
  continuous(name: string, bounds?: Bounds): Variable {
    return this.#addVariable(name, bounds, false);
  }

  /** Adds a variable that takes a whole value within its bounds. */
  integer(name: string, bounds?: Bounds): Variable {
    return this.#addVariable(name, bounds, true);
  }

  /** Adds a variable that is 0 or 1. */
  binary(name: string): Variable {
    return this.#addVariable(name, { upper: 1 }, true);
  }

  /** Adds a constraint, such as `x.plus(y).le(10)`. */
  add(relation: Relation, name?: string): Constraint {
    const { store } = this;
    if (name !== undefined) checkName("constraint", name, store.rowsByGivenName);
    const culprit = (): string => `constraint ${quote(name ?? `R${store.rowLower.length + 1}`)}`;
    if (!(relation instanceof Relation)) {
      throw new ModelError(`${culprit()} must be made by le, ge, eq or between, but is ${describe(relation)}`);
    }
    const { expression } = relation;
    this.#gather(expression, culprit);
    const lower = checkedBound("lower", moveAcross(relation.lower, expression.constant), culprit);
    const upper = checkedBound("upper", moveAcross(relation.upper, expression.constant), culprit);
    return this.#constraintAt(store.addRow(name ?? "", lower, upper));
  }

  /** Sets the objective, in place of any earlier one, to be made as small as possible. */
  minimize(objective: Expression | number): void {
    this.#setObjective("minimize", objective);
  }

  /** Sets the objective, in place of any earlier one, to be made as large as possible. */
  maximize(objective: Expression | number): void {
    this.#setObjective("maximize", objective);
  }

  /** The variable of this name, if there is one. */
  variable(name: string): Variable | undefined {
    const column = this.store.columnsByName.get(name);
    return column === undefined ? undefined : this.#variableAt(column);
  }

  /** The constraint of this name, if there is one. */
  constraint(name: string): Constraint | undefined {
    const row = this.store.findRow(name);
    return row === undefined ? undefined : this.#constraintAt(row);
  }

  /** A new list of the variables, in the order in which they were added. */
  variables(): Variable[] {
    return this.store.columnNames.map((_, column) => this.#variableAt(column));
  }

  /** A new list of the constraints, in the order in which they were added. */
  constraints(): Constraint[] {
    return this.store.givenRowNames.map((_, row) => this.#constraintAt(row));
  }

  #variableAt(column: number): Variable {
    this.#variables[column] ??= new Variable(this.store, column);
    return this.#variables[column];
  }

  #constraintAt(row: number): Constraint {
    this.#constraints[row] ??= new Constraint(this.store, row);
    return this.#constraints[row];
  }

  #addVariable(name: string, bounds: Bounds | undefined, isInteger: boolean): Variable {
    const { store } = this;
    checkName("variable", name, store.columnsByName);
    if (bounds === undefined) return this.#variableAt(store.addColumn(name, 0, Infinity, isInteger));
    const culprit = (): string => `variable ${quote(name)}`;
    if (typeof bounds !== "object" || bounds === null) {
      throw new ModelError(`the bounds of ${culprit()} must be { lower, upper }, not ${quote(bounds)}`);
    }
    for (const key in bounds) {
      if (key !== "lower" && key !== "upper") {
        throw new ModelError(`${culprit()} has the unknown option ${quote(key)}: its bounds are lower and upper`);
      }
    }
    const { lower = 0, upper = Infinity } = bounds;
    return this.#variableAt(
      store.addColumn(name, checkedBound("lower", lower, culprit), checkedBound("upper", upper, culprit), isInteger),
    );
  }

  #setObjective(sense: Sense, objective: Expression | number): void {
    if (!(objective instanceof Expression) && !Number.isFinite(objective)) {
      throw new ModelError(`the objective must be an expression or a finite number, not ${describe(objective)}`);
    }
    const expression = objective instanceof Expression ? objective : sum([objective]);
    this.#gather(expression, () => "the objective");
    this.store.setObjective(sense, expression.constant);
  }

  #gather(expression: Expression, culprit: () => string): void {
    const { store } = this;
    if (expression.store !== null && expression.store !== store) {
      throw new ModelError(`${culprit()} uses ${describe(expression)}, which belongs to another model`);
    }
    if (!Number.isFinite(expression.constant)) throw new ModelError(`the constant in ${culprit()} overflows`);
    gatherTerms(expression, store.terms);
    const column = store.terms.overflowedColumn();
    if (column >= 0) {
      throw new ModelError(`the coefficient of ${quote(store.columnNames[column])} in ${culprit()} overflows`);
    }
  }
}

function moveAcross(side: number, constant: number): number {
  return normalizeBound(side) - constant;
}

function checkName(kind: string, name: string, taken: ReadonlyMap<string, number>): void {
  if (typeof name !== "string" || name === "") {
    throw new ModelError(`the name of a ${kind} must be text that is not empty, but is ${describe(name)}`);
  }
  if (taken.has(name)) throw new ModelError(`there is already a ${kind} named ${quote(name)}`);
}

function checkedBound(side: "lower" | "upper", value: number, culprit: () => string): number {
  const bound = typeof value === "number" ? normalizeBound(value) : Number.NaN;
  if (side === "lower" ? bound < Infinity : bound > -Infinity) return bound;
  const hint = Number.isFinite(value) ? ", which counts as infinite" : "";
  throw new ModelError(`the ${side} bound of ${culprit()} cannot be ${describe(value)}${hint}`);
}
