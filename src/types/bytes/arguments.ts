/** Arguments of the kinds that CPython's binary and file functions take. */
import { toIndex, toSize } from "../../runtime/conversions.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, strValue, typeName } from "../../runtime/values.ts";
import { nameArgument } from "../str/arguments.ts";

export function optionalNameArgument(value: Value, subject: string): string | undefined {
  if (value === None) return undefined;
  if (strValue(value) === undefined) throw typeError(`${subject} must be str or None, not ${typeName(value)}`);
  return nameArgument(value, subject);
}

export function toCInt(value: Value): number {
  const index = toIndex(value);
  if (typeof index !== "number" || index !== (index | 0))
    throw overflowError("Python int too large to convert to C int");
  return index;
}

export function toCSize(value: Value): number {
  return typeof value === "number" ? value : toSize(value, "Python int too large to convert to C ssize_t");
}
