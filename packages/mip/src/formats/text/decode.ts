import { ParseError, quote } from "../../errors.ts";
import { DEFAULT_LIMITS, pastLimit } from "../limits.ts";
import type { Warn } from "../options.ts";
import { gunzip, isGzip } from "./gzip.ts";

/** A file as text, or as its bytes, which may be gzipped. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** How many bytes are looked at to tell UTF-16 from other text, and text from other data. */
const SAMPLE_SIZE = 512;
/** Trees, bases and solutions have no limit, since what we wrote must open. They may only not unpack to more than this many times their size. */
const USUAL_PACKING = 30;

/** What Windows-1252 has from 0x80 to 0x9f. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const OTHER_ARCHIVES: readonly [name: string, signature: string][] = [
  ["zip", "PK\x03\x04"],
  ["bzip2", "BZh91AY"],
  ["xz", "\xfd7zXZ"],
  ["zstd", "\x28\xb5\x2f\xfd"],
];

/** The text of a file: unzipped, decoded from UTF-8, UTF-16 or Windows-1252, and without its byte-order mark. */
export function decodeText(content: FileContent, limit?: number, warn?: Warn): string {
  const packed = typeof content === "string" ? content : bytesOf(content);
  const byteLimit = limit ?? Math.max(DEFAULT_LIMITS.bytes, USUAL_PACKING * packed.length);
  if (typeof packed === "string") {
    if (packed.length > byteLimit) throw new ParseError(pastLimit("bytes", byteLimit));
    return packed.replace(/^\ufeff+/, "");
  }
  const bytes = isGzip(packed) ? gunzip(packed, byteLimit) : packed;
  if (bytes.length > byteLimit) throw new ParseError(pastLimit("bytes", byteLimit));
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_SIZE));
  const archive = OTHER_ARCHIVES.find(([, signature]) => start.startsWith(signature));
  if (archive) throw new ParseError(`the file is packed with ${archive[0]}; unpack it, or pack it with gzip`);
  const text = decode(bytes, utf16Encoding(start), warn);
  if (text.slice(0, SAMPLE_SIZE).includes("\0")) {
    throw new ParseError("the file is not text in UTF-8, UTF-16 or Windows-1252");
  }
  return text;
}

function bytesOf(content: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new ParseError(`the content of a file must be a string or bytes, not ${quote(content)}`);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Encoding(start: string): string | null {
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const zeroCounts = [0, 0];
  for (let at = start.indexOf("\0"); at >= 0; at = start.indexOf("\0", at + 1)) zeroCounts[at % 2]++;
  if (zeroCounts[1] > start.length / 4) return "utf-16le";
  return zeroCounts[0] > start.length / 4 ? "utf-16be" : null;
}

function decode(bytes: Uint8Array, utf16: string | null, warn: Warn | undefined): string {
  try {
    return new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    // Malformed text is a TypeError. Anything else is the engine's own limit on the length of a string.
    if (!(error instanceof TypeError)) throw new ParseError("the file is too long for JavaScript to hold as text");
  }
  if (utf16 !== null) throw new ParseError("the file begins as UTF-16, but is damaged or cut off");
  warn?.("the file is not UTF-8, so it is read as Windows-1252; if its names look wrong, save it as UTF-8");
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/^ï»¿/, "")
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}
