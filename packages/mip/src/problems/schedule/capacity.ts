/* Two ways to keep a shared resource within its capacity. The first is tighter; the size of the second ignores time. */
import type { Steps } from "@boundwise/lp/internal";
import { type Expression, sum, type Variable } from "../../model/expression.ts";
import { decimalScale, tidy } from "../entries.ts";
import type { Draft } from "./draft.ts";
import type { Pairs } from "./pairs.ts";
import { fits, type Resource } from "./project.ts";

type Load = { readonly amount: number; readonly isRunning: Expression };

/** Limits the load in each step of time, with a binary for whether each task has started by then (Pritsker 1969). */
export function* limitEachStep(draft: Draft, resources: readonly Resource[]): Steps<void> {
  const { project, windows } = draft;
  const binaries = new Map<number, Variable[]>();
  const hasStarted = (task: number, time: number): Expression | number => {
    if (!binaries.has(task)) binaries.set(task, addStartedBy(draft, task));
    return binaries.get(task)?.[time - windows.earliestStart[task]] ?? +(time >= windows.earliestStart[task]);
  };
  for (const resource of resources) {
    const loads = new Map<number, Load[]>();
    for (const { task, amount } of resource.users) {
      const { duration } = project.tasks[task];
      for (let time = windows.earliestStart[task]; time < windows.latestStart[task] + duration; time++) {
        if (!loads.has(time)) loads.set(time, []);
        loads
          .get(time)
          ?.push({ amount, isRunning: sum([hasStarted(task, time)]).minus(hasStarted(task, time - duration)) });
      }
      yield;
    }
    for (const [time, load] of loads) {
      limit(draft, resource, load, draft.name("capacityAt", [], resource.name, String(tidy(time * project.step))));
      yield;
    }
  }
}

function addStartedBy(draft: Draft, task: number): Variable[] {
  const { model, project } = draft;
  const start = draft.starts[task];
  const { lower, upper } = start;
  return Array.from({ length: upper - lower }, (_, offset) => {
    const time = lower + offset;
    const label = draft.name("", [task], String(tidy(time * project.step)));
    const binary = draft.binary(`startedBy${label}`, (starts) => starts[task] <= time);
    model.add(start.plus(binary.times(upper - time)).le(upper), `noLater${label}`);
    model.add(start.plus(binary.times(offset + 1)).ge(time + 1), `later${label}`);
    return binary;
  });
}

/** A load rises only when a task starts, so it is enough to limit it then (Schutt, Feydy, Stuckey and Wallace 2009). */
export function* limitEachStart(draft: Draft, pairs: Pairs, resources: readonly Resource[]): Steps<void> {
  for (const resource of resources) {
    for (const { task, amount } of resource.users) {
      const others = resource.users
        .filter(
          (other) =>
            other.task !== task && pairs.mayOverlap(other.task, task) && fits(amount + other.amount, resource.capacity),
        )
        .map((other) => ({
          amount: other.amount,
          isRunning: pairs.startsFirst(other.task, task).minus(pairs.endsBefore(other.task, task)),
        }));
      limit(
        draft,
        resource,
        [{ amount, isRunning: sum([1]) }, ...others],
        draft.name("capacityAtStart", [task], resource.name),
      );
      yield;
    }
  }
}

function limit(draft: Draft, { capacity }: Resource, loads: readonly Load[], name: string): void {
  const amounts = loads.map(({ amount }) => amount);
  if (
    fits(
      amounts.reduce((total, amount) => total + amount, 0),
      capacity,
    )
  )
    return;
  const scale = decimalScale([capacity, ...amounts]);
  draft.model.add(
    sum(loads, ({ amount, isRunning }) => isRunning.times(tidy(scale * amount))).le(tidy(scale * capacity)),
    name,
  );
}
