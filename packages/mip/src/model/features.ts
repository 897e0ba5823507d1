/* What a model may have beyond a plain integer program. Columns and rows are given by their places. */

/** Whether the objective is to be made small or large. */
export type Sense = "minimize" | "maximize";

/** A row that binds only while a binary column has a value. */
export interface Indicator {
  readonly row: number;
  readonly column: number;
  readonly value: 0 | 1;
}

/** A special ordered set: at most `type` of its columns are not zero, and those are neighbours. */
export interface OrderedSet {
  readonly name: string;
  readonly type: 1 | 2;
  readonly columns: readonly number[];
}

/** An objective that decides among the optima of those before it. Its numbers are in its own sense. */
export interface LaterObjective {
  readonly sense: Sense;
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly constant: number;
}

export interface ColumnAmount {
  readonly column: number;
  readonly amount: number;
}

export interface Features {
  indicators: Indicator[];
  sets: OrderedSet[];
  /** Columns that may be zero as well as within their bounds. */
  semicontinuous: number[];
  /** What a unit of each soft constraint's violation costs, whatever the objective is. */
  penalties: ColumnAmount[];
  laterObjectives: LaterObjective[];
  /** Branching priorities, where they are not 0. */
  priorities: ColumnAmount[];
  /** Integer columns that the model made for itself. Solutions that differ only in them are the same. */
  helpers: number[];
}

/** A copy that can grow apart from the original, or empty features. */
export function copyFeatures(features: Partial<Features> = {}): Features {
  return {
    indicators: features.indicators?.slice() ?? [],
    sets: features.sets?.slice() ?? [],
    semicontinuous: features.semicontinuous?.slice() ?? [],
    penalties: features.penalties?.slice() ?? [],
    laterObjectives: features.laterObjectives?.slice() ?? [],
    priorities: features.priorities?.slice() ?? [],
    helpers: features.helpers?.slice() ?? [],
  };
}

/** Whether the rows and bounds alone do not say what a solution is. */
export function hasLogic(features: Features | undefined): features is Features {
  return (
    features !== undefined && features.indicators.length + features.sets.length + features.semicontinuous.length > 0
  );
}

/** A cost or a dual taken from the user's sense to the program's, or back. Never -0. */
export function inSense(sense: Sense, value: number): number {
  return sense === "maximize" ? 0 - value : value + 0;
}

export function isBinary(
  { isInteger, columnLower, columnUpper }: Record<"isInteger" | "columnLower" | "columnUpper", ArrayLike<number>>,
  column: number,
): boolean {
  return isInteger[column] === 1 && columnLower[column] >= 0 && columnUpper[column] <= 1;
}
