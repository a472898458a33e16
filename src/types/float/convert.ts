/** Conversions between floats, integers and whatever else stands for a real number. */
import { findIndex } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { FloatType, intValue, PyFloat, typeName } from "../../runtime/values.ts";

export function intToFloat(value: Int): number {
  if (typeof value === "number") return value;
  const nearest = Number(value);
  if (!Number.isFinite(nearest)) throw overflowError("int too large to convert to float");
  return nearest;
}

/** Rounds toward zero. */
export function floatToInt(x: number): Int {
  if (Math.abs(x) <= Number.MAX_SAFE_INTEGER) return Math.trunc(x) + 0;
  if (Number.isNaN(x)) throw valueError("cannot convert float NaN to integer");
  if (!Number.isFinite(x)) throw overflowError("cannot convert float infinity to integer");
  return BigInt(x);
}

/** The value of a float or an integer, as the other operand of a float. No method of it is called. */
export function floatOperand(value: Value): number | undefined {
  if (value instanceof PyFloat) return value.value;
  const integer = intValue(value);
  return integer === undefined ? undefined : intToFloat(integer);
}

export const floatRules = { takesIndex: true };

/** What a value's `__float__` or `__index__` gives, or undefined if it has neither. */
export function askForFloat(value: Value): number | undefined {
  const result = callSpecial(value, "__float__");
  if (result === undefined) {
    const index = floatRules.takesIndex ? findIndex(value) : intValue(value);
    return index === undefined ? undefined : intToFloat(index);
  }
  const complaint = `${typeName(value)}.__float__ returned non-float (type ${typeName(result)})`;
  if (!(result instanceof PyFloat)) throw typeError(complaint);
  if (result.type !== FloatType) warnOfSubclass(complaint, "float");
  return result.value;
}

export function warnOfSubclass(complaint: string, base: string): void {
  interpreter.services.warn(
    DeprecationWarningType,
    `${complaint}.  The ability to return an instance of a strict subclass of ${base} is deprecated, and may be removed in a future version of Python.`,
  );
}

/** The real number that an argument stands for, or undefined if it is none. Text is not parsed. */
export function findFloat(value: Value): number | undefined {
  if (typeof value === "number") return value;
  return value instanceof PyFloat ? value.value : askForFloat(value);
}

export function toFloat(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof PyFloat ? value.value : otherToFloat(value);
}

function otherToFloat(value: Value): number {
  const x = askForFloat(value);
  if (x === undefined) throw typeError(`must be real number, not ${typeName(value)}`);
  return x;
}
