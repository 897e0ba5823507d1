/** The settings of a property test. The environment can ask for another seed, or a longer run. */
export function propertyRuns(count: number) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: Number(process.env.PROPERTY_RUNS ?? count),
    endOnFailure: true,
  };
}
