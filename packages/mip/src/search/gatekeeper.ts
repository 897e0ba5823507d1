/* The gates of a presolved program. No row holds them: a relaxation meets one only once its binary is fixed. */

import { activitiesOf } from "../program/check.ts";
import { type Gate, groupByBinary } from "../program/gates.ts";
import type { IntegerProgram } from "../program/integer-program.ts";
import { EPSILON, FEASIBILITY_TOLERANCE } from "../program/tolerances.ts";
import { type Lineage, Reduction } from "./lineage.ts";

/** The gates that are left in a presolved program, with those that presolve has decided turned into bounds. */
export function reduceGates(
  reduced: IntegerProgram,
  lineage: Lineage,
  given: readonly Gate[],
): { program: IntegerProgram; gates: Gate[] } | "infeasible" {
  const gates: Gate[] = [];
  if (given.length === 0) return { program: reduced, gates };
  const { places, constants } = new Reduction(lineage);
  const columnLower = reduced.columnLower.slice();
  const columnUpper = reduced.columnUpper.slice();
  for (const gate of given) {
    const { closing } = gate;
    const [binary, slack] = [places[gate.binary], places[gate.slack]];
    const mayBe = (value: number): boolean =>
      binary < 0 ? constants[gate.binary] === value : columnLower[binary] <= value && value <= columnUpper[binary];
    const least = slack < 0 ? constants[gate.slack] : columnLower[slack];
    if (least > FEASIBILITY_TOLERANCE) {
      if (!mayBe(1 - closing)) return "infeasible";
      if (binary >= 0) columnLower[binary] = columnUpper[binary] = 1 - closing;
    } else if (slack >= 0 && mayBe(closing)) {
      if (mayBe(1 - closing)) gates.push({ binary, closing, slack });
      else columnUpper[slack] = least;
    }
  }
  return { program: { ...reduced, columnLower, columnUpper }, gates };
}

export class Gatekeeper {
  readonly gates: readonly Gate[];
  readonly gatesOf: Map<number, Gate[]>;
  private readonly program: IntegerProgram;

  constructor(program: IntegerProgram, gates: readonly Gate[]) {
    this.program = program;
    this.gates = gates;
    this.gatesOf = groupByBinary(gates);
  }

  /**
   * A point with its binaries set to suit its slacks: open where they must be, and else closed, since rows tend to ask
   * for closed gates. A relaxation has no reason to set them so, even where its other values are a solution.
   */
  suit(values: Float64Array): Float64Array {
    const suited = values.slice();
    for (const [binary, gates] of this.gatesOf) {
      const { closing } = gates.find(({ slack }) => values[slack] > EPSILON) ?? { closing: 1 - gates[0].closing };
      suited[binary] = 1 - closing;
    }
    return suited;
  }

  isBreached({ binary, closing, slack }: Gate, values: Float64Array): boolean {
    return Math.round(values[binary]) === closing && values[slack] > this.program.columnLower[slack];
  }

  /** The binary of the worst breach, first among those that cannot simply be opened, or -1. */
  chooseBinary(values: Float64Array, isFixed: (column: number) => boolean): number {
    const breached = this.gates.filter((gate) => !isFixed(gate.binary) && this.isBreached(gate, values));
    if (breached.length === 0) return -1;
    const { matrix, costs, rowLower, rowUpper } = this.program;
    const activities = activitiesOf(this.program, this.suit(values));
    const isBroken = (row: number): boolean =>
      Math.max(rowLower[row] - activities[row], activities[row] - rowUpper[row]) > FEASIBILITY_TOLERANCE;
    const stubborn = breached.filter(
      ({ binary }) =>
        costs[binary] !== 0 || matrix.index.subarray(matrix.start[binary], matrix.start[binary + 1]).some(isBroken),
    );
    return (stubborn.length > 0 ? stubborn : breached).reduce((worst, gate) =>
      values[gate.slack] > values[worst.slack] ? gate : worst,
    ).binary;
  }
}
