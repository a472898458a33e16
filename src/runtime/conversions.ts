/** Asking a value for its truth, length, text or index. */
import { decimalText } from "../text/decimal.ts";
import { indexError, overflowError, typeError, valueError } from "./exceptions/errors.ts";
import { DeprecationWarningType } from "./exceptions/hierarchy.ts";
import { interpreter } from "./interpreter.ts";
import type { Int, Value } from "./object.ts";
import { callSpecial } from "./special.ts";
import { strLength } from "./strings.ts";
import { IntType, intValue, strValue, typeName, typeOf } from "./values.ts";

export function isTrue(value: Value): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return value !== 0;
  return typeof value === "object" ? value.slotTruth() : Boolean(value);
}

export function lengthOf(value: Value): number {
  if (typeof value === "object") return value.slotLength();
  if (typeof value === "string") return strLength(value);
  throw hasNoLength(value);
}

export function hasNoLength(value: Value): Value {
  return typeError(`object of type '${typeName(value)}' has no len()`);
}

/** How a dialect reads what `__len__` and `__hash__` return. */
export const resultRules = {
  length: toIndex,
  hash(result: Value): Int {
    const hash = intValue(result);
    if (hash === undefined) throw typeError("__hash__ method should return an integer");
    return hash;
  },
};

/** Checks what a `__len__` method returned. */
export function checkedLength(result: Value): number {
  const length = resultRules.length(result);
  if (length < 0) throw valueError("__len__() should return >= 0");
  lastChecked.length = length;
  return toSize(length);
}

const lastChecked: { length: Int } = { length: 0 };

/** The length that was just taken, as the integer that `len()` returns. As a number it is rounded past 2**53. */
export function wholeLength(length: number): Int {
  return length > Number.MAX_SAFE_INTEGER ? lastChecked.length : length;
}

/** Calls `__repr__` or `__str__`, and gives the very object that it returned, which may be of a subclass. */
export function textObject(value: Value, method: "__repr__" | "__str__"): Value {
  const result = callSpecial(value, method) ?? `<${typeName(value)} object>`;
  if (strValue(result) === undefined) throw typeError(`${method} returned non-string (type ${typeName(result)})`);
  return typeof result === "string" ? result : descriptions.adopt(result);
}

/** What becomes of a result of `__repr__` or `__str__` that is a string, but not an exact `str`. */
export const descriptions = { adopt: (result: Value): Value => result };

export function repr(value: Value): string {
  return typeof value === "number" ? decimalText(value) : (strValue(textObject(value, "__repr__")) ?? "");
}

export function str(value: Value): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? decimalText(value) : (strValue(textObject(value, "__str__")) ?? "");
}

/** The integer that a value stands for, through `__index__`, or undefined if it has no such method. */
export function findIndex(value: Value): Int | undefined {
  const direct = intValue(value);
  if (direct !== undefined) return direct;
  const result = callSpecial(value, "__index__");
  return result === undefined ? undefined : checkedInt(result, "__index__");
}

/** Checks what `__index__` or `__int__` returned. */
export function checkedInt(result: Value, method: string): Int {
  const integer = intValue(result);
  const complaint = `${method} returned non-int (type ${typeName(result)})`;
  if (integer === undefined) throw typeError(complaint);
  if (typeOf(result) !== IntType) {
    interpreter.services.warn(
      DeprecationWarningType,
      `${complaint}.  The ability to return an instance of a strict subclass of int is deprecated, and may be removed in a future version of Python.`,
    );
  }
  return integer;
}

export function toIndex(value: Value): Int {
  const index = typeof value === "number" ? value : findIndex(value);
  if (index === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  return index;
}

export function fitsInWord(integer: Int): boolean {
  return typeof integer === "number" || BigInt.asIntN(64, integer) === integer;
}

/** A count or position that must fit in 64 bits. Past 2**53 it is rounded, which no real size can tell. */
export function toSize(value: Value, message = "cannot fit 'int' into an index-sized integer"): number {
  const index = toIndex(value);
  if (!fitsInWord(index)) throw overflowError(message);
  return Number(index);
}

/** A subscript as a number, not yet adjusted if negative, or undefined if the key is no integer. */
export function findSubscript(key: Value): number | undefined {
  if (typeof key === "number") return key;
  const index = findIndex(key);
  if (index === undefined) return undefined;
  if (!fitsInWord(index)) throw indexError(`cannot fit '${typeName(key)}' into an index-sized integer`);
  return Number(index);
}
