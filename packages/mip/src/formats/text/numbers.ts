import { isDigit, MINUS, PERIOD, PLUS, ZERO } from "./characters.ts";

/** So many digits make an integer that a double holds exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([de][+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** The number from `start` up to `end`, correctly rounded, or NaN. It may have Fortran's exponent, or be an infinity. */
export function parseNumber(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start);
  let mantissa = 0;
  let digitCount = 0;
  let wholeDigitCount = -1;
  let position = first === MINUS || first === PLUS ? start + 1 : start;
  for (; position < end; position++) {
    const code = text.charCodeAt(position);
    if (isDigit(code)) {
      mantissa = mantissa * 10 + (code - ZERO);
      digitCount++;
    } else if (code === PERIOD && wholeDigitCount < 0) wholeDigitCount = digitCount;
    else break;
  }
  if (position === end && digitCount > 0 && digitCount <= EXACT_DIGITS) {
    // Both operands are exact, so the one rounding of the division is the right one.
    const size = wholeDigitCount < 0 ? mantissa : mantissa / POWERS_OF_TEN[digitCount - wholeDigitCount];
    return first === MINUS ? 0 - size : size;
  }
  const word = text.slice(start, end);
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, "e")) + 0;
  if (INFINITY.test(word)) return first === MINUS ? -Infinity : Infinity;
  return Number.NaN;
}
