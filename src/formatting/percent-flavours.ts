/** Where `%` on bytes parts from `%` on text. Bytes are formatted as Latin-1 text. */
import { latin1Bytes } from "../codecs/single-byte.ts";
import { findIndex, repr, str } from "../runtime/conversions.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { overflowError, typeError } from "../runtime/exceptions/errors.ts";
import { ExceptionType, TypeErrorType } from "../runtime/exceptions/hierarchy.ts";
import type { Value } from "../runtime/object.ts";
import { callSpecial } from "../runtime/special.ts";
import { fromCodePoint, strLength } from "../runtime/strings.ts";
import { PyBytes, strValue, typeName } from "../runtime/values.ts";
import { PyByteArray } from "../types/bytearray/bytearray.ts";
import { findBytes } from "../types/bytes/buffer.ts";
import { toFloat } from "../types/float/convert.ts";
import { textOfUnits } from "../types/str/building.ts";
import { ascii } from "../types/str/repr.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";

export interface Flavour {
  /** As in "during string formatting". */
  readonly noun: string;
  /** Whether a value is text, and so no mapping although it can be subscripted. */
  isText(value: Value): boolean;
  key(name: string): Value;
  /** The text for `%s`, `%r` and their like, or undefined if the conversion is not one of those. */
  text(conversion: string, value: Value): string | undefined;
  character(value: Value): string;
  float(value: Value): number;
  /** How an error shows a conversion character. */
  shown(conversion: string): string;
}

function codeArgument(value: Value, count: number, range: string, complaint: string): string {
  const code = attempt(() => findIndex(value), TypeErrorType);
  if (code === undefined) throw typeError(complaint);
  if (code < 0 || code >= count) throw overflowError(`%c arg not in range(${range})`);
  return fromCodePoint(Number(code));
}

export const TEXT_FLAVOUR: Flavour = {
  noun: "string",
  isText: (value) => strValue(value) !== undefined,
  key: (name) => name,
  text(conversion, value) {
    if (conversion === "s") return str(value);
    if (conversion === "r") return repr(value);
    return conversion === "a" ? ascii(value) : undefined;
  },
  character(value) {
    const text = strValue(value);
    if (text !== undefined && strLength(text) === 1) return text;
    return codeArgument(value, CODE_POINT_COUNT, "0x110000", "%c requires int or char");
  },
  float: (value) => toFloat(value),
  shown: (conversion) => (conversion >= "\x1f" && conversion <= "~" ? conversion : "?"),
};

function isByteString(value: Value): boolean {
  return value instanceof PyBytes || value instanceof PyByteArray;
}

function bytesArgument(value: Value): Uint8Array {
  const converted = isByteString(value) ? undefined : callSpecial(value, "__bytes__");
  if (converted !== undefined && !(converted instanceof PyBytes)) {
    throw typeError(`__bytes__ returned non-bytes (type ${typeName(converted)})`);
  }
  const data = findBytes(converted ?? value);
  if (data !== undefined) return data;
  throw typeError(`%b requires a bytes-like object, or an object that implements __bytes__, not '${typeName(value)}'`);
}

export const BYTES_FLAVOUR: Flavour = {
  noun: "bytes",
  isText: (value) => isByteString(value) || strValue(value) !== undefined,
  key: (name) => new PyBytes(latin1Bytes(name)),
  text(conversion, value) {
    if (conversion === "s" || conversion === "b") return textOfUnits(bytesArgument(value));
    return conversion === "r" || conversion === "a" ? ascii(value) : undefined;
  },
  character(value) {
    const data = isByteString(value) ? findBytes(value) : undefined;
    if (data?.length === 1) return textOfUnits(data);
    return codeArgument(value, 256, "256", "%c requires an integer in range(256) or a single byte");
  },
  float(value) {
    const number = attempt(() => toFloat(value), ExceptionType);
    if (number === undefined) throw typeError(`float argument required, not ${typeName(value)}`);
    return number;
  },
  shown(conversion) {
    // CPython reads the byte as a negative number, and fails while wording its error.
    if (conversion >= "\x80") throw overflowError("character argument not in range(0x110000)");
    return conversion;
  },
};
