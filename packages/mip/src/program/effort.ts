import type { Engine, Outcome, RunOptions, Steps } from "@boundwise/lp/internal";

/** Counts the pivots of every simplex run of one solve, and keeps them within the limit. */
export class Effort {
  iterations = 0;
  private readonly iterationLimit: number;

  constructor(iterationLimit: number) {
    this.iterationLimit = iterationLimit;
  }

  get isSpent(): boolean {
    return this.iterations >= this.iterationLimit;
  }

  *run(engine: Engine, options: RunOptions): Steps<Outcome> {
    const left = this.iterationLimit - this.iterations;
    const isTighter = left < (options.iterationLimit ?? Infinity);
    const steps = engine.solve(isTighter ? { ...options, iterationLimit: left } : options);
    for (;;) {
      const before = engine.iterations;
      const step = steps.next();
      this.iterations += engine.iterations - before;
      if (step.done) return step.value;
      yield;
    }
  }
}
