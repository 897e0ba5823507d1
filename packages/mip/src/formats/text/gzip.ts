import { Gunzip } from "fflate";
import { ParseError } from "../../errors.ts";
import { pastLimit } from "../limits.ts";

/** Deflate expands at most about a thousandfold, so a slice of this size overshoots the limit by about 2 MB at most. */
const SLICE_SIZE = 1 << 11;
/** Each member of a gzip file ends with a checksum and a size, of four bytes each. */
const TRAILER_SIZE = 8;
const CRC_POLYNOMIAL = 0xedb88320;
const DAMAGED = "the gzip file is damaged or cut off";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks a slice at a time, since the size that the file declares cannot be trusted. */
export function gunzip(packed: Uint8Array, byteLimit: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  /** Where each member ends, in the packed bytes and in the unpacked. */
  const members: [packed: number, unpacked: number][] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  stream.onmember = (end) => members.push([end, size]);
  try {
    for (let start = 0; start < packed.length && size <= byteLimit; start += SLICE_SIZE) {
      const isLast = start + SLICE_SIZE >= packed.length;
      stream.push(packed.subarray(start, start + SLICE_SIZE), isLast);
      if (isLast) members.push([packed.length, size]);
    }
  } catch {
    throw new ParseError(DAMAGED);
  }
  if (size > byteLimit) throw new ParseError(pastLimit("bytes", byteLimit));
  const bytes = new Uint8Array(size);
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  // fflate skips the checksums, and without them one flipped bit could silently change a coefficient.
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  for (const [at, [end, unpackedEnd]] of members.entries()) {
    const member = bytes.subarray(members[at - 1]?.[1] ?? 0, unpackedEnd);
    if (end < TRAILER_SIZE || view.getInt32(end - TRAILER_SIZE, true) !== checksumOf(member))
      throw new ParseError(DAMAGED);
  }
  return bytes;
}

let table: Int32Array | undefined;

/** The CRC-32 of RFC 1952. */
function checksumOf(bytes: Uint8Array): number {
  table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  });
  const remainders = table;
  let state = -1;
  for (let at = 0; at < bytes.length; at++) state = remainders[(state ^ bytes[at]) & 0xff] ^ (state >>> 8);
  return ~state;
}
