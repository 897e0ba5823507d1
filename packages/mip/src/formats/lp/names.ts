import type { ModelData } from "../../model/store.ts";
import { type FileNames, fileNames } from "../names.ts";
import { keywordAt } from "./keywords.ts";

/** The reader takes more than is left by this, brackets for one, but other solvers do not. */
const NOT_IN_NAME = /[^\p{L}\p{M}\p{N}_!"#$%&(),.;?@`'{}|~]/gu;
/** What a reader would take for a number, or for a comment. */
const NOT_A_NAME = /^([\d.;]|(inf|infinity|nan)$)/i;

function repairLabel(name: string): string {
  const plain = name.replace(NOT_IN_NAME, (character) => (character === "[" ? "(" : character === "]" ? ")" : "_"));
  return NOT_A_NAME.test(plain) ? `_${plain}` : plain;
}

/** A label is known by its colon, but a variable must differ from every keyword. */
function repairVariable(name: string): string {
  const plain = repairLabel(name);
  return keywordAt(plain, 0) !== null || plain.toLowerCase() === "free" ? `_${plain}` : plain;
}

export function lpNames(data: ModelData): FileNames {
  return fileNames(data, { column: repairVariable, row: repairLabel });
}
