/* Between a state and a compact basis. A logical is minus its row's activity, so its two bounds change places. */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../program.ts";
import { NONBASIC, type State } from "./state.ts";

export function statusOf(state: State, variable: number): number {
  const { slotOf, move, reducedCost } = state;
  if (slotOf[variable] !== NONBASIC) return BASIC;
  if (state.isFree(variable)) return AT_ZERO;
  const isLogical = variable >= state.program.columnCount;
  const isHigh = move[variable] === 0 ? isLogical && reducedCost[variable] < 0 : move[variable] < 0;
  return isHigh !== isLogical ? AT_UPPER : AT_LOWER;
}

export function writeCompactBasis(state: State, basis: Uint8Array): void {
  const { move, basic } = state;
  const quickCount = state.freeCount === 0 ? state.program.columnCount : 0;
  for (let column = 0; column < quickCount; column++) basis[column] = AT_LOWER + +(move[column] < 0);
  for (let variable = quickCount; variable < move.length; variable++) basis[variable] = statusOf(state, variable);
  for (let slot = 0; slot < basic.length; slot++) basis[basic[slot]] = BASIC;
}

/**
 * Returns whether the basic variables changed. `pastWeights` keeps each variable's edge weight from when it was last
 * basic, which is a better guess than none.
 */
export function loadCompactBasis(state: State, basis: Uint8Array, pastWeights: Float64Array): boolean {
  const { basic, slotOf, weight, move } = state;
  const { columnCount, rowCount } = state.program;
  const vacant: number[] = [];
  for (let slot = rowCount - 1; slot >= 0; slot--) {
    const variable = basic[slot];
    if (basis[variable] === BASIC) continue;
    pastWeights[variable] = weight[slot];
    slotOf[variable] = NONBASIC;
    state.placeAtBound(variable, false);
    vacant.push(slot);
  }
  const hasChanged = vacant.length > 0;
  const fill = (variable: number): void => {
    const slot = vacant.pop() as number;
    state.makeBasic(variable, slot);
    weight[slot] = pastWeights[variable];
  };
  for (let variable = 0; variable < basis.length; variable++) {
    if (slotOf[variable] !== NONBASIC) continue;
    const prefersUpper = (basis[variable] === AT_UPPER) !== variable >= columnCount;
    if (basis[variable] === BASIC && vacant.length > 0) fill(variable);
    else if (move[variable] === (prefersUpper ? 1 : -1)) state.placeAtBound(variable, prefersUpper);
  }
  for (let logical = columnCount; vacant.length > 0; logical++) if (slotOf[logical] === NONBASIC) fill(logical);
  state.ownWork += 2 * basis.length;
  return hasChanged;
}
