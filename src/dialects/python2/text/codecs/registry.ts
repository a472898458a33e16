/** Calling codecs. In 2.7 any of them may take and give any kind of value. */

import { NATIVE_CODECS, type NativeCodec } from "../../../../codecs/native.ts";
import { lookupCodec } from "../../../../codecs/registry.ts";
import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { PyTuple } from "../../../../runtime/values.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { isAscii } from "../../../../types/str/characters.ts";
import { PyUnicode, UnicodeType, unicodeOf } from "../unicode.ts";
import { decodeLaxUtf8, encodeLaxUtf8 } from "./utf-8.ts";

/** What `sys.getdefaultencoding` gives, and every implicit conversion uses. */
export const defaultEncoding = { name: "ascii" };

export const UTF_8: NativeCodec = { encode: encodeLaxUtf8, decode: decodeLaxUtf8 };

/** The usual spellings of the codecs that need no import. All of them leave ASCII as it is. */
const DIRECT: ReadonlyMap<string, NativeCodec> = new Map([
  ["ascii", NATIVE_CODECS.ascii],
  ["utf-8", UTF_8],
  ["utf8", UTF_8],
  ["UTF-8", UTF_8],
  ["latin-1", NATIVE_CODECS.latin_1],
  ["latin1", NATIVE_CODECS.latin_1],
  ["iso-8859-1", NATIVE_CODECS.latin_1],
]);

function runCodec(role: "encoder" | "decoder", input: Value, encoding: string, errors: string | undefined): Value {
  const convert = callee(lookupCodec(encoding).items[role === "encoder" ? 0 : 1]);
  const result = errors === undefined ? convert.call(input) : convert.call(input, errors);
  if (result instanceof PyTuple && result.items.length === 2) return result.items[0];
  throw typeError(`${role} must return a tuple (object,integer)`);
}

export function encodeValue(input: Value, encoding = defaultEncoding.name, errors?: string): Value {
  const codec = DIRECT.get(encoding);
  if (codec === undefined || !(input instanceof PyUnicode && input.type === UnicodeType)) {
    return runCodec("encoder", input, encoding, errors);
  }
  return isAscii(input.value) ? input.value : textOfUnits(codec.encode(input.value, errors ?? "strict"));
}

export function decodeValue(input: Value, encoding = defaultEncoding.name, errors?: string): Value {
  const codec = DIRECT.get(encoding);
  if (codec === undefined || typeof input !== "string") return runCodec("decoder", input, encoding, errors);
  return unicodeOf(isAscii(input) ? input : codec.decode(latin1Bytes(input), errors ?? "strict", true).text);
}
