import type { Entry, Refuse } from "./entry.ts";
import { JSON_MARK } from "./format.ts";

/** The object that --output stores, or the one that --json prints, which has no mark. */
export function readJson(text: string, refuse: Refuse): Entry[] {
  const report = parse(text, refuse);
  if (!isObject(report) || !("values" in report) || (report.format ?? JSON_MARK.format) !== JSON_MARK.format) {
    refuse('this is not a solution: expected an object with "values", as --output writes');
  }
  const { version = JSON_MARK.version, values } = report;
  if (version !== JSON_MARK.version) {
    refuse(`this solution has version ${JSON.stringify(version)}, and this Boundwise reads ${JSON_MARK.version}`);
  }
  if (values === null) refuse("this is the result of a solve that found no solution");
  if (!isObject(values)) refuse('"values" must be an object of numbers by name');
  return Object.entries(values).map(([name, value]) => {
    if (typeof value === "number" && Number.isFinite(value)) return { name, value };
    const given = typeof value === "number" ? value : JSON.stringify(value);
    return refuse(`the value of "${name}" must be a finite number, not ${given}`);
  });
}

function parse(text: string, refuse: Refuse): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [reason, position] = (error as SyntaxError).message.split(/(?: in JSON)? at position /);
    return refuse(`this is not valid JSON: ${reason}`, position ? Number.parseInt(position, 10) : undefined);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
