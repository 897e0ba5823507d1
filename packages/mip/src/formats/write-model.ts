import type { Model } from "../model/model.ts";
import { modelData } from "../model/model-data.ts";
import { writeLp } from "./lp/write.ts";
import { writeMps } from "./mps/write.ts";
import { checkedFormat, checkedWarn, checkOptionNames, type ModelFormat } from "./options.ts";

/** How to write a model. */
export interface WriteOptions {
  readonly format: ModelFormat;
  /** Called when the format cannot hold some of the names, which are then written as near as it allows. */
  readonly onWarning?: (message: string) => void;
}

/** The text of a file that `readModel` reads back to the same model, with every number exact. */
export function writeModel(model: Model, options: WriteOptions): string {
  const data = modelData(model);
  checkOptionNames("options", options, ["format", "onWarning"]);
  const write = checkedFormat(options.format) === "mps" ? writeMps : writeLp;
  return write(data, checkedWarn(options.onWarning));
}
