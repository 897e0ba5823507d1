import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ParseError, readBasis, readModel, solve, writeBasis, writeModel } from "../index.ts";
import { modelData } from "../model/model-data.ts";
import { toModel } from "../testing/models.ts";
import { PROGRAM_KINDS, randomProgram } from "../testing/random-programs.ts";

const RUNS = { seed: 1, numRuns: 300, endOnFailure: true };
const seeds = fc.noBias(fc.integer());

/** A model by its names, so that the order of its columns does not count. */
function describeModel(model) {
  const { sense, columnNames, rowNames, program } = modelData(model);
  const { start, index, value } = program.matrix;
  const columns = columnNames.map((name, at) => {
    const entries = Array.from(index.subarray(start[at], start[at + 1]), (row, place) => [
      rowNames[row],
      value[start[at] + place],
    ]);
    const facts = [program.costs, program.columnLower, program.columnUpper, program.isInteger].map(
      (list) => list[at] + 0,
    );
    return [name, { facts, entries: new Map(entries) }];
  });
  const rows = rowNames.map((name, at) => [name, [program.rowLower[at] + 0, program.rowUpper[at] + 0]]);
  return { sense, offset: program.offset + 0, columns: new Map(columns), rows: new Map(rows) };
}

function faultIn(text, format) {
  try {
    readModel(text, { format });
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return error;
  }
  throw new Error("it was read");
}

const mps = (body) => `NAME t\nROWS\n N goal\n E mix\nCOLUMNS\n x goal 1 mix 2\n${body}ENDATA\n`;

describe("what is written", () => {
  it.each(["mps", "lp"])("as %s reads back the same", (format) => {
    const senses = fc.constantFrom("minimize", "maximize");
    const property = fc.property(fc.constantFrom(...PROGRAM_KINDS), seeds, senses, (kind, seed, sense) => {
      const model = toModel(randomProgram(kind, seed), sense);
      expect(describeModel(readModel(writeModel(model, { format })))).toEqual(describeModel(model));
    });
    fc.assert(property, RUNS);
  });

  it("as a basis solves again in no pivots", () => {
    const property = fc.property(seeds, (seed) => {
      const model = toModel(randomProgram("larger linear", seed));
      const first = solve(model);
      if (first.status !== "optimal") return;
      const again = solve(model, { basis: readBasis(writeBasis(first.basis, model), model) });
      expect([again.status, again.stats.iterations]).toEqual(["optimal", 0]);
    });
    fc.assert(property, RUNS);
  });
});

describe("a file as people save it", () => {
  const text = "Maximize\n 3 café + 2 __proto__\nSubject To\n inflow: café + __proto__ <= 4\nEnd\n";
  it.each([
    ["with a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in Windows-1252", Buffer.from(text, "latin1")],
    ["gzipped, with tabs and no last newline", gzipSync(text.replaceAll(" ", "\t").trim())],
  ])("%s is the same model", (_, bytes) => {
    expect(describeModel(readModel(bytes))).toEqual(describeModel(readModel(text)));
  });
});

describe("MPS", () => {
  it.each([
    [3, [4, 7]],
    [-3, [1, 4]],
  ])("takes the range %d on an equation", (range, sides) => {
    expect(describeModel(readModel(mps(`RHS\n b mix 4\nRANGES\n r mix ${range}\n`))).rows.get("mix")).toEqual(sides);
  });

  it("negates a side on the objective", () => {
    expect(describeModel(readModel(mps("RHS\n b goal 1.5D+2\n"))).offset).toBe(-150);
  });

  it("opens the lower bound under a negative upper one, and warns", () => {
    const warnings = [];
    const model = readModel(mps("BOUNDS\n UP b x -2\n"), { onWarning: (warning) => warnings.push(warning) });
    expect([model.variable("x").lower, warnings.length]).toEqual([-Infinity, 1]);
  });
});

describe("bad input", () => {
  it.each([
    ["mps", mps(" y goal 1 nix 2\n"), 7, 11, /nix/],
    ["mps", mps(" y goal NaN\n"), 7, 9, /NaN/],
    ["lp", "min\n x\nst\n c: x + [ x ^ 2 ] <= 4\nend", 4, 9, /quadratic/i],
  ])("in %s gets its line, its column and its cause", (format, text, line, column, cause) => {
    expect(faultIn(text, format)).toMatchObject({ line, column, reason: expect.stringMatching(cause) });
  });

  it("that is cut off is refused", () => {
    expect(faultIn(mps("").replace("ENDATA\n", ""), "mps").reason).toContain("ENDATA");
  });
});
