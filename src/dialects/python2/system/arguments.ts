import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { strValue } from "../../../runtime/values.ts";
import { findBytes } from "../../../types/bytes/buffer.ts";
import { givenName } from "../../../types/str/arguments.ts";
import { fromBytes2 } from "../text/bytes.ts";
import { encodeDefault } from "../text/coercion.ts";
import { isUnicode } from "../text/unicode.ts";

/** The bytes of a `str`, or of a `unicode` in the default encoding. */
function findString(value: Value): string | undefined {
  return isUnicode(value) ? encodeDefault(value.value) : strValue(value);
}

/** `subject` begins the error: "putenv() argument 1". */
export function stringArgument(value: Value, subject: string): string {
  const bytes = findString(value);
  if (bytes === undefined) throw typeError(`${subject} must be string, not ${givenName(value)}`);
  if (bytes.includes("\0")) throw typeError(`${subject} must be string without null bytes, not str`);
  return bytes;
}

/** The bytes of any string or buffer. */
export function findData(value: Value): string | undefined {
  const bytes = findString(value);
  if (bytes !== undefined) return bytes;
  const data = findBytes(value);
  return data && fromBytes2(data);
}

export function dataArgument(value: Value, subject: string): string {
  const bytes = findData(value);
  if (bytes === undefined) throw typeError(`${subject} must be string or buffer, not ${givenName(value)}`);
  return bytes;
}

/** The error of a function that takes from `least` to `most` arguments, all by position. */
export function arity(name: string, least: number, most = least): (given: number) => string {
  return (given) => {
    const expected = given < least ? least : most;
    const bound = least === most ? "exactly" : given < least ? "at least" : "at most";
    return `${name}() takes ${bound} ${expected} argument${expected === 1 ? "" : "s"} (${given} given)`;
  };
}
