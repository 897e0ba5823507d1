import { ParseError } from "../../errors.ts";
import { isPastLimit } from "../limits.ts";
import type { Warn } from "../options.ts";
import { Source } from "../text/source.ts";
import { FieldScanner, type Layout } from "./fields.ts";

/** Reads a file as free fields, and failing that as fixed ones. If both fail, the one that got further is believed. */
export function readInEitherLayout<Content>(
  text: string,
  read: (fields: FieldScanner) => Content,
  warn?: Warn,
): Content {
  let furthest: ParseError | undefined;
  for (const layout of ["free", "fixed"] satisfies Layout[]) {
    const source = new Source(text);
    let content: Content;
    try {
      content = read(new FieldScanner(source, layout));
    } catch (error) {
      if (!(error instanceof ParseError) || isPastLimit(error)) throw error;
      if (furthest === undefined || (error.line ?? 0) > (furthest.line ?? 0)) furthest = error;
      continue;
    }
    for (const warning of source.warnings()) warn?.(warning);
    return content;
  }
  throw furthest;
}
