import { finish } from "@boundwise/lp/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solve, solveSchedule, solveScheduleAsync } from "../../index.ts";
import { Dice } from "../../testing/random-programs.ts";
import { propertyRuns } from "../../testing/runs.ts";
import { isValid } from "./faults.ts";
import { formulateSchedule } from "./formulate.ts";
import { toProject } from "./project.ts";

const NEAR = 1e-9;

function randomSchedule(seed, size = new Dice(seed).between(1, 6)) {
  const dice = new Dice(seed + 1);
  const time = dice.pick([
    (units) => units,
    (units) => units,
    (units) => units / 4,
    (units) => units && 1000 * units + dice.between(0, 99),
    (units) => units * Math.sqrt(dice.between(1, 5)),
  ]);
  const sometimes = (chance, make) => (dice.chance(chance) ? make() : undefined);
  const capacities = { crew: dice.pick([3, 4, 4.5]) };
  const tasks = Array.from({ length: size }, (_, at) => ({
    name: `task ${at}`,
    duration: time(dice.between(0, 4)),
    needs: {
      ...sometimes(0.85, () => ({ crew: dice.pick([1, 1.5, 2, 2, 3]) })),
      ...sometimes(0.3, () => ({ crane: 1 })),
    },
    after: Array.from({ length: size - at - 1 }, (_, later) => `task ${at + 1 + later}`).filter(() =>
      dice.chance(0.8 / size),
    ),
    release: sometimes(0.25, () => time(dice.between(0, 4))),
    due: at === 0 || dice.chance(0.7) ? time(dice.between(0, 7)) : undefined,
    deadline: sometimes(size > 6 ? 0 : 0.3, () => time(dice.between(3, 9))),
    weight: sometimes(0.6, () => dice.pick([0, 0.5, 2, 3])),
  }));
  return { tasks, capacities, objective: dice.pick(["makespan", "tardiness"]) };
}

/** The first time at which a task fits among those placed. It can only be its ready time, or the end of another. */
function firstFit(task, placed, capacities) {
  const ready = Math.max(
    task.release ?? 0,
    ...task.after.map((name) => placed.find((other) => other.name === name).end),
  );
  const hasRoom = (time) =>
    Object.entries(task.needs).every(([name, amount]) => {
      const running = placed.filter(({ start, end }) => start <= time + NEAR && end > time + NEAR);
      return running.reduce((load, { needs }) => load + (needs[name] ?? 0), amount) <= (capacities[name] ?? 1);
    });
  const fits = (start) =>
    [start, ...placed.map((other) => other.start)].every(
      (time) => time < start || time >= start + task.duration - NEAR || hasRoom(time),
    );
  return Math.min(...[ready, ...placed.map(({ end }) => end)].filter((time) => time >= ready && fits(time)));
}

/** Some order of placing the tasks gives a best schedule. */
function bestOfAllOrders({ tasks, capacities, objective }, placed = []) {
  if (placed.length === tasks.length) {
    if (objective === "makespan") return Math.max(...placed.map(({ end }) => end));
    return placed.reduce((total, { end, due = Infinity, weight = 1 }) => total + weight * Math.max(0, end - due), 0);
  }
  const isPlaced = (name) => placed.some((task) => task.name === name);
  const outcomes = tasks
    .filter(({ name, after }) => !isPlaced(name) && after.every(isPlaced))
    .map((task) => {
      const start = firstFit(task, placed, capacities);
      const end = start + task.duration;
      return end > (task.deadline ?? Infinity) + NEAR
        ? Infinity
        : bestOfAllOrders({ tasks, capacities, objective }, [...placed, { ...task, start, end }]);
    });
  return Math.min(...outcomes);
}

function expectEarly({ tasks, capacities }, slots) {
  const placed = tasks.map((task, at) => ({ ...task, ...slots[at] }));
  for (const task of placed)
    expect(task.start).toBeCloseTo(
      firstFit(
        task,
        placed.filter((other) => other !== task),
        capacities,
      ),
      7,
    );
}

