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
  disabled: readonly string[];
  private readonly accounts = new Map<string, TechniqueRecord>();

  constructor(disabled: readonly string[] = []) {
    this.disabled = disabled;
  }

  isEnabled(name: string): boolean {
    return !this.disabled.includes(name);
  }

  disable(names: readonly string[]): void {
    this.disabled = [...this.disabled, ...names];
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

  /** Adds one call to the account of a technique. */
  book(name: string, kind: TechniqueRecord["kind"], found: number, seconds: number): void {
    const account = this.account(name, kind);
    account.calls++;
    account.found += found;
    account.seconds += seconds;
  }

  /** The account of a technique, unless it is turned off. */
  open(name: string, kind: TechniqueRecord["kind"]): TechniqueRecord | undefined {
    return this.isEnabled(name) ? this.account(name, kind) : undefined;
  }

  /** Runs a technique of the search, unless it is turned off. Without an outcome it did not apply; false is a failure. */
  attempt<Outcome>(name: string, technique: () => Outcome | undefined): Outcome | undefined {
    if (!this.isEnabled(name)) return undefined;
    const started = performance.now();
    const outcome = technique();
    if (outcome === undefined) return undefined;
    this.book(name, "search", +(outcome !== false), (performance.now() - started) / 1000);
    return outcome;
  }

  /** A copy of the account of each technique that ran. */
  records(): TechniqueRecord[] {
    const records: TechniqueRecord[] = [];
    for (const record of this.accounts.values()) if (record.calls > 0) records.push({ ...record });
    return records;
  }

  /** A ledger with the same techniques turned off and no accounts, for a search inside a heuristic. */
  blank(): Ledger {
    return new Ledger(this.disabled);
  }
}
