import { findIndex } from "../../../runtime/conversions.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { PyFloat, typeName } from "../../../runtime/values.ts";
import { floatToInt } from "../../../types/float/convert.ts";
import { longArgument } from "../containers/arguments.ts";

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