describe("a schedule", () => {
  it("has the objective of enumeration, over every kind of column, and starts each task early", () => {
    const property = fc.property(fc.noBias(fc.integer()), (seed) => {
      const schedule = randomSchedule(seed);
      const truth = bestOfAllOrders(schedule);
      const { status, solution, tasks, reason } = solveSchedule(schedule);
      if (truth === Infinity)
        return void expect([status, reason]).toEqual(["infeasible", expect.stringMatching(/"task \d"/)]);
      expect([status, solution?.objective]).toEqual(["optimal", expect.closeTo(truth, 5)]);
      expectEarly(schedule, tasks);
    });
    fc.assert(property, propertyRuns(500));
  });

  it("has that objective from each kind of model alone, with no schedule to start from", () => {
    const stems = new Set();
    const property = fc.property(fc.noBias(fc.integer()), fc.boolean(), (seed, isTight) => {
      const schedule = randomSchedule(seed);
      const project = toProject(schedule);
      const truth = bestOfAllOrders(schedule);
      const { model } = finish(formulateSchedule(project, 0, isTight ? truth / project.step + 1e-8 : Infinity));
      expect(solve(model).solution?.objective ?? Infinity).toBeCloseTo(truth, 4);
      for (const { name } of model.variables()) stems.add(name.split("[")[0]);
    });
    fc.assert(property, propertyRuns(800));
    expect([...stems]).toEqual(
      expect.arrayContaining(["before", "startedBy", "startsFirst", "rank", "lateness", "startInSteps"]),
    );
  });

  it("of 300 tasks is valid at a time limit, with a bound that a longer search does not contradict", async () => {
    const schedule = { ...randomSchedule(4, 300), objective: "makespan" };
    const [short, long] = [
      await solveScheduleAsync(schedule, { timeLimit: 0.05 }),
      solveSchedule(schedule, { timeLimit: 2 }),
    ];
    expectEarly(schedule, short.tasks);
    expect(short.bound).toBeLessThanOrEqual(long.solution.objective);
    expect(short.gap).toBeCloseTo(1 - short.bound / short.solution.objective);
  });

  it("has a model whose size does not grow with its durations", () => {
    const tasks = (scale) =>
      [3, 5, 7, 11, 13, 17].map((units) => ({ name: `t${units}`, duration: units * scale + 1, needs: { crew: 1 } }));
    const sizes = [1e3, 1e6, Math.PI].map(
      (scale) => solveSchedule({ tasks: tasks(scale), capacities: { crew: 2 } }).model.variables().length,
    );
    expect(Math.max(...sizes)).toBeLessThanOrEqual(3 * 15 + 2 * 6 + 1);
    expect(() => solveSchedule({ tasks: tasks(1e3), capacities: { crew: 2 }, variableLimit: 20 })).toThrow(
      "more than 20 variables",
    );
  });

  const needs = { crane: 1 };
  it.each([
    [
      [
        { name: "a", duration: 2, release: 1 },
        { name: "b", duration: 3, after: ["a"], deadline: 5 },
      ],
      'task "b" cannot end before 6, and its deadline is 5: it takes 3, and it comes after "a", and "a" is not released until 1',
    ],
    [
      [
        { name: "a", duration: 2, needs },
        { name: "b", duration: 3, needs },
        { name: "c", duration: 1, after: ["a", "b"], deadline: 5 },
      ],
      '"a" and "b" need "crane" for at least 5, but have only from 0 to 4, because of the deadline 5 of "c"',
    ],
    [
      [
        { name: "a", duration: 3, needs, deadline: 5 },
        { name: "b", duration: 1, needs, release: 2, deadline: 3 },
        { name: "c", duration: 1, needs, deadline: 20 },
      ],
      'there is too little of "crane" to end "a" by 5 and "b" by 3, in any order of the tasks',
    ],
  ])("says why it is impossible (%#)", (tasks, reason) => {
    expect(solveSchedule({ tasks })).toMatchObject({ status: "infeasible", tasks: null, reason });
  });

  it.each([
    [
      [
        { name: "a", duration: 1, after: ["b"] },
        { name: "b", duration: 1, after: ["a"] },
      ],
      '"a" after "b" after "a"',
    ],
    [[{ name: "a", duration: 1, needs: { crew: 2 } }], 'needs 2 of "crew", whose capacity is 1'],
    [[{ name: "a", duration: -1 }], '-1 for "duration"'],
    [
      [
        { name: "a", duration: 1 },
        { name: "a", duration: 1 },
      ],
      "listed twice",
    ],
  ])("refuses malformed tasks (%#)", (tasks, message) => {
    expect(() => solveSchedule({ tasks })).toThrow(message);
  });

  it("is checked against its tasks", () => {
    const tasks = [
      { name: "a", duration: 2, needs, release: 1 },
      { name: "b", duration: 1, needs, deadline: 5 },
      { name: "c", duration: 1, after: ["a"] },
    ];
    const check = (starts) =>
      isValid(
        tasks,
        {},
        tasks.map(({ name, duration }, at) => ({ task: name, start: starts[at], end: starts[at] + duration })),
      );
    expect(
      [
        [1, 3, 3],
        [0, 3, 3],
        [1, 2, 3],
        [1, 5, 3],
        [1, 3, 2],
      ].map(check),
    ).toEqual([true, false, false, false, false]);
  });
});
