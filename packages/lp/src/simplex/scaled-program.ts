import type { Program } from "../program.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import type { Scaling } from "./scaling.ts";
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE, TIGHTEST_TOLERANCE } from "./tolerances.ts";

/**
 * A program in the form that the simplex methods work on: minimise `cost · x` with `[A I] x = 0` and bounds on `x`.
 * The variables are the columns and then one logical for each row, which is minus the row's activity.
 */
export class ScaledProgram {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly variableCount: number;
  readonly scaling: Scaling;
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  /** A scaled value times its unit is the value of the column, or the activity of the row. */
  readonly unit: Float64Array;
  readonly primalTolerance: Float64Array;
  readonly dualTolerance: Float64Array;

  constructor(program: Program, scaling: Scaling) {
    const { rowCount, columnCount } = program;
    const { start, index, value: unscaled } = program.matrix;
    const variableCount = columnCount + rowCount;
    const value = new Float64Array(start[columnCount]);
    const cost = new Float64Array(variableCount);
    const unit = new Float64Array(variableCount);
    const primalTolerance = new Float64Array(variableCount);
    const dualTolerance = new Float64Array(variableCount);
    const rowFactor = scaling.row;
    for (let column = 0; column < columnCount; column++) {
      const factor = scaling.column[column];
      for (let entry = start[column], end = start[column + 1]; entry < end; entry++) {
        value[entry] = unscaled[entry] * factor * rowFactor[index[entry]];
      }
      cost[column] = program.costs[column] * factor * scaling.cost;
      unit[column] = factor;
    }
    for (let row = 0; row < rowCount; row++) unit[columnCount + row] = -1 / rowFactor[row];
    for (let variable = 0; variable < variableCount; variable++) {
      const size = Math.abs(unit[variable]);
      primalTolerance[variable] = Math.max(TIGHTEST_TOLERANCE, PRIMAL_TOLERANCE * Math.min(1, 1 / size));
      dualTolerance[variable] = Math.max(TIGHTEST_TOLERANCE, DUAL_TOLERANCE * Math.min(1, size * scaling.cost));
    }
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.variableCount = variableCount;
    this.scaling = scaling;
    this.matrix = { start, index, value };
    this.cost = cost;
    this.unit = unit;
    this.primalTolerance = primalTolerance;
    this.dualTolerance = dualTolerance;
  }
}
