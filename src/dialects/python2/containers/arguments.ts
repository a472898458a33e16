/** Reading integers as 2.7's C functions do: through `__int__`, but never from a float. */
import { fitsInWord } from "../../../runtime/conversions.ts";
import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { intValue, PyFloat } from "../../../runtime/values.ts";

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
