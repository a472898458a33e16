/** Checking arguments, as 2.7's string methods do. */

import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { strValue } from "../../../runtime/values.ts";
import { givenName } from "../../../types/str/arguments.ts";
import { sizeArgument } from "../containers/arguments.ts";

/** A count that must fit in 32 bits. */
export function smallArgument(value: Value): number {
  const count = sizeArgument(value);
  if (count === (count | 0)) return count;
  throw overflowError(`signed integer is ${count < 0 ? "less than minimum" : "greater than maximum"}`);
}

/** The name of an encoding or an error handler. `subject` begins the error: "encode() argument 1". */
export function codecName(value: Value, subject: string): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`${subject} must be string, not ${givenName(value)}`);
  if (text.includes("\0")) throw typeError(`${subject} must be string without null bytes, not ${givenName(value)}`);
  return text;
}

export function optionalCodecName(value: Value | undefined, subject: string): string | undefined {
  return value === undefined ? undefined : codecName(value, subject);
}
