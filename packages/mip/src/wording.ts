/* Numbers as people read them. */

const SIGNIFICANT_DIGITS = 10;

/** A whole number in full, and any other without its rounding noise. */
export function formatNumber(number: number | null, digits: number = SIGNIFICANT_DIGITS): string {
  if (number === null) return "-";
  if (Number.isInteger(number)) return String(number);
  const wholeDigits = Math.min(15, Math.floor(Math.log10(Math.abs(number))) + 1);
  return String(Number(number.toPrecision(Math.max(digits, wholeDigits || 1))));
}

export function formatGap(gap: number | null): string {
  return gap === null || gap === Infinity ? "-" : `${Number((100 * gap).toPrecision(3))}%`;
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${formatNumber(1000 * seconds, 2)} ms` : `${formatNumber(seconds, 3)} s`;
}

/** As in "a, b and c". */
export function formatList(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
