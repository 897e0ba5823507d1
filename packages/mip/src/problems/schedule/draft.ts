import { ModelError } from "../../errors.ts";
import type { Expression, Variable } from "../../model/expression.ts";
import { memberLabel } from "../../model/family.ts";
import { Model } from "../../model/model.ts";
import type { Project } from "./project.ts";
import type { Windows } from "./windows.ts";

/** The value that a variable has in a schedule with these starts. */
type Meaning = (starts: Float64Array) => number;

/** The model of a schedule while it is built. Each variable comes with its meaning, so any schedule can be a solution. */
export class Draft {
  readonly model: Model = new Model("schedule");
  readonly project: Project;
  readonly windows: Windows;
  readonly starts: readonly Variable[];
  private readonly meanings: Meaning[] = [];

  constructor(project: Project, windows: Windows) {
    this.project = project;
    this.windows = windows;
    this.starts = project.tasks.map((_, task) =>
      this.time("start", [task], windows.earliestStart[task], windows.latestStart[task], (starts) => starts[task]),
    );
  }

  /** Such as `before[dig,pour]`. */
  name(stem: string, tasks: readonly number[], ...more: string[]): string {
    const keys = [...tasks.map((task) => this.project.tasks[task].name), ...more];
    return keys.length === 0 ? stem : stem + memberLabel(keys);
  }

  /** Where a step is not the user's unit of time, the name says so. */
  time(stem: string, tasks: readonly number[], lower: number, upper: number, meaning: Meaning): Variable {
    const { step, isWhole } = this.project;
    return this.variable(this.name(step === 1 ? stem : `${stem}InSteps`, tasks), lower, upper, isWhole, meaning);
  }

  binary(name: string, holds: (starts: Float64Array) => boolean): Variable {
    return this.variable(name, 0, 1, true, (starts) => +holds(starts));
  }

  variable(name: string, lower: number, upper: number, isWhole: boolean, meaning: Meaning): Variable {
    this.checkSize(this.meanings.push(meaning));
    return this.model[isWhole ? "integer" : "continuous"](name, { lower, upper });
  }

  checkSize(variableCount: number): void {
    const { variableLimit } = this.project;
    if (variableCount <= variableLimit) return;
    throw new ModelError(
      `the model of this schedule would have more than ${variableLimit} variables; raise the limit on variables to build it`,
    );
  }

  /** While `when` is 1, one task starts at least `gap` after another. The big M is the least that the windows allow. */
  separate(first: number, second: number, gap: number, when: Expression, stem: string): void {
    const { starts, windows } = this;
    const most = windows.latestStart[first] + gap - windows.earliestStart[second];
    if (most > 0)
      this.model.add(
        starts[first]
          .minus(starts[second])
          .plus(when.times(most))
          .le(most - gap),
        this.name(stem, [first, second]),
      );
  }

  valuesOf(starts: Float64Array): Float64Array {
    return Float64Array.from(this.meanings, (meaning) => meaning(starts));
  }
}
