import { Expression, sum } from "./expression.ts";
import type { ModelStore } from "./store.ts";

/** A constraint of a model, as `lower <= expression <= upper`, with its variables gathered and its constants moved out. */
export class Constraint {
  /** @internal */
  readonly store: ModelStore;
  /** @internal */
  readonly row: number;

  /** @internal */
  constructor(store: ModelStore, row: number) {
    this.store = store;
    this.row = row;
  }

  /** Unique among the constraints of its model. One that was given no name is called after its place: R1, R2, ... */
  get name(): string {
    return this.store.rowName(this.row);
  }

  /** The least that the expression may be. */
  get lower(): number {
    return this.store.rowLower[this.row];
  }

  /** The most that the expression may be. */
  get upper(): number {
    return this.store.rowUpper[this.row];
  }

  /** The terms that hold variables. */
  get expression(): Expression {
    const { store, row } = this;
    const terms: Expression[] = [];
    for (let entry = store.rowStart[row]; entry < store.rowStart[row + 1]; entry++) {
      terms.push(new Expression(store, store.entryColumn[entry], store.entryValue[entry], 0));
    }
    return sum(terms);
  }
}
