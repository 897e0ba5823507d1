import type { Settings } from "./answer.ts";
import type { Instance, SetName } from "./corpus.ts";

/** The models of one set, and the terms on which they are solved. */
export interface Heat {
  readonly set: SetName;
  readonly instances: readonly Instance[];
  readonly settings: Settings;
}
