import Fraction from "fraction.js";

/** The shortest decimal that a number is the nearest double to, which is what a file that held it said. */
export function toFraction(number: number): Fraction {
  const [digits, exponent] = number.toExponential().split("e");
  const [whole, decimals = ""] = digits.split(".");
  const power = Number(exponent) - decimals.length;
  return new Fraction(BigInt(whole + decimals) * 10n ** BigInt(Math.max(0, power)), 10n ** BigInt(Math.max(0, -power)));
}

/** The nearest double, even if the numerator and the denominator are beyond any. */
export function toNumber({ s: sign, n: numerator, d: denominator }: Fraction): number {
  const power = Math.max(0, 25 + String(denominator).length - String(numerator).length);
  return Number(`${(sign * numerator * 10n ** BigInt(power)) / denominator}e-${power}`);
}
