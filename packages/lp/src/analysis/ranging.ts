/* How far one cost, or one row's side, can move before an optimal basis has to change. */
import type { Engine } from "../simplex/engine.ts";
import { NONBASIC } from "../simplex/state.ts";

/** The most by which a number may fall and rise. Neither is negative. */
export interface Leeway {
  down: number;
  up: number;
}

const SMALLEST_RATE = 1e-9;

export function rangeCost({ state }: Engine, column: number): Leeway {
  const { move, reducedCost, pivotRow, slotOf, program } = state;
  const leeway = { down: Infinity, up: Infinity };
  const keepSign = (variable: number, rate: number): void => {
    if (move[variable] === 0) return;
    limit(leeway, move[variable] * reducedCost[variable], move[variable] * rate);
    if (state.isFree(variable)) limit(leeway, 0, -move[variable] * rate);
  };
  if (slotOf[column] === NONBASIC) keepSign(column, 1);
  else {
    state.computeInverseRow(slotOf[column]);
    state.computePivotRow();
    for (let at = 0; at < pivotRow.count; at++) keepSign(pivotRow.index[at], -pivotRow.value[at]);
  }
  return inUnits(leeway, 1 / (program.unit[column] * program.scaling.cost));
}

/** Of the side that a nonbasic row is at, whatever its other side is. */
export function rangeSide({ state }: Engine, row: number): Leeway {
  const { column, basic, basicValue, lower, upper, program } = state;
  const leeway = { down: Infinity, up: Infinity };
  state.computeColumn(program.columnCount + row);
  for (const slot of column.index.subarray(0, column.count)) {
    limit(leeway, basicValue[slot] - lower[basic[slot]], -column.value[slot]);
    limit(leeway, upper[basic[slot]] - basicValue[slot], column.value[slot]);
  }
  return inUnits(leeway, program.unit[program.columnCount + row]);
}

/** Keeps `room + rate * change` from falling below zero. */
function limit(leeway: Leeway, room: number, rate: number): void {
  if (rate > SMALLEST_RATE) leeway.down = Math.min(leeway.down, Math.max(0, room) / rate);
  if (rate < -SMALLEST_RATE) leeway.up = Math.min(leeway.up, Math.max(0, room) / -rate);
}

function inUnits({ down, up }: Leeway, unit: number): Leeway {
  return unit > 0 ? { down: down * unit, up: up * unit } : { down: up * -unit, up: down * -unit };
}
