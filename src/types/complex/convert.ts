/** What `complex(...)` does. */
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { strValue, typeName, typeOf } from "../../runtime/values.ts";
import { makeFloat } from "../float/construct.ts";
import { floatOperand, warnOfSubclass } from "../float/convert.ts";
import { ComplexType, PyComplex } from "./complex.ts";
import { parseComplex } from "./text.ts";

/** The value of any built-in number, as the other operand of a complex one. No method of it is called. */
export function complexOperand(value: Value): PyComplex | undefined {
  if (value instanceof PyComplex) return value;
  const real = floatOperand(value);
  return real === undefined ? undefined : new PyComplex(real, 0);
}

export function exactComplex(z: PyComplex): PyComplex {
  return z.type === ComplexType ? z : new PyComplex(z.real, z.imaginary);
}

function askForComplex(value: Value): PyComplex | undefined {
  const result = callSpecial(value, "__complex__");
  if (result === undefined) return undefined;
  const complaint = `__complex__ returned non-complex (type ${typeName(result)})`;
  if (!(result instanceof PyComplex)) throw typeError(complaint);
  if (result.type !== ComplexType) warnOfSubclass(complaint, "complex");
  return result;
}

function isNumber(value: Value): boolean {
  const type = typeOf(value);
  return value instanceof PyComplex || type.lookup("__float__") !== undefined || type.lookup("__index__") !== undefined;
}

function realPart(value: Value): number {
  return value instanceof PyComplex ? value.real : makeFloat(value).value;
}

/** `first + second * 1j`, without the arithmetic on absent parts that would lose the sign of a zero. */
export function makeComplex(given: Value, second: Value | undefined): PyComplex {
  const text = strValue(given);
  if (text !== undefined) {
    if (second !== undefined) throw typeError("complex() can't take second arg if first is a string");
    return parseComplex(text, given);
  }
  if (second !== undefined && strValue(second) !== undefined) throw typeError("complex() second arg can't be a string");
  const first = askForComplex(given) ?? given;
  if (!isNumber(first)) {
    throw typeError(`complex() first argument must be a string or a number, not '${typeName(first)}'`);
  }
  if (second === undefined) return first instanceof PyComplex ? exactComplex(first) : new PyComplex(realPart(first), 0);
  if (!isNumber(second)) throw typeError(`complex() second argument must be a number, not '${typeName(second)}'`);
  const real = second instanceof PyComplex ? realPart(first) - second.imaginary : realPart(first);
  return new PyComplex(real, first instanceof PyComplex ? realPart(second) + first.imaginary : realPart(second));
}
