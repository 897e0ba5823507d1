import { type Entry, parseValue, type Refuse } from "./entry.ts";

/** Lines of `name value`. A name may be quoted as in JSON. Comments start with #, and MIPLIB's =obj= line is one. */
export function readSol(text: string, refuse: Refuse): Entry[] {
  const entries: Entry[] = [];
  for (const { 0: rest, index: offset } of text.matchAll(/\S[^\n]*/g)) {
    const line = rest.trimEnd();
    if (line.startsWith("#") || line.startsWith("=obj=")) continue;
    const valueStart = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t")) + 1;
    if (valueStart === 0) refuse("expected the name of a variable, a space, and its value", offset);
    const name = unquote(line.slice(0, valueStart).trimEnd(), offset, refuse);
    entries.push({ name, value: parseValue(name, line.slice(valueStart), offset + valueStart, refuse), offset });
  }
  return entries;
}

function unquote(name: string, offset: number, refuse: Refuse): string {
  try {
    return name.startsWith('"') ? JSON.parse(name) : name;
  } catch {
    return refuse("a name that starts with a quote must be a JSON string", offset);
  }
}
