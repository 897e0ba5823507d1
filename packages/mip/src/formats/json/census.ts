/* One quick pass over JSON text, which builds nothing, so that a file past a limit is refused before it fills the memory. */

const [QUOTE, BACKSLASH, COLON, COMMA] = [0x22, 0x5c, 0x3a, 0x2c];
/** With this bit set, a square bracket is a curly one. */
const CURLY_BIT = 0x20;
const [OPENING, CLOSING] = [0x7b, 0x7d];
const MEMBERS_BETWEEN_REPORTS = 4096;

export const DEEPEST = 64;

/** Hears how many members, at least, lie at a path such as "matrix.index". "variables.*" adds up those of each variable. */
export type SizeWatcher = (path: string, members: number) => void;

/** The number of keys in the text, or nothing if it is nested too deeply. The text need not be valid. */
export function takeCensus(text: string, watch?: SizeWatcher): number | undefined {
  const keys = ["", ""];
  const commas = new Float64Array(DEEPEST + 1);
  let [depth, keyCount, commaCount, innerCommas, stringStart, stringEnd] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      stringStart = ++at;
      while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
      stringEnd = at;
    } else if (code === COLON) {
      keyCount++;
      if (depth === 1 || depth === 2) keys[depth - 1] = text.slice(stringStart, stringEnd);
    } else if (code === COMMA) {
      commas[depth]++;
      if (depth === 3) innerCommas++;
      if (++commaCount % MEMBERS_BETWEEN_REPORTS > 0 || depth < 2) continue;
      watch?.(keys[0], commas[2]);
      watch?.(`${keys[0]}.*`, innerCommas);
      if (depth > 2) watch?.(keys.join("."), commas[3]);
    } else if ((code | CURLY_BIT) === OPENING) {
      if (++depth > DEEPEST) return undefined;
      commas[depth] = 0;
      if (depth === 2) innerCommas = 0;
    } else if ((code | CURLY_BIT) === CLOSING && depth > 0) depth--;
  }
  return keyCount;
}

export function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const members = Array.isArray(value) ? value : Object.values(value);
  return members.reduce((count, member) => count + countKeys(member), members === value ? 0 : members.length);
}
