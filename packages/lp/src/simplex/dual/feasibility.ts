/* Ways to make a basis dual feasible, and to keep the dual simplex from stalling, by altering costs and bounds. */
import { NONBASIC, type State } from "../state.ts";
import { DUAL_TOLERANCE } from "../tolerances.ts";

const PERTURBATION = 5e-7;
/** In phase 1 a free variable weighs this much more than another, which brings it into the basis early. */
const FREE_RANGE = 1000;

/** Moves each cost a little, at random, in the direction that adds to dual feasibility. */
export function perturbCosts(state: State): void {
  const { cost, move, lower, upper, slotOf, random } = state;
  let hasChangedBasics = false;
  for (let column = 0; column < state.program.columnCount; column++) {
    if (lower[column] === upper[column] || state.isFree(column)) continue;
    const size = PERTURBATION * (1 + Math.abs(cost[column])) * (1 + random.next());
    if (slotOf[column] === NONBASIC) {
      state.shiftCost(column, move[column] * size);
    } else {
      cost[column] += lower[column] > -Infinity ? size : -size;
      hasChangedBasics = true;
    }
  }
  state.hasAlteredCosts = true;
  if (!hasChangedBasics) return;
  state.computeDuals();
  state.computeObjective();
}

/** Flips each boxed variable whose reduced cost has the wrong sign. Returns the number of other wrong signs. */
export function flipToFeasibility(state: State): number {
  const { move, lower, upper } = state;
  let flipped = 0;
  let left = 0;
  let freeCount = 0;
  for (let variable = 0; variable < move.length; variable++) {
    if (state.freeCount > 0 && move[variable] !== 0 && state.isFree(variable)) freeCount++;
    if (state.dualViolation(variable) <= DUAL_TOLERANCE) continue;
    if (upper[variable] - lower[variable] === Infinity) {
      left++;
    } else {
      state.placeAtBound(variable, move[variable] > 0);
      flipped++;
    }
  }
  state.freeCount = freeCount;
  state.ownWork += move.length;
  if (flipped > 0) state.computeValues();
  return left;
}

/** Shifts each cost whose reduced cost has the wrong sign. */
export function shiftToFeasibility(state: State): void {
  const { move, reducedCost, random } = state;
  for (let variable = 0; variable < move.length; variable++) {
    if (state.dualViolation(variable) <= DUAL_TOLERANCE) continue;
    const margin = state.isFree(variable) ? 0 : move[variable] * DUAL_TOLERANCE * (1 + random.next());
    state.shiftCost(variable, margin - reducedCost[variable]);
  }
}

/**
 * Replaces the bounds by those of the auxiliary problem of phase 1 (Koberstein 2005, ch. 4.3). There every variable is
 * boxed, so any basis is dual feasible, and the objective is minus the sum of the true dual violations.
 */
export function boxVariables(state: State): void {
  const { lower, upper } = state;
  state.keepBounds();
  for (let variable = 0; variable < lower.length; variable++) {
    const range = state.isFree(variable) ? FREE_RANGE : 1;
    lower[variable] = lower[variable] === -Infinity ? -range : 0;
    upper[variable] = upper[variable] === Infinity ? range : 0;
  }
  state.adoptBounds();
}
