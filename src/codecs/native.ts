/** The codecs that need no import. */
import type { Decoder } from "./decoding.ts";
import type { Encoder } from "./encoding.ts";
import { decodeRawUnicodeEscape, decodeUnicodeEscape, encodeRawUnicodeEscape, encodeUnicodeEscape } from "./escapes.ts";
import { decodeAscii, decodeLatin1, encodeAscii, encodeLatin1 } from "./single-byte.ts";
import { decodeUtf7, encodeUtf7 } from "./utf-7.ts";
import { decodeUtf8, decodeUtf8WithMark, encodeUtf8, encodeUtf8WithMark } from "./utf-8.ts";
import { BIG_ENDIAN, decodeWide, encodeWide, LITTLE_ENDIAN, MARKED, type UnitBits } from "./utf-16-32.ts";

export interface NativeCodec {
  readonly encode: Encoder;
  readonly decode: Decoder;
}

function wide(bits: UnitBits, order: number): NativeCodec {
  return {
    encode: (text, errors) => encodeWide(bits, order, text, errors),
    decode: (data, errors, isFinal) => decodeWide(bits, order, data, errors, isFinal),
  };
}

/** By the name of their module in the `encodings` package. */
export const NATIVE_CODECS: Readonly<Record<string, NativeCodec>> = {
  ascii: { encode: encodeAscii, decode: decodeAscii },
  latin_1: { encode: encodeLatin1, decode: decodeLatin1 },
  utf_7: { encode: encodeUtf7, decode: decodeUtf7 },
  utf_8: { encode: encodeUtf8, decode: decodeUtf8 },
  utf_8_sig: { encode: encodeUtf8WithMark, decode: decodeUtf8WithMark },
  utf_16: wide(16, MARKED),
  utf_16_le: wide(16, LITTLE_ENDIAN),
  utf_16_be: wide(16, BIG_ENDIAN),
  utf_32: wide(32, MARKED),
  utf_32_le: wide(32, LITTLE_ENDIAN),
  utf_32_be: wide(32, BIG_ENDIAN),
  unicode_escape: { encode: encodeUnicodeEscape, decode: decodeUnicodeEscape },
  raw_unicode_escape: { encode: encodeRawUnicodeEscape, decode: decodeRawUnicodeEscape },
};

const ALIASES: Readonly<Record<string, string>> = {
  us_ascii: "ascii",
  latin1: "latin_1",
  iso_8859_1: "latin_1",
  iso8859_1: "latin_1",
  utf8: "utf_8",
  utf16: "utf_16",
  utf32: "utf_32",
  utf_16le: "utf_16_le",
  utf_16be: "utf_16_be",
  utf_32le: "utf_32_le",
  utf_32be: "utf_32_be",
};

/** Lower case, with one underscore for each run of punctuation inside. */
export function normalizeEncoding(encoding: string): string {
  return (encoding.match(/[A-Za-z0-9.]+/g) ?? []).join("_").toLowerCase();
}

/** The key in `NATIVE_CODECS` of an encoding, if it is spelled in one of the usual ways. */
export function nativeCodecName(encoding: string): string | undefined {
  const name = normalizeEncoding(encoding);
  if (Object.hasOwn(ALIASES, name)) return ALIASES[name];
  return Object.hasOwn(NATIVE_CODECS, name) ? name : undefined;
}
