/** Reading strings as 2.7's C functions do. `subject` begins an error: "putenv() argument 1". */

import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { strValue } from "../../../runtime/values.ts";
import { findBytes } from "../../../types/bytes/buffer.ts";
import { wrongArgument } from "../../../types/object/arguments.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { encodeDefault } from "../text/coercion.ts";
import { isUnicode } from "../text/unicode.ts";

/** The bytes of a `str`, or of a `unicode` in the default encoding. */
export function findString(value: Value): string | undefined {
  return isUnicode(value) ? encodeDefault(value.value) : strValue(value);
}

export function stringArgument(value: Value, subject: string): string {
  const bytes = findString(value);
  if (bytes === undefined) throw wrongArgument(subject, "string", value);
  if (bytes.includes("\0")) throw typeError(`${subject} must be string without null bytes, not str`);
  return bytes;
}

/** The bytes of any string or buffer. */
export function findData(value: Value): string | undefined {
  const bytes = findString(value);
  if (bytes !== undefined) return bytes;
  const data = findBytes(value);
  return data && textOfUnits(data);
}

export function dataArgument(value: Value, subject: string): string {
  const bytes = findData(value);
  if (bytes === undefined) throw wrongArgument(subject, "string or buffer", value);
  return bytes;
}

/** The name of an encoding or an error handler. */
export function codecName(value: Value, subject: string): string {
  const text = strValue(value);
  if (text === undefined) throw wrongArgument(subject, "string", value);
  if (text.includes("\0")) throw wrongArgument(subject, "string without null bytes", value);
  return text;
}

export function optionalCodecName(value: Value | undefined, subject: string): string | undefined {
  return value === undefined ? undefined : codecName(value, subject);
}
