export type { Basis, BasisStatus } from "@boundwise/lp";
export { BoundwiseError, ModelError, OptionError, ParseError } from "./errors.ts";
export type { ReadLimits } from "./formats/limits.ts";
export type { ModelFormat } from "./formats/options.ts";
export { type ReadOptions, readModel } from "./formats/read-model.ts";
export { Constraint } from "./model/constraint.ts";
export { Expression, type Relation, sum, Variable } from "./model/expression.ts";
export { type Bounds, Model } from "./model/model.ts";
export type { Solution } from "./model/solution.ts";
