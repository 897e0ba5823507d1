import type { Steps } from "@boundwise/lp/internal";
import { sum, type Variable } from "../../model/expression.ts";
import { limitEachStart, limitEachStep } from "./capacity.ts";
import { Draft } from "./draft.ts";
import { Pairs } from "./pairs.ts";
import { fits, type Project, type Resource } from "./project.ts";
import { objectiveOf, tailsOf, windowsOf } from "./windows.ts";

/** `bound` and `known` are objectives that no schedule beats, and that some schedule has, if any is known. */
export function* formulateSchedule(project: Project, bound: number, known: number): Steps<Draft> {
  const draft = new Draft(project, windowsOf(project, known));
  const { model, starts } = draft;
  const pairs = new Pairs(draft);
  const shared = project.resources.filter((resource) => !isMachine(resource));
  const makespan = project.isTardiness ? addTardiness(draft) : addMakespan(draft, bound, known);
  for (const [task, { successors, duration }] of project.tasks.entries()) {
    for (const next of successors)
      model.add(starts[next].minus(starts[task]).ge(duration), draft.name("after", [next, task]));
  }
  const size = measure(draft, pairs, shared);
  const isIndexed = project.isWhole && size.indexed <= size.ordered;
  for (const resource of isIndexed ? project.resources.filter(isMachine) : project.resources) {
    for (const [at, one] of resource.users.entries()) {
      for (const other of resource.users.slice(at + 1)) {
        if (!fits(one.amount + other.amount, resource.capacity)) pairs.keepApart(one.task, other.task);
      }
      yield;
    }
    if (isMachine(resource)) yield* addQueueBounds(draft, pairs, resource, makespan);
  }
  yield* isIndexed ? limitEachStep(draft, shared) : limitEachStart(draft, pairs, shared);
  return draft;
}

/** Whether no two of its users fit at once. */
function isMachine({ users, capacity }: Resource): boolean {
  const [least, next] = users.map(({ amount }) => amount).sort((one, other) => one - other);
  return !fits(least + next, capacity);
}

/** The variables that each way of limiting the shared resources would take. A model that is too large is refused here. */
function measure(draft: Draft, pairs: Pairs, shared: readonly Resource[]): { indexed: number; ordered: number } {
  const { project, starts } = draft;
  const overlapsOn = ({ users }: Resource): number => {
    let count = 0;
    for (let at = 0; at < users.length && count <= project.variableLimit; at++) {
      for (let other = 0; other < at; other++) count += +pairs.mayOverlap(users[at].task, users[other].task);
    }
    return count;
  };
  const sharers = new Set(shared.flatMap(({ users }) => users.map(({ task }) => task)));
  const indexed = [...sharers].reduce(
    (total, task) => total + starts[task].upper - starts[task].lower + project.tasks[task].duration,
    0,
  );
  const ordered = 3 * shared.reduce((most, resource) => Math.max(most, overlapsOn(resource)), 0);
  const onMachines = project.resources
    .filter(isMachine)
    .reduce((most, machine) => Math.max(most, overlapsOn(machine)), 0);
  draft.checkSize(Math.max(onMachines, project.isWhole ? Math.min(indexed, ordered) : ordered));
  return { indexed, ordered };
}

function addMakespan(draft: Draft, bound: number, known: number): Variable {
  const { project, model, starts } = draft;
  const makespan = draft.time("makespan", [], bound, Math.max(bound, Math.min(known, project.horizon)), (times) =>
    objectiveOf(project, times),
  );
  for (const [task, { duration, successors }] of project.tasks.entries()) {
    if (successors.length === 0) model.add(makespan.minus(starts[task]).ge(duration), draft.name("ends", [task]));
  }
  model.minimize(makespan.times(project.step));
  return makespan;
}

function addTardiness(draft: Draft): undefined {
  const { project, model, starts } = draft;
  const costs = project.tasks.map(({ duration, due, weight }, task) => {
    const latenessAt = (start: number): number => Math.max(0, start + duration - due);
    const { lower, upper } = starts[task];
    if (weight === 0 || latenessAt(upper) === 0) return 0;
    const lateness = draft.time("lateness", [task], latenessAt(lower), latenessAt(upper), (times) =>
      latenessAt(times[task]),
    );
    model.add(lateness.minus(starts[task]).ge(duration - due), draft.name("due", [task]));
    return lateness.times(weight * project.step);
  });
  model.minimize(sum(costs));
}

/**
 * A task waits for all that its machine does before it, and the project for all that the machine does after it (Applegate
 * and Cook 1991). The big-M rows say so only once the order is whole.
 */
function* addQueueBounds(
  draft: Draft,
  pairs: Pairs,
  { name, users }: Resource,
  makespan: Variable | undefined,
): Steps<void> {
  const { project, model, starts } = draft;
  const tails = tailsOf(project);
  const members = users.map(({ task }) => task);
  const head = Math.min(...members.map((task) => starts[task].lower));
  const tail = Math.min(...members.map((task) => tails[task]));
  const work = members.reduce((total, task) => total + project.tasks[task].duration, 0);
  for (const task of members) {
    const ahead = sum(members, (other) =>
      other === task ? 0 : pairs.endsBefore(other, task).times(project.tasks[other].duration),
    );
    const wait = starts[task].minus(ahead);
    model.add(wait.ge(head), draft.name("queueAhead", [task], name));
    if (makespan !== undefined)
      model.add(makespan.minus(wait).ge(work + tail), draft.name("queueBehind", [task], name));
    yield;
  }
}
