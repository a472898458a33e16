/** Reading integers as 2.7's C functions do: through `__int__`, and from a float only where they say so. */

import { narrowedToInt } from "../../../modules/arguments.ts";
import { findIndex, fitsInWord } from "../../../runtime/conversions.ts";
import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { intValue, PyFloat, typeName } from "../../../runtime/values.ts";
import { floatToInt } from "../../../types/float/convert.ts";

/** The integer that a value is or converts to, or undefined if it has no `__int__`. */
export function findInteger(value: Value): Int | undefined {
  const direct = intValue(value);
  if (direct !== undefined) return direct;
  const converted = callSpecial(value, "__int__");
  if (converted === undefined) return undefined;
  const integer = intValue(converted);
  if (integer === undefined) throw typeError("__int__ method should return an integer");
  return integer;
}

export function longArgument(value: Value): Int {
  if (typeof value === "number") return value;
  if (value instanceof PyFloat) throw typeError("integer argument expected, got float");
  const integer = findInteger(value);
  if (integer === undefined) throw typeError("an integer is required");
  if (!fitsInWord(integer)) throw overflowError("Python int too large to convert to C long");
  return integer;
}

export function sizeArgument(value: Value): number {
  return Number(longArgument(value));
}

/** A count that must fit in 32 bits. */
export function smallArgument(value: Value): number {
  return narrowedToInt(longArgument(value));
}

/** An integer argument, where 2.7 accepts a float too and cuts it short. */
export function toCLong(value: Value): Int {
  return longArgument(value instanceof PyFloat ? floatToInt(value.value) : value);
}

/** A finite float as an integer. Anything else is left for the callee to judge. */
export function cutShort(value: Value): Value {
  return value instanceof PyFloat && Number.isFinite(value.value) ? floatToInt(value.value) : value;
}

/** An integer through `__index__`, in the words that 2.7 has for its absence. */
export function indexArgument(value: Value): Int {
  const index = findIndex(value);
  if (index === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an index`);
  return index;
}
