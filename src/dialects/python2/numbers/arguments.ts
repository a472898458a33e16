import type { Int, Value } from "../../../runtime/object.ts";
import { PyFloat } from "../../../runtime/values.ts";
import { floatToInt } from "../../../types/float/convert.ts";
import { longArgument } from "../containers/arguments.ts";

/** An integer argument, where 2.7 accepts a float too and cuts it short. */
export function toCLong(value: Value): Int {
  return longArgument(value instanceof PyFloat ? floatToInt(value.value) : value);
}
