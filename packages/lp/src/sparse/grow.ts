import { newIntegers, newNumbers } from "./slab.ts";

/** The array itself if it has room for `length` integers, or else a copy at least twice as long. */
export function growIntegers(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const grown = newIntegers(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}

/** The array itself if it has room for `length` numbers, or else a copy at least twice as long. */
export function growNumbers(array: Float64Array, length: number): Float64Array {
  if (length <= array.length) return array;
  const grown = newNumbers(Math.max(length, 2 * array.length));
  grown.set(array);
  return grown;
}
