import { Gunzip } from "fflate";
import { ParseError } from "../../errors.ts";
import { pastLimit } from "../limits.ts";

/** Deflate expands at most about a thousandfold, so a slice of this size overshoots the limit by under 70 MB. */
const SLICE_SIZE = 1 << 16;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks a slice at a time, since the size that the file declares cannot be trusted. */
export function gunzip(packed: Uint8Array, byteLimit: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let start = 0; start < packed.length; start += SLICE_SIZE) {
    try {
      stream.push(packed.subarray(start, start + SLICE_SIZE), start + SLICE_SIZE >= packed.length);
    } catch {
      throw new ParseError("the gzip file is damaged or cut off");
    }
    if (size > byteLimit) throw new ParseError(pastLimit("bytes", byteLimit));
  }
  const bytes = new Uint8Array(size);
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}
