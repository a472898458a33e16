/** The numeric conversions of the `%` operator. */
import { findIndex } from "../runtime/conversions.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { overflowError, typeError } from "../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../runtime/object.ts";
import { FloatType, intValue, PyFloat, typeName, typeOf } from "../runtime/values.ts";
import { floatToInt } from "../types/float/convert.ts";
import { floatToText } from "../types/float/text.ts";
import { toInt } from "../types/int/convert.ts";
import { intToText } from "../types/int/text.ts";
import { padStart } from "../types/str/pad.ts";
import { type Directive, MAX_PRECISION } from "./percent-template.ts";

const DEFAULT_PRECISION = 6;

function isNumber(value: Value): boolean {
  return ["__index__", "__int__", "__float__"].some((name) => typeOf(value).lookup(name) !== undefined);
}

/** Decimal conversions truncate any real number. The others take only integers. */
export function integerArgument(value: Value, conversion: string): Int {
  const direct = intValue(value);
  if (direct !== undefined) return direct;
  const isDecimal = "diu".includes(conversion);
  if (isDecimal && value instanceof PyFloat && value.type === FloatType) return floatToInt(value.value);
  const convert = isDecimal ? toInt : findIndex;
  const integer = isNumber(value) ? attempt(() => convert(value), TypeErrorType) : undefined;
  if (integer !== undefined) return integer;
  const wanted = isDecimal ? "a real number" : "an integer";
  throw typeError(`%${conversion} format: ${wanted} is required, not ${typeName(value)}`);
}

/** Zeros go between the sign and the digits. Padding with spaces is left to the caller. */
export function assemble(
  directive: Directive,
  isNegative: boolean,
  prefix: string,
  digits: string,
  zeroWidth: number,
): string {
  const lead = (isNegative ? "-" : directive.positiveSign) + prefix;
  return lead + padStart(digits, zeroWidth - lead.length, "0");
}

export function percentInteger(directive: Directive, integer: Int, precision: number, zeroWidth: number): string {
  if (precision > MAX_PRECISION - 3) throw overflowError("precision too large");
  const { conversion } = directive;
  const magnitude = integer < 0 ? -integer : integer;
  const radix = conversion === "o" ? 8 : conversion === "x" || conversion === "X" ? 16 : 10;
  const digits = radix === 10 ? intToText(magnitude) : magnitude.toString(radix);
  const prefix = directive.isAlternate && radix !== 10 ? `0${conversion}` : "";
  const cased = conversion === "X" ? digits.toUpperCase() : digits;
  return assemble(directive, integer < 0, prefix, padStart(cased, precision, "0"), zeroWidth);
}

export function percentFloat(
  directive: Directive,
  code: "e" | "f" | "g" | "E" | "F" | "G",
  number: number,
  precision: number,
  zeroWidth: number,
): string {
  const text = floatToText(number, code, precision < 0 ? DEFAULT_PRECISION : precision, directive.isAlternate);
  const isNegative = text.startsWith("-");
  return assemble(directive, isNegative, "", isNegative ? text.slice(1) : text, zeroWidth);
}
