/** The conversions between `str` and `unicode` that 2.7 makes unasked, through the default encoding. */

import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { strValue, typeName } from "../../../runtime/values.ts";
import { PyByteArray } from "../../../types/bytearray/bytearray.ts";
import { findBytes } from "../../../types/bytes/buffer.ts";
import { PyMemoryView } from "../../../types/memoryview/memoryview.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { callIfOffered } from "../objects/old-classes.ts";
import { decodeValue, encodeValue } from "./codecs/registry.ts";
import { byteStringValue, isUnicode, UnicodeType, unicodeOf, unicodeValue } from "./unicode.ts";

/** The text of some bytes, by a codec that must give `unicode`. */
export function decodeToText(bytes: string, encoding?: string, errors?: string): string {
  if (bytes === "") return "";
  const result = decodeValue(bytes, encoding, errors);
  if (isUnicode(result)) return result.value;
  throw typeError(`decoder did not return an unicode object (type=${typeName(result)})`);
}

/** The bytes of some text, by a codec that must give `str`. */
export function encodeToBytes(text: string, encoding?: string, errors?: string): string {
  const result = encodeValue(unicodeOf(text), encoding, errors);
  const bytes = byteStringValue(result);
  if (bytes === undefined) throw typeError(`encoder did not return a string object (type=${typeName(result)})`);
  return bytes;
}

export function decodeDefault(bytes: string): string {
  return isAscii(bytes) ? bytes : decodeToText(bytes);
}

export function encodeDefault(text: string): string {
  return isAscii(text) ? text : encodeToBytes(text);
}

/** The bytes of a `str`, of another buffer, or of a `unicode` in the default encoding. */
export function findCharacters(value: Value): string | undefined {
  if (isUnicode(value)) return encodeDefault(value.value);
  const bytes = strValue(value);
  if (bytes !== undefined || value instanceof PyMemoryView) return bytes;
  const data = findBytes(value);
  return data === undefined ? undefined : textOfUnits(data);
}

export function toCharacters(value: Value): string {
  const bytes = typeof value === "string" ? value : findCharacters(value);
  if (bytes === undefined) throw typeError("expected a string or other character buffer object");
  return bytes;
}

/** The bytes of something that is to be decoded. */
export function decodable(value: Value): string {
  if (isUnicode(value)) throw typeError("decoding Unicode is not supported");
  if (value instanceof PyByteArray) throw typeError("decoding bytearray is not supported");
  const bytes = findCharacters(value);
  if (bytes === undefined) throw typeError(`coercing to Unicode: need string or buffer, ${typeName(value)} found`);
  return bytes;
}

/** The text of an operand that meets a `unicode`. */
export function coerceToText(value: Value): string {
  return unicodeValue(value) ?? decodeDefault(decodable(value));
}

/** What `__str__` gives, which may be either kind of string. */
export function describeAsString(value: Value): Value {
  if (typeof value === "string") return value;
  const result = callSpecial(value, "__str__") ?? `<${typeName(value)} object>`;
  if (strValue(result) === undefined) throw typeError(`__str__ returned non-string (type ${typeName(result)})`);
  return result;
}

/** `unicode(value)`. */
export function describeAsUnicode(value: Value): Value {
  if (isUnicode(value) && value.type === UnicodeType) return value;
  const result =
    callIfOffered(value, "__unicode__") ?? (isUnicode(value) ? unicodeOf(value.value) : describeAsString(value));
  return isUnicode(result) ? result : unicodeOf(coerceToText(result));
}
