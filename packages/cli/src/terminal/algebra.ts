/** Numbers, sums and constraints as they are written by hand. */
import { formatNumber } from "@boundwise/mip/internal";

const LARGEST_DENOMINATOR = 200;
const LARGEST_NUMERATOR = 9999;
const DIGITS = 6;
const MOST_TERMS = 8;

export function formatShort(number: number): string {
  return Number.isFinite(number) ? formatNumber(number, DIGITS) : number > 0 ? "inf" : "-inf";
}

/** A simple fraction where one fits. */
export function formatFraction(number: number): string {
  for (let denominator = 2; denominator <= LARGEST_DENOMINATOR && !Number.isInteger(number); denominator++) {
    const numerator = Math.round(number * denominator);
    const fits = numerator !== 0 && Math.abs(numerator) <= LARGEST_NUMERATOR;
    if (fits && Math.abs(number * denominator - numerator) < 1e-9 && numerator % denominator !== 0)
      return `${numerator}/${denominator}`;
  }
  return formatShort(number);
}

/** As in `3 x - y + 2`. A term without a name is a constant. A long sum is cut short. */
export function formatSum(terms: readonly (readonly [coefficient: number, name: string])[]): string {
  const kept = terms.filter(([coefficient]) => coefficient !== 0);
  const shown = kept.slice(0, kept.length > MOST_TERMS ? MOST_TERMS - 2 : undefined).map(([coefficient, name], at) => {
    const size = Math.abs(coefficient) === 1 && name !== "" ? "" : formatShort(Math.abs(coefficient));
    return `${coefficient < 0 ? (at > 0 ? "- " : "-") : at > 0 ? "+ " : ""}${[size, name].filter(Boolean).join(" ")}`;
  });
  return (
    [...shown, ...(shown.length < kept.length ? [`+ ${kept.length - shown.length} more terms`] : [])].join(" ") || "0"
  );
}

export function formatRelation(sum: string, lower: number, upper: number): string {
  if (lower === upper) return `${sum} = ${formatNumber(upper)}`;
  if (upper === Infinity) return `${sum} >= ${formatNumber(lower)}`;
  return `${lower === -Infinity ? "" : `${formatNumber(lower)} <= `}${sum} <= ${formatNumber(upper)}`;
}

/** The constant and the multiple of `t` for something that is `value` at `at`, and grows at `rate`. */
export function formatLine(value: number, rate: number, at: number): string {
  const constant = value - rate * at;
  return formatSum([
    [Math.abs(constant) < 1e-9 * Math.abs(value) ? 0 : constant, ""],
    [rate, "t"],
  ]);
}
