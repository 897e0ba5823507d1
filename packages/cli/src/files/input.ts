/** Reads files, and puts whatever is wrong with one under its name. */
import { constants } from "node:buffer";
import { createReadStream, readFileSync, statSync } from "node:fs";
import { ParseError } from "@boundwise/mip";
import { pastLimit } from "@boundwise/mip/internal";
import { UsageError } from "../exit.ts";
import { errorAt } from "./location.ts";
import { explainSystemError } from "./system-error.ts";

export const STANDARD_INPUT = "-";

/** Text of more bytes than this, even at two to a character, is more than the engine can hold. */
const MOST_BYTES = 2 * constants.MAX_STRING_LENGTH;

/** What messages call the file. */
export function sourceName(path: string): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

/** Hands the bytes of a file to `parse`, which may throw a `ParseError`. */
export async function readInput<Content>(
  path: string,
  parse: (bytes: Uint8Array) => Content,
  byteLimit: number = Infinity,
): Promise<Content> {
  const source = sourceName(path);
  try {
    return parse(await readBytes(path, byteLimit));
  } catch (error) {
    if (!(error instanceof ParseError)) throw explainSystemError(`read ${source}`, error);
    const { reason, line, column, lineText } = error;
    if (line === null || column === null) throw new UsageError(`${source}: ${reason}`);
    throw errorAt(source, { line, column, lineText: lineText ?? "" }, reason);
  }
}

async function readBytes(path: string, byteLimit: number): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return readToEnd(process.stdin, byteLimit);
  const stats = statSync(path);
  if (!stats.isFile()) return readToEnd(createReadStream(path), byteLimit);
  checkSize(stats.size, byteLimit);
  return readFileSync(path);
}

/** A pipe has no size to look at, and may have no end. */
async function readToEnd(stream: AsyncIterable<Uint8Array>, byteLimit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size, byteLimit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(size: number, byteLimit: number): void {
  if (size > byteLimit) throw new ParseError(pastLimit("bytes", byteLimit));
  if (size > MOST_BYTES) throw new ParseError("the file is too long for JavaScript to hold as text");
}
