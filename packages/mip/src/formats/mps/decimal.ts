/*
 * MPS gives a ranged row as one side and a width. For some pairs of doubles no double is a width that leads from
 * either to the other, so widths are added in exact decimal arithmetic, and only the sum is rounded.
 */

/** No width between two doubles needs more characters. A longer one is rounded first, to keep the time linear. */
const LONGEST_WIDTH = 400;

/** `digits` times ten to the `exponent`. */
function parseDecimal(text: string): { digits: bigint; exponent: number } {
  const [mantissa, exponent = "0"] = text.split(/[de]/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function exactSum(first: string, second: string): string {
  const terms = [parseDecimal(first), parseDecimal(second)];
  const least = Math.min(terms[0].exponent, terms[1].exponent);
  const [left, right] = terms.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least));
  return `${left + right}e${least}`;
}

/** `side + step`, where `widthText` spells the size of the step in full, with or without a sign. */
export function addWidth(side: number, step: number, widthText: string): number {
  const isPlain = step === 0 || !Number.isFinite(side + step) || widthText.length > LONGEST_WIDTH;
  if (isPlain || (Number.isSafeInteger(side) && /^[+-]?\d{1,15}\.?$/.test(widthText))) return side + step;
  return Number(exactSum(String(side), widthText.replace(/^[+-]?/, step < 0 ? "-" : ""))) + 0;
}

/** A width that `addWidth` takes from the side nearer to zero exactly to the other. */
export function widthBetween(lower: number, upper: number): string {
  const exact = exactSum(String(upper), String(-lower));
  const short = String(Number(exact));
  const [near, far] = Math.abs(lower) <= Math.abs(upper) ? [lower, upper] : [upper, lower];
  return addWidth(near, far - near, short) === far ? short : exact;
}
