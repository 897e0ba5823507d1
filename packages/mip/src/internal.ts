/** What the other Boundwise packages share with this one. It is not public, and may change in any version. */

export { CYCLING_GUARDS, PIVOT_RULES } from "@boundwise/lp/internal";
export { quote } from "./errors.ts";
export { audit } from "./exact/audit.ts";
export { toFraction, toNumber } from "./exact/rational.ts";
export { followPivots } from "./explain/trace.ts";
export { DEFAULT_LIMITS, pastLimit } from "./formats/limits.ts";
export { decodeText } from "./formats/text/decode.ts";
export { type ModelData, modelData, modelFromData } from "./model/model-data.ts";
export { Assistant } from "./parallel/assistant.ts";
export { type Brief, type Checkpoint, type News, readMessage, type Unit } from "./parallel/messages.ts";
export { POOL, type Pool, type PoolListener } from "./parallel/pool.ts";
export { EntryError } from "./problems/entries.ts";
export { TECHNIQUES } from "./solve/techniques.ts";
export { formatBranch, SHOWN_DIGITS } from "./tree/explain-node.ts";
export { describeTotals, factsOfNode, factsOfTree } from "./tree/facts.ts";
export { OUTCOMES } from "./tree/record.ts";
export { SearchTree } from "./tree/search-tree.ts";
export { describePass, gapOf, tellStory } from "./tree/story.ts";
export { formatCount, formatGap, formatNumber, formatSeconds } from "./wording.ts";
