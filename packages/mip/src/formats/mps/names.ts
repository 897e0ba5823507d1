import type { ModelData } from "../../model/store.ts";
import { type FileNames, fileNames } from "../names.ts";

const NOT_IN_NAME = /[\s\p{Cc}\p{Cs}\u200b]/gu;
/** What a reader would take for a comment or a marker. */
const RESERVED = /^(\$|\*$|'MARKER'$)/;

function repair(name: string): string {
  return (RESERVED.test(name) ? `_${name}` : name).replace(NOT_IN_NAME, "_");
}

/** A basis file uses these names too, so that another solver can read it beside the written model. */
export function mpsNames(data: ModelData): FileNames {
  return fileNames(data, { column: repair, row: repair });
}
