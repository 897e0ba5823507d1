/** What the other Boundwise packages share with this one. It is not public, and may change in any version. */

export { quote } from "./errors.ts";
export { decodeText } from "./formats/text/decode.ts";
export { type ModelData, modelData, modelFromData } from "./model/model-data.ts";
export { EntryError } from "./problems/entries.ts";
export { TECHNIQUES } from "./solve/techniques.ts";
