/** Integer arguments as 2.7's C code takes them: through `__int__`, where later versions ask for `__index__`. */
import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { intValue, PyFloat } from "../../../runtime/values.ts";
import { exceedsInt } from "./long.ts";

/** The integer that a value is or converts itself to, or undefined if it does neither. A float is cut short. */
export function findInteger(value: Value): Int | undefined {
  return intValue(value) ?? intValue(callSpecial(value, "__int__") ?? value);
}

export function toCLong(value: Value): Int {
  if (typeof value === "number") return value;
  const converted = intValue(value) ?? callSpecial(value, "__int__");
  if (converted === undefined) throw typeError("an integer is required");
  const integer = intValue(converted);
  if (integer === undefined) throw typeError("__int__ method should return an integer");
  if (exceedsInt(integer)) throw overflowError("Python int too large to convert to C long");
  return integer;
}

/** The same, except that a float is refused. */
export function integerArgument(value: Value): Int {
  if (value instanceof PyFloat) throw typeError("integer argument expected, got float");
  return toCLong(value);
}
