/** What `int(...)`, `long(...)`, `float(...)` and `complex(...)` do. */

import { callMethod, findAttribute } from "../../../runtime/attributes/get.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { callee, callSpecial } from "../../../runtime/special.ts";
import { intValue, PyFloat, strValue, typeName } from "../../../runtime/values.ts";
import { ComplexType, PyComplex } from "../../../types/complex/complex.ts";
import { parseComplex } from "../../../types/complex/text.ts";
import { floatToInt } from "../../../types/float/convert.ts";
import { longArgument } from "../arguments/integers.ts";
import { callIfOffered, isOldInstance } from "../objects/old-classes.ts";
import { exactInteger, isLong, longOf } from "./long.ts";
import { findSpelling, hasForeignCharacters, type IntegerKind, parseFloatText, parseInteger } from "./parse.ts";

function checkedIntegral(result: Value): Value {
  const method = intValue(result) === undefined ? findAttribute(result, "__int__") : undefined;
  const integral = method === undefined ? result : callee(method).call();
  if (intValue(integral) !== undefined) return integral;
  throw typeError(
    `__trunc__ returned non-Integral (type ${isOldInstance(integral) ? integral.type.name : typeName(integral)})`,
  );
}

function convertOldInstance(instance: Value, kind: IntegerKind): Value {
  const method =
    (kind === "long" ? findAttribute(instance, "__long__") : undefined) ?? findAttribute(instance, "__int__");
  return method === undefined ? checkedIntegral(callMethod(instance, "__trunc__")) : callee(method).call();
}

/** An instance of `int` or `long`, which may be of a subclass if a method returned one. */
function convert(value: Value, kind: IntegerKind): Value {
  const converted = isOldInstance(value) ? convertOldInstance(value, kind) : callSpecial(value, `__${kind}__`);
  if (converted !== undefined) {
    if (intValue(converted) !== undefined) return converted;
    throw typeError(`__${kind}__ returned non-${kind} (type ${typeName(converted)})`);
  }
  const truncate = findAttribute(value, "__trunc__");
  if (truncate !== undefined) return checkedIntegral(callee(truncate).call());
  const text = findSpelling(value);
  if (text !== undefined) return parseInteger(text, 10, kind);
  throw typeError(`${kind}() argument must be a string or a number, not '${typeName(value)}'`);
}

function convertInBase(value: Value | undefined, base: Value, kind: IntegerKind): Int {
  const radix = Number(longArgument(base));
  if (value === undefined) throw typeError(`${kind}() missing string argument`);
  const text = strValue(value) === undefined ? undefined : findSpelling(value);
  if (text === undefined) throw typeError(`${kind}() can't convert non-string with explicit base`);
  if (radix !== 0 && (radix < 2 || radix > 36)) throw valueError(`${kind}() base must be >= 2 and <= 36, or 0`);
  return parseInteger(text, radix, kind);
}

export function makeInteger(kind: IntegerKind, value: Value | undefined, base?: Value): Value {
  if (base !== undefined) return convertInBase(value, base, kind);
  if (value === undefined) return 0;
  if (typeof value === "string") return parseInteger(value, 10, kind);
  return isExactFloat(value) ? floatToInt(value.value) : (exactInteger(value) ?? convert(value, kind));
}

export function makeLong(value: Value | undefined, base?: Value): Value {
  const result = makeInteger("long", value, base);
  return isLong(result) ? result : longOf(intValue(result) ?? 0);
}

function askForFloat(value: Value): PyFloat | undefined {
  const result = isOldInstance(value) ? callMethod(value, "__float__") : callSpecial(value, "__float__");
  if (result === undefined || result instanceof PyFloat) return result;
  throw typeError(`__float__ returned non-float (type ${typeName(result)})`);
}

export function makeFloat(value: Value): PyFloat {
  if (typeof value === "number") return new PyFloat(value);
  if (typeof value === "string") return new PyFloat(parseFloatText(value));
  const converted = isExactFloat(value) ? value : askForFloat(value);
  if (converted !== undefined) return converted;
  const text = findSpelling(value);
  if (text === undefined) throw typeError("float() argument must be a string or a number");
  return new PyFloat(parseFloatText(text));
}

function realPart(value: Value): number {
  if (value instanceof PyComplex) return value.real;
  const converted = askForFloat(value);
  if (converted === undefined) throw typeError("complex() argument must be a string or a number");
  return converted.value;
}

export function makeComplex(given: Value, second: Value | undefined): PyComplex {
  if (given instanceof PyComplex && given.type === ComplexType && second === undefined) return given;
  if (strValue(given) !== undefined) {
    if (second !== undefined) throw typeError("complex() can't take second arg if first is a string");
    const text = findSpelling(given) ?? "";
    if (hasForeignCharacters(text)) throw valueError("complex() arg is a malformed string");
    return parseComplex(text, given);
  }
  if (second !== undefined && strValue(second) !== undefined) throw typeError("complex() second arg can't be a string");
  const first = callIfOffered(given, "__complex__") ?? given;
  const real = realPart(first);
  if (second === undefined) return new PyComplex(real, first instanceof PyComplex ? first.imaginary : 0);
  return new PyComplex(
    second instanceof PyComplex ? real - second.imaginary : real,
    first instanceof PyComplex ? realPart(second) + first.imaginary : realPart(second),
  );
}
