/*
 * Zeroed arrays for small models. Allocating a buffer takes longer than solving such a model does, so short arrays are
 * cut from a shared one, which is collected when the last of them is. They must never be transferred to a worker.
 */

const SLAB_BYTES = 1 << 15;
const MOST_SHARED_BYTES = 1 << 13;

let slab: ArrayBuffer | undefined;
let used = 0;

/** Returns where the bytes begin in `slab`. */
function reserve(bytes: number): number {
  if (slab === undefined || used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

export function newNumbers(length: number): Float64Array {
  if (8 * length > MOST_SHARED_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab as ArrayBuffer, offset, length);
}

export function newIntegers(length: number): Int32Array {
  if (4 * length > MOST_SHARED_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab as ArrayBuffer, offset, length);
}

export function newBytes(length: number): Uint8Array {
  if (length > MOST_SHARED_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(slab as ArrayBuffer, offset, length);
}
