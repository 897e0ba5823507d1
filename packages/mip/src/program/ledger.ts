/** What one technique cost and what it gave. */
export interface TechniqueRecord {
  readonly name: string;
  readonly kind: "presolve" | "cut" | "heuristic" | "search";
  calls: number;
  seconds: number;
  /** Reductions made, cuts added, solutions found or bounds tightened. */
  found: number;
}

/** Knows which techniques are turned off, and keeps the account of the rest. */
export class Ledger {
  private readonly disabled: ReadonlySet<string>;
  private readonly accounts = new Map<string, TechniqueRecord>();

  constructor(disabled: Iterable<string> = []) {
    this.disabled = new Set(disabled);
  }

  isEnabled(name: string): boolean {
    return !this.disabled.has(name);
  }

  /** The account of a technique, which the caller adds to. */
  account(name: string, kind: TechniqueRecord["kind"]): TechniqueRecord {
    let record = this.accounts.get(name);
    if (record === undefined) {
      record = { name, kind, calls: 0, seconds: 0, found: 0 };
      this.accounts.set(name, record);
    }
    return record;
  }

  /** The account of a technique, unless it is turned off. */
  open(name: string, kind: TechniqueRecord["kind"]): TechniqueRecord | undefined {
    return this.isEnabled(name) ? this.account(name, kind) : undefined;
  }

  /** A copy of the account of each technique that ran. */
  records(): TechniqueRecord[] {
    return [...this.accounts.values()].filter((record) => record.calls > 0).map((record) => ({ ...record }));
  }

  /** A ledger with the same techniques turned off and no accounts, for a search inside a heuristic. */
  blank(alsoDisabled: Iterable<string> = []): Ledger {
    return new Ledger([...this.disabled, ...alsoDisabled]);
  }
}
