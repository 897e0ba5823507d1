import { ModelError, quote } from "../errors.ts";
import { Expression, sum } from "./expression.ts";
import { placeOf } from "./row-store.ts";
import type { ModelStore } from "./store.ts";

/** A constraint of a model, as `lower <= expression <= upper`, with its variables gathered and its constants moved out. */
export class Constraint {
  /** @internal */
  readonly store: ModelStore;
  /** @internal */
  readonly serial: number;
  /** @internal The name that it had when it was removed. */
  lastName = "";

  /** @internal */
  constructor(store: ModelStore, serial: number) {
    this.store = store;
    this.serial = serial;
  }

  /** @internal */
  get row(): number {
    const row = placeOf(this.store.rows.serials, this.serial);
    if (row < 0) throw new ModelError(`constraint ${quote(this.lastName)} has been removed from its model`);
    return row;
  }

  /** Unique among the constraints of its model. One that was given no name is called after its place: R1, R2, ... */
  get name(): string {
    return this.lastName || this.store.rows.name(this.row);
  }

  /** The least that the expression may be. */
  get lower(): number {
    return this.store.rows.lower[this.row];
  }

  /** The most that the expression may be. */
  get upper(): number {
    return this.store.rows.upper[this.row];
  }

  /** The terms that hold variables. */
  get expression(): Expression {
    const { store, row } = this;
    const { rows } = store;
    const terms: Expression[] = [];
    rows.settle();
    for (let entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
      terms.push(new Expression(store, rows.column[entry], rows.value[entry], 0));
    }
    return sum(terms);
  }
}

/** A constraint that may be broken, at a price. */
export interface SoftConstraint {
  /** The constraint with its violation taken into account, which therefore always holds. */
  readonly constraint: Constraint;
  /** The amount by which it is broken. */
  readonly violation: Expression;
}
