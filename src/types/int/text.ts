/** Integers to and from text. */

import { trimmedNumeral } from "../../formatting/numeral.ts";
import { bitLength } from "../../numerics/exact.ts";
import { repr } from "../../runtime/conversions.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { strLength, strSlice } from "../../runtime/strings.ts";
import { narrow } from "../../runtime/values.ts";
import { decimalText } from "../../text/decimal.ts";
import { absoluteInt, negateInt } from "./arithmetic.ts";

/** What `sys.set_int_max_str_digits` sets. Zero means no limit. */
export const digitLimit = { maximum: 4300 };

const PREFIXES: Readonly<Record<number, string | undefined>> = { 2: "0b", 8: "0o", 16: "0x" };
const BASES: Readonly<Record<string, number | undefined>> = { "0b": 2, "0o": 8, "0x": 16 };
const SAFE_DECIMAL_DIGITS = 15;
const BITS_PER_DIGIT = Math.log2(10);
const ZERO = 0x30;
const MINUS = 0x2d;

function tooManyDigits(detail: string): PyException {
  const complaint = `Exceeds the limit (${digitLimit.maximum} digits) for integer string conversion`;
  return valueError(`${complaint}${detail}; use sys.set_int_max_str_digits() to increase the limit`);
}

export function intToText(value: Int): string {
  const { maximum } = digitLimit;
  if (typeof value === "number") return decimalText(value);
  if (maximum === 0) return `${value}`;
  // A number that is surely too long is refused without being converted.
  if (bitLength(value) > maximum * BITS_PER_DIGIT + 2) throw tooManyDigits("");
  const text = `${value}`;
  if (text.length - (value < 0n ? 1 : 0) > maximum) throw tooManyDigits("");
  return text;
}

/** As `bin`, `oct` and `hex` write it. */
export function intToPrefixedText(value: Int, base: 2 | 8 | 16): string {
  return `${value < 0 ? "-" : ""}${PREFIXES[base]}${absoluteInt(value).toString(base)}`;
}

/** Reads text as `int(text, base)` does, or gives undefined if it is malformed. Too many digits still raise. */
export function tryParseInt(text: string, base: number): Int | undefined {
  const short = base === 10 ? parseShortDecimal(text) : undefined;
  if (short !== undefined || (base === 10 && startsWithLetter(text))) return short;
  // Plain digits need none of the passes below, which would take nearly as long as converting them.
  if (base === 10 && /^\d+$/.test(text)) return digitsToInt(text, base);
  return parseSigned(trimmedNumeral(text).toLowerCase(), base);
}

/** The commonest way for text not to be a number. */
export function startsWithLetter(text: string): boolean {
  const lower = text.charCodeAt(0) | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

export function parseShortDecimal(text: string): number | undefined {
  if (text.length === 0 || text.length > SAFE_DECIMAL_DIGITS) return undefined;
  const start = text.length > 1 && text.charCodeAt(0) === MINUS ? 1 : 0;
  let value = 0;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return start === 0 ? value : 0 - value;
}

function parseSigned(text: string, base: number): Int | undefined {
  const value = parseUnsigned(text.startsWith("-") || text.startsWith("+") ? text.slice(1) : text, base);
  return value !== undefined && text.startsWith("-") ? negateInt(value) : value;
}

function parseUnsigned(text: string, base: number): Int | undefined {
  const named = BASES[text.slice(0, 2)];
  if (named !== undefined && (base === 0 || base === named))
    return parseDigits(text.slice(text[2] === "_" ? 3 : 2), named);
  const value = parseDigits(text, base || 10);
  // In a literal, a leading zero would look like C's octal.
  return base === 0 && text.startsWith("0") && value !== 0 ? undefined : value;
}

export function parseDigits(text: string, base: number): Int | undefined {
  if (text.startsWith("_") || text.endsWith("_") || text.includes("__")) return undefined;
  const digits = text.replaceAll("_", "");
  if (digits === "" || !areDigitsOf(digits, base)) return undefined;
  return digitsToInt(digits, base);
}

function digitsToInt(digits: string, base: number): Int {
  const { maximum } = digitLimit;
  const isLimited = maximum > 0 && (base & (base - 1)) !== 0;
  if (isLimited && digits.length > maximum) throw tooManyDigits(`: value has ${digits.length} digits`);
  return digits.length <= 10 ? Number.parseInt(digits, base) : narrow(digitsToBigint(digits, base));
}

function areDigitsOf(digits: string, base: number): boolean {
  for (let i = 0; i < digits.length; i++) {
    const code = digits.charCodeAt(i);
    const value = code >= 0x61 ? code - 0x57 : code <= 0x39 ? code - ZERO : -1;
    if (value < 0 || value >= base) return false;
  }
  return true;
}

function digitsToBigint(digits: string, base: number): bigint {
  const prefix = base === 10 ? "" : PREFIXES[base];
  if (prefix !== undefined) return BigInt(prefix + digits);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, base));
  const half = digits.length >> 1;
  const high = digitsToBigint(digits.slice(0, -half), base);
  const bits = Math.log2(base);
  const shifted =
    (base & (base - 1)) === 0 ? high << BigInt(Math.round(bits) * half) : high * BigInt(base) ** BigInt(half);
  return shifted + digitsToBigint(digits.slice(-half), base);
}

export function invalidIntLiteral(original: Value, base: number): PyException {
  const shown = repr(original);
  return valueError(
    `invalid literal for int() with base ${base}: ${strSlice(shown, 0, Math.min(strLength(shown), 200))}`,
  );
}
