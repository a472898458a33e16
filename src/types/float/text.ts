/** Floats to and from decimal text. */

import { trimmedNumeral, withoutUnderscores } from "../../formatting/numeral.ts";
import { copySign } from "../../numerics/bits.ts";
import { type Digits, fixedNotation, shortestDigits, significantDigits } from "../../numerics/decimal.ts";
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { decimalText } from "../../text/decimal.ts";

export type FloatCode = "e" | "f" | "g" | "E" | "F" | "G";

/** No double has more significant digits. */
const MOST_DIGITS = 767;
/** Where `repr` turns to an exponent. */
const REPR_DIGITS = 16;
const MINUS = 0x2d;

/** By thousandths, as they are needed: ".0", ".001" and so on. */
const fractions = new Map<number, string>();

/** A decimal this short is the only one of its length that reads as its float, and so is the shortest. */
function textOfThousandths(count: number): string {
  const whole = (count / 1000) | 0;
  const rest = count - whole * 1000;
  let fraction = fractions.get(rest);
  if (fraction === undefined) {
    fraction = rest === 0 ? ".0" : `${rest / 1000}`.slice(1);
    fractions.set(rest, fraction);
  }
  return decimalText(whole) + fraction;
}

export function floatRepr(x: number): string {
  const size = Math.abs(x);
  const thousandths = Math.round(size * 1000);
  if (size > 0 && size < 1e6 && thousandths / 1000 === size) return signOf(x) + textOfThousandths(thousandths | 0);
  if (size >= 1e-4 && size < 1e16) return Number.isInteger(x) ? `${x}.0` : `${x}`;
  return withPointZero(shortestText(x, false));
}

/** Marks text that would read as an integer as a float. */
export function withPointZero(text: string): string {
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** Like `repr`, but a whole number gets no `.0`. */
export function shortestText(x: number, alternate: boolean): string {
  if (!Number.isFinite(x)) return nonFiniteText(x);
  return signOf(x) + generalNotation(shortestDigits(Math.abs(x)), REPR_DIGITS, alternate);
}

/** As C's `printf` writes it. */
export function floatToText(x: number, code: FloatCode, precision: number, alternate: boolean): string {
  if (code === "E") return floatToText(x, "e", precision, alternate).toUpperCase();
  if (code === "F") return floatToText(x, "f", precision, alternate).toUpperCase();
  if (code === "G") return floatToText(x, "g", precision, alternate).toUpperCase();
  if (code === "g") return generalText(x, precision, alternate, 0);
  if (!Number.isFinite(x)) return nonFiniteText(x);
  checkSize(precision, MAX_TEXT);
  if (code === "e") return signOf(x) + exponentNotation(significantDigits(Math.abs(x), precision + 1), alternate);
  const text = signOf(x) + fixedNotation(Math.abs(x), precision);
  return alternate && precision === 0 ? `${text}.` : text;
}

/** Whether the zeros that end a magnitude, rounded to so many digits, stay although the format drops them. */
export const trailingZeros = { survive: (_size: number, _count: number): boolean => false };

/** The `g` format. It turns to an exponent when fewer than `leastPlaces` digits would follow the point. */
export function generalText(x: number, precision: number, alternate: boolean, leastPlaces: number): string {
  if (!Number.isFinite(x)) return nonFiniteText(x);
  const count = Math.max(alternate ? precision : Math.min(precision, MOST_DIGITS), 1);
  checkSize(count, MAX_TEXT);
  const { digits, exponent } = significantDigits(Math.abs(x), count);
  let end = digits.length;
  const keepsZeros = alternate || trailingZeros.survive(Math.abs(x), count);
  while (!keepsZeros && end > 1 && digits[end - 1] === "0") end--;
  return signOf(x) + generalNotation({ digits: digits.slice(0, end), exponent }, count - leastPlaces, alternate);
}

function signOf(x: number): string {
  return x < 0 || Object.is(x, -0) ? "-" : "";
}

function nonFiniteText(x: number): string {
  return Number.isNaN(x) ? "nan" : `${signOf(x)}inf`;
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean): string {
  return fraction !== "" || keepsPoint ? `${whole}.${fraction}` : whole;
}

function exponentNotation({ digits, exponent }: Digits, keepsPoint: boolean): string {
  const power = `${Math.abs(exponent)}`.padStart(2, "0");
  return `${withPoint(digits[0], digits.slice(1), keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

function generalNotation(number: Digits, mostWholeDigits: number, keepsPoint: boolean): string {
  const { digits, exponent } = number;
  if (exponent < -4 || exponent >= mostWholeDigits) return exponentNotation(number, keepsPoint);
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return withPoint(digits.slice(0, exponent + 1).padEnd(exponent + 1, "0"), digits.slice(exponent + 1), keepsPoint);
}

/** A float without its sign, as a pattern to be matched in either case. */
export const UNSIGNED_FLOAT = String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)`;
const FLOAT = new RegExp(`^[-+]?${UNSIGNED_FLOAT}$`, "i");

/** Reads text as `float(text)` does, or gives undefined if it is malformed. */
export function tryParseFloat(text: string): number | undefined {
  const short = parseShortDecimal(text);
  if (short !== undefined) return short;
  const plain = withoutUnderscores(trimmedNumeral(text));
  return plain !== undefined && FLOAT.test(plain) ? matchedFloat(plain) : undefined;
}

/** The value of an optional sign and a match of `UNSIGNED_FLOAT`. */
export function matchedFloat(text: string): number {
  const x = Number(text);
  if (!Number.isNaN(x)) return x;
  return copySign(/nan/i.test(text) ? Number.NaN : Number.POSITIVE_INFINITY, text.startsWith("-") ? -1 : 1);
}

/** Up to 15 digits and their power of ten are both exact, so one division rounds correctly. */
export function parseShortDecimal(text: string, from = 0, end = text.length): number | undefined {
  if (end - from > 15 || end === from) return undefined;
  const start = text.charCodeAt(from) === MINUS ? from + 1 : from;
  let digits = 0;
  let divisor = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[i] === "." && divisor === 0 && i > start) divisor = 1;
    else return undefined;
  }
  if (end === start) return undefined;
  const size = divisor === 0 ? digits : digits / divisor;
  return start === from ? size : -size;
}
