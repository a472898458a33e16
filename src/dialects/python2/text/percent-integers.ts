/** The integer conversions of 2.7's `%` operator. */

import { assemble, percentInteger } from "../../../formatting/percent-numbers.ts";
import type { Directive } from "../../../formatting/percent-template.ts";
import { fitsInWord } from "../../../runtime/conversions.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { overflowError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { hasType, intValue, None, strValue, typeName, typeOf } from "../../../runtime/values.ts";
import { padEnd, padStart } from "../../../types/str/pad.ts";
import { makeInteger } from "../numbers/construct.ts";
import { LongType } from "../numbers/long.ts";
import type { IntegerKind } from "../numbers/parse.ts";

/** CPython formats an `int` in a buffer that has room for no more digits than this. */
const MOST_INT_DIGITS = 116;

export function hasIntMethod(value: Value): boolean {
  return typeOf(value).lookup("__int__") !== undefined;
}

function converted(value: Value, kind: IntegerKind): Int | undefined {
  return attempt(() => intValue(makeInteger(kind, value)), ExceptionType);
}

function wholeNumber(value: Value, conversion: string): Int {
  const isNumber = hasIntMethod(value) || typeOf(value).lookup("__float__") !== undefined;
  const integer = intValue(value) ?? (isNumber ? (converted(value, "int") ?? converted(value, "long")) : undefined);
  if (integer !== undefined) return integer;
  throw typeError(`%${conversion === "i" ? "d" : conversion} format: a number is required, not ${typeName(value)}`);
}

const DECIMAL = { method: "__str__", pattern: /^(-?)()(?!-?L?$)(.+?)L?$/s };
const OCTAL = { method: "__oct__", pattern: /^(-?)(0(?!L?$)|(?=0))(.+?)L?$/s };
const HEXADECIMAL = { method: "__hex__", pattern: /^(-?)(0x)(?!L?$)(.+?)L?$/s };

/** A subclass of `long` is asked for its own spelling, from which the sign and the digits are taken. */
function spelledField(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
  const { conversion, isAlternate } = directive;
  const { method, pattern } = conversion === "o" ? OCTAL : "xX".includes(conversion) ? HEXADECIMAL : DECIMAL;
  const spelling = callSpecial(value, method) ?? None;
  const text = strValue(spelling);
  if (text === undefined) throw typeError(`expected string or Unicode object, ${typeName(spelling)} found`);
  const [, sign, prefix, digits] =
    pattern.exec(conversion === "X" ? text.replace(/[a-f]/g, (digit) => digit.toUpperCase()) : text) ?? [];
  if (digits === undefined) {
    throw valueError(
      `%${conversion === "i" ? "d" : conversion} format: invalid result of ${method} (type=${typeName(value)})`,
    );
  }
  const shown = padStart(isAlternate && conversion === "o" ? prefix + digits : digits, precision, "0");
  return assemble(directive, sign === "-", isAlternate && prefix === "0x" ? `0${conversion}` : "", shown, zeroWidth);
}

export function integerField(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
  if (typeOf(value).isHeap && hasType(value, LongType)) return spelledField(directive, value, precision, zeroWidth);
  const integer = wholeNumber(value, directive.conversion);
  const isShort = precision >= 0 && fitsInWord(integer) && !hasType(value, LongType);
  if (isShort && precision > MOST_INT_DIGITS)
    throw overflowError("formatted integer is too long (precision too large?)");
  if (directive.isAlternate && directive.conversion === "o") {
    // The prefix of an octal number is one more digit, if the first is not a zero already.
    const digits = integer === 0 ? 1 : (integer < 0 ? -integer : integer).toString(8).length + 1;
    return percentInteger({ ...directive, isAlternate: false }, integer, Math.max(precision, digits), zeroWidth);
  }
  const hasNoDigits = isShort && precision === 0 && integer === 0;
  if (!hasNoDigits) return percentInteger(directive, integer, precision, zeroWidth);
  return padEnd(percentInteger(directive, 0, 0, 0).slice(0, -1), zeroWidth, "0");
}
