/** Between text and bytes, by the name of an encoding. */

import { findAttribute } from "../runtime/attributes/get.ts";
import { isTrue } from "../runtime/conversions.ts";
import { lookupError, typeError } from "../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { PyBytes, type PyTuple, strValue, typeName } from "../runtime/values.ts";
import { TemplateCache } from "../text/template-cache.ts";
import { PyByteArray } from "../types/bytearray/bytearray.ts";
import { nativeView, toBytes } from "../types/bytes/buffer.ts";
import { NATIVE_CODECS, nativeCodecName } from "./native.ts";
import { applyCodec, blamingCodec, lookupCodec } from "./registry.ts";
import { decodeUtf8, encodeUtf8 } from "./utf-8.ts";

/** CPython reaches these without its registry, and so their errors carry no note. */
const DIRECT = new Set(["utf_8", "utf_16", "utf_32", "ascii", "latin_1"]);

const nativeNames = new TemplateCache((encoding) => nativeCodecName(encoding) ?? "");

/** The `CodecInfo` of an encoding that is between text and bytes. `alternative` is what to use for any other. */
export function lookupTextCodec(encoding: string, alternative: string): PyTuple {
  const codec = lookupCodec(encoding);
  if (isTrue(findAttribute(codec, "_is_text_encoding") ?? true)) return codec;
  throw lookupError(`'${encoding}' is not a text encoding; use ${alternative} to handle arbitrary codecs`);
}

export function encodeText(text: string, encoding = "utf-8", errors?: string): Uint8Array {
  if (encoding === "utf-8") return encodeUtf8(text, errors ?? "strict");
  const name = nativeNames.get(encoding);
  if (name === "") return encodeThroughRegistry(text, encoding, errors);
  const encode = (): Uint8Array => NATIVE_CODECS[name].encode(text, errors ?? "strict");
  return DIRECT.has(name) ? encode() : blamingCodec("encoding", encoding, encode);
}

export function decodeBytes(data: Uint8Array, encoding = "utf-8", errors?: string): string {
  if (data.length === 0) return "";
  if (encoding === "utf-8") return decodeUtf8(data, errors ?? "strict", true).text;
  const name = nativeNames.get(encoding);
  if (name === "") return decodeThroughRegistry(data, encoding, errors);
  const decode = (): string => NATIVE_CODECS[name].decode(data, errors ?? "strict", true).text;
  return DIRECT.has(name) ? decode() : blamingCodec("decoding", encoding, decode);
}

function encodeThroughRegistry(text: string, encoding: string, errors: string | undefined): Uint8Array {
  lookupTextCodec(encoding, "codecs.encode()");
  const result = applyCodec("encoding", text, encoding, errors);
  if (result instanceof PyBytes) return result.data.slice();
  const advice = "use codecs.encode() to encode to arbitrary types";
  if (!(result instanceof PyByteArray)) {
    throw typeError(`'${encoding}' encoder returned '${typeName(result)}' instead of 'bytes'; ${advice}`);
  }
  interpreter.services.warn(RuntimeWarningType, `encoder ${encoding} returned bytearray instead of bytes; ${advice}`);
  return toBytes(result).slice();
}

function decodeThroughRegistry(data: Uint8Array, encoding: string, errors: string | undefined): string {
  lookupTextCodec(encoding, "codecs.decode()");
  const copy = new PyBytes(data.slice());
  const result = applyCodec("decoding", nativeView(copy) ?? copy, encoding, errors);
  const text = strValue(result);
  if (text !== undefined) return text;
  const advice = "use codecs.decode() to decode to arbitrary types";
  throw typeError(`'${encoding}' decoder returned '${typeName(result)}' instead of 'str'; ${advice}`);
}
