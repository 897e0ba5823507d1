/** The flags of the commands that work on a linear program alone. */
import type { Model } from "@boundwise/mip";
import { modelData } from "@boundwise/mip/internal";
import { warn } from "../terminal/streams.ts";
import { OUTPUT_FLAGS } from "./solving.ts";
import { AMOUNT, type FlagTable, switchFlag, valueFlag } from "./values.ts";

export interface LinearFlags {
  readonly "time-limit"?: number;
  readonly relax?: boolean;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export const LINEAR_FLAGS: FlagTable<LinearFlags> = {
  "time-limit": valueFlag(AMOUNT, "Stop after this many seconds"),
  relax: switchFlag("Ignore integrality without a warning"),
  json: OUTPUT_FLAGS.json,
  quiet: switchFlag("Accepted as by solve. This command shows no progress"),
};

export function noteRelaxation({ relax }: LinearFlags, model: Model): void {
  if (!relax && modelData(model).program.isInteger.includes(1))
    warn("this is the relaxation: integers may take any value");
}
