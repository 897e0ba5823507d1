import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ParseError, readModel, solve } from "@boundwise/mip";
import ourLpSolver from "@boundwise/mip/javascript-lp-solver";
import * as ourYalps from "@boundwise/mip/yalps";
import fc from "fast-check";
import lpSolver from "javascript-lp-solver";
import { describe, expect, it } from "vitest";
import * as yalps from "yalps";

const corpus = process.env.BOUNDWISE_CORPUS;
const RUNS = { seed: 1, numRuns: 300 };
const NAMES = ["a", "b", "c"];
const amount = fc.integer({ min: -3, max: 9 });
const side = fc.integer({ min: 0, max: 30 });
const tables = fc
  .record({
    constraints: fc.dictionary(
      fc.constantFrom("p", "q"),
      fc.record({ min: side, max: side, equal: side }, { requiredKeys: [] }),
      { noNullPrototype: true },
    ),
    variables: fc.record(
      Object.fromEntries(
        NAMES.map((name) => [name, fc.record({ gain: amount, p: amount, q: amount, size: fc.constant(1) })]),
      ),
    ),
  })
  .map(({ constraints, variables }) => ({ constraints: { ...constraints, size: { max: 12 } }, variables }));
const objectiveOf = (model) => solve(readModel(JSON.stringify(model))).solution?.objective ?? Number.NaN;
const near = (value) => (Number.isNaN(value) ? value : expect.closeTo(value, 6));

describe("beside the package itself", () => {
  it("a model of YALPS has the same answer, by its call and as a file", () => {
    const members = fc.oneof(fc.boolean(), fc.subarray(NAMES));
    const rest = fc.record(
      { direction: fc.constantFrom("maximize", "minimize"), integers: members, binaries: members },
      { requiredKeys: [] },
    );
    const property = fc.property(tables, rest, (table, fields) => {
      const model = { objective: "gain", ...table, ...fields };
      const { status, result } = yalps.solve(model);
      expect(ourYalps.solve(model)).toEqual({ status, result: near(result), variables: expect.any(Array) });
      expect(objectiveOf(model)).toEqual(near(result));
    });
    fc.assert(property, RUNS);
  });

  it("YALPS's iterables, repeated keys and options mean the same", () => {
    const [first, second] = [{}, {}];
    const model = {
      objective: 0,
      constraints: [
        [1, ourYalps.lessEq(9)],
        [1, ourYalps.inRange(2, 7)],
        [0, ourYalps.greaterEq(1)],
      ],
      variables: new Map([
        [
          first,
          [
            [0, 3],
            [1, 5],
            [1, 2],
          ],
        ],
        [
          second,
          new Map([
            [0, 1],
            [1, 2],
          ]),
        ],
      ]),
      integers: new Set([first]),
    };
    const options = { includeZeroVariables: true, timeout: 1000, checkCycles: true };
    expect(ourYalps.solve(model, options)).toEqual(yalps.solve(model, options));
    expect(ourYalps.solve(model).variables[1][0]).toBe(second);
    expect(ourYalps.solve({ ...model, constraints: [] })).toMatchObject({ status: "unbounded", result: Infinity });
  });

  it("a model of javascript-lp-solver has the same answer, by its call and as a file", () => {
    const flags = fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom(0, 1, true));
    const rest = fc.record(
      { opType: fc.constantFrom("max", "min"), ints: flags, binaries: flags },
      { requiredKeys: [] },
    );
    const property = fc.property(tables, rest, (table, fields) => {
      const model = { optimize: "gain", ...table, ...fields };
      const theirs = lpSolver.Solve(model);
      const truth = theirs.feasible ? theirs.result : Number.NaN;
      const ours = ourLpSolver.Solve(model);
      expect([ours.feasible ? ours.result : Number.NaN, objectiveOf(model)]).toEqual([near(truth), near(truth)]);
    });
    fc.assert(property, RUNS);
  });

  it.each([
    {
      optimize: "gain",
      opType: "max",
      constraints: { room: { max: 7 } },
      variables: { a: { gain: 3, room: 2 }, b: { gain: 1, room: 1 } },
      ints: { a: 1 },
    },
    { optimize: "a", constraints: { floor: { min: -4 } }, variables: { a: { floor: 3 } }, unrestricted: { a: 1 } },
    { optimize: "gain", opType: "max", constraints: { floor: { min: 1 } }, variables: { a: { gain: 1, floor: 1 } } },
    {
      constraints: { p: { equal: 4, priority: "strong" }, q: { max: 1, priority: "weak", weight: 9 } },
      variables: { a: { p: 1, q: 1 } },
    },
  ])("javascript-lp-solver's result has the same shape (%#)", (model) => {
    const { feasible, bounded, ...theirs } = lpSolver.Solve(model);
    expect(ourLpSolver.Solve(model)).toEqual({ feasible, bounded, ...(bounded ? theirs : { result: Infinity }) });
  });

  it.skipIf(!corpus).each(["relaxed", "fertilizer"])("the soft constraints of %s give the published values", (name) => {
    const model = JSON.parse(readFileSync(join(corpus, "json", `${name}.json`), "utf8"));
    expect(ourLpSolver.Solve(model)).toEqual({ bounded: true, ...model.expects });
  });
});

describe("a JSON model", () => {
  it("keeps variables that are named like the fields of a result", () => {
    const model = JSON.parse(
      '{"optimize":"g","opType":"max","constraints":{},"variables":{"result":{"g":2},"__proto__":{"g":3}},"binaries":{"result":1,"__proto__":1}}',
    );
    expect(JSON.stringify(ourLpSolver.Solve(model))).toBe(
      '{"feasible":true,"result":5,"bounded":true,"isIntegral":true,"result_":1,"__proto__":1}',
    );
  });

  it.each([
    ['{\n"variables": {"a": {"p": 1},\n "a": {}}}', 3, "given twice"],
    ['{\n"variables": {},\n}', 3, "not valid JSON"],
    ['{\n"variables": {', 2, "cut off"],
    ['{"constraints": {"p": {"max": 1}},\n"variables": {"a": {\n"p": "1,5"}}}', 3, 'the "p" of variable "a"'],
    ['{"variables": {},\n"constraints": {"p":\n {"maximum": 1}}}', 3, '"maximum"'],
    ['{"optimize": "p",\n"integers": true}', 2, "YALPS"],
    ['{"optimize": "p",\n"opType": "maximize"}', 2, "opType"],
    ['{"optimize": {"p": "max", "q": "min"}}', 1, "several objectives"],
    ["[".repeat(100_000), 1, "nested too deeply"],
  ])("is refused with the line and the cause (%#)", (text, line, cause) => {
    expect(() => readModel(text)).toThrow(
      expect.objectContaining({ constructor: ParseError, line, reason: expect.stringContaining(cause) }),
    );
  });

  it("warns of what it does not read", () => {
    const warnings = [];
    const model = {
      optimize: "gian",
      int: {},
      ints: { z: 1 },
      constraints: { p: { max: 1 } },
      variables: { a: { gain: 1 } },
    };
    readModel(JSON.stringify(model), { onWarning: (message) => warnings.push(message.match(/"\w+"/)[0]) });
    expect(warnings).toEqual(['"int"', '"z"', '"p"', '"gian"']);
  });
});
