import highsModule, { type Highs } from "highs";

/** The package's types describe its CommonJS build, in which the loader sits one level deeper than it does here. */
export const loadHighs = highsModule as unknown as () => Promise<Highs>;
