export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The geometric mean of the numbers with `shift` added, less the shift. */
export function shiftedGeometricMean(numbers: readonly number[], shift: number): number {
  const logarithms = numbers.reduce((total, number) => total + Math.log(number + shift), 0);
  return Math.exp(logarithms / numbers.length) - shift;
}
