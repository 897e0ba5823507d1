/*
 * The innermost loops, over the entries from `first` up to `end`. They are unrolled because a turn of a JavaScript loop
 * costs about as much as the arithmetic of one entry.
 */

/** `target[index] += factor * value` for each entry. */
export function addMultiple(
  target: Float64Array,
  factor: number,
  index: Int32Array,
  value: Float64Array,
  first: number,
  end: number,
): void {
  let entry = first;
  for (const last = end - 3; entry < last; entry += 4) {
    target[index[entry]] += factor * value[entry];
    target[index[entry + 1]] += factor * value[entry + 1];
    target[index[entry + 2]] += factor * value[entry + 2];
    target[index[entry + 3]] += factor * value[entry + 3];
  }
  for (; entry < end; entry++) target[index[entry]] += factor * value[entry];
}

/** The sum of `source[index] * value` over the entries. */
export function dotProduct(
  source: Float64Array,
  index: Int32Array,
  value: Float64Array,
  first: number,
  end: number,
): number {
  let sum = 0;
  let entry = first;
  for (const last = end - 3; entry < last; entry += 4) {
    const front = source[index[entry]] * value[entry] + source[index[entry + 1]] * value[entry + 1];
    sum += front + (source[index[entry + 2]] * value[entry + 2] + source[index[entry + 3]] * value[entry + 3]);
  }
  for (; entry < end; entry++) sum += source[index[entry]] * value[entry];
  return sum;
}
