import type { Presolved } from "../presolve/presolve.ts";
import type { IntegerProgram } from "../program/integer-program.ts";

/** The way from the columns of a program that has been presolved, perhaps several times, back to the given ones. */
export interface Lineage {
  /** `given[column[j]] = scale[j] * reduced[j] + shift[j]`. */
  readonly column: Int32Array;
  readonly scale: Float64Array;
  readonly shift: Float64Array;
  /** 1 for each column that is an integer as given. The other integers were found to be so, and need no branching. */
  readonly isDeclaredInteger: Uint8Array;
  /** A point of the given program, in a new array. */
  restore(values: Float64Array): Float64Array;
}

export function startLineage({ columnCount, isInteger }: IntegerProgram): Lineage {
  return {
    column: new Int32Array(columnCount).map((_, column) => column),
    scale: new Float64Array(columnCount).fill(1),
    shift: new Float64Array(columnCount),
    isDeclaredInteger: isInteger,
    restore: (values) => values.slice(),
  };
}

export function extendLineage(lineage: Lineage, presolved: Presolved): Lineage {
  const { originalColumn, columnScale, columnShift, program } = presolved;
  return {
    column: originalColumn.map((parent) => lineage.column[parent]),
    scale: columnScale.map((scale, at) => scale * lineage.scale[originalColumn[at]]),
    shift: columnShift.map(
      (shift, at) => shift * lineage.scale[originalColumn[at]] + lineage.shift[originalColumn[at]],
    ),
    isDeclaredInteger: program.isInteger.map((flag, at) => flag & lineage.isDeclaredInteger[originalColumn[at]]),
    restore: (values) => lineage.restore(presolved.restoreValues(values)),
  };
}

/** A point of the given program in the reduced columns. Presolve may have cut it off, so it serves only as a guide. */
export function project({ column, scale, shift }: Lineage, values: Float64Array): Float64Array {
  return scale.map((factor, at) => (values[column[at]] - shift[at]) / factor);
}
