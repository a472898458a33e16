/** Paths, arguments and environment variables, which in 2.7 are the bytes of their UTF-8. */

import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { fromHostText, toHostText } from "../../../runtime/strings.ts";
import { strValue, typeName } from "../../../runtime/values.ts";
import { hostUtf8Text, textOfUnits } from "../../../types/str/building.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { isUnicode, unicodeOf } from "../text/unicode.ts";

export function bytesFromHost(text: string): string {
  return isAscii(text) ? text : textOfUnits(new TextEncoder().encode(text));
}

export function bytesToHost(bytes: string): string {
  return isAscii(bytes) ? bytes : hostUtf8Text(latin1Bytes(bytes));
}

/** A name from the host, as the same kind of string as the path that was asked about. */
export function nameLike(path: Value, name: string): Value {
  return isUnicode(path) ? unicodeOf(fromHostText(name)) : bytesFromHost(name);
}

/** The bytes of a path that is given as either kind of string. */
export function pathBytes(value: Value): string | undefined {
  return isUnicode(value) ? bytesFromHost(toHostText(value.value)) : strValue(value);
}

/** A path for the host. `subject` begins an error: "stat() argument 1". */
export function hostPath(value: Value, subject: string): string {
  const bytes = pathBytes(value);
  if (bytes === undefined) throw typeError(`coercing to Unicode: need string or buffer, ${typeName(value)} found`);
  if (!bytes.includes("\0")) return bytesToHost(bytes);
  throw typeError(`${subject} must be encoded string without null bytes, not ${typeName(value)}`);
}
