/** Arguments of the kinds that CPython's binary and file functions take. */
import { toIndex, toSize } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, strValue, typeName } from "../../runtime/values.ts";

/** How an error about an argument names its type. */
export function argumentType(value: Value): string {
  return value === None ? "None" : typeName(value);
}

/** `subject` begins the error: "open() argument 'mode'". */
export function textArgument(value: Value, subject: string, expected = "str"): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`${subject} must be ${expected}, not ${argumentType(value)}`);
  return text;
}

/** Text that names something, and so cannot have a null character. */
export function nameArgument(value: Value, subject: string, expected = "str"): string {
  const text = textArgument(value, subject, expected);
  if (text.includes("\0")) throw valueError("embedded null character");
  return text;
}

export function optionalNameArgument(value: Value, subject: string): string | undefined {
  return value === None ? undefined : nameArgument(value, subject, "str or None");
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
