import { quote } from "../errors.ts";
import type { Warn } from "../formats/options.ts";
import type { ModelData } from "../model/store.ts";

/** Beyond this, the rounding error of one term is as large as the feasibility tolerance. */
const HUGE_ENTRY = 1e10;

export function warnOfHugeEntries({ program, rowNames }: ModelData, warn: Warn): void {
  const { index, value } = program.matrix;
  for (let entry = 0; entry < value.length; entry++) {
    if (Math.abs(value[entry]) <= HUGE_ENTRY) continue;
    const fact = `the constraint ${quote(rowNames[index[entry]])} has the coefficient ${value[entry]}`;
    warn(`${fact}; beyond 1e10, rounding errors can change the answer, so scale the model if you can`);
    return;
  }
}
