/** What `int(...)` does. */
import { bytesToNumeral } from "../../formatting/numeral.ts";
import { checkedInt, findIndex, toIndex } from "../../runtime/conversions.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { FloatType, PyBytes, PyFloat, strValue, typeName, typeOf } from "../../runtime/values.ts";
import { PyByteArray } from "../bytearray/bytearray.ts";
import { findBytes } from "../bytes/buffer.ts";
import { floatToInt } from "../float/convert.ts";
import { invalidIntLiteral, tryParseInt } from "./text.ts";

export function toInt(value: Value): Int {
  if (typeof value === "string") return textToInt(value, 10, value);
  if (typeof value !== "object") return typeof value === "boolean" ? Number(value) : value;
  if (value.type === FloatType && value instanceof PyFloat) return floatToInt(value.value);
  const converted = callSpecial(value, "__int__");
  if (converted !== undefined) return checkedInt(converted, "__int__");
  const integer = findIndex(value) ?? findTruncated(value) ?? findSpelled(value, 10);
  if (integer !== undefined) return integer;
  throw typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`);
}

export function toIntInBase(value: Value, base: Value): Int {
  const radix = Number(toIndex(base));
  if (radix !== 0 && (radix < 2 || radix > 36)) throw valueError("int() base must be >= 2 and <= 36, or 0");
  const isText = strValue(value) !== undefined || value instanceof PyBytes || value instanceof PyByteArray;
  const integer = isText ? findSpelled(value, radix) : undefined;
  if (integer === undefined) throw typeError("int() can't convert non-string with explicit base");
  return integer;
}

function findTruncated(value: Value): Int | undefined {
  if (typeOf(value).lookup("__trunc__") === undefined) return undefined;
  interpreter.services.warn(DeprecationWarningType, "The delegation of int() to __trunc__ is deprecated.");
  const result = callSpecial(value, "__trunc__") ?? value;
  const integer = findIndex(result);
  if (integer === undefined) throw typeError(`__trunc__ returned non-Integral (type ${typeName(result)})`);
  return integer;
}

function findSpelled(value: Value, base: number): Int | undefined {
  const text = strValue(value);
  if (text !== undefined) return textToInt(text, base, value);
  const data = findBytes(value);
  return data === undefined ? undefined : textToInt(bytesToNumeral(data), base, new PyBytes(data.subarray(0, 200)));
}

function textToInt(text: string, base: number, original: Value): Int {
  const integer = tryParseInt(text, base);
  if (integer === undefined) throw invalidIntLiteral(original, base);
  return integer;
}
