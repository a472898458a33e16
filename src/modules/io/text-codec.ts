/** The encoder and decoder of a text stream. */

import { encodeText, lookupTextCodec } from "../../codecs/codecs.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { typeName } from "../../runtime/values.ts";
import { BuiltInDecoder, type Decoder, ObjectDecoder } from "./decoders.ts";
import { host } from "./host-calls.ts";

export interface Encoder {
  /** Text without surrogates cannot fail in UTF-8, so it can be gathered first and encoded later. */
  readonly isUtf8: boolean;
  encode(text: string): Uint8Array;
  /** Only the start of a stream gets a byte order mark. */
  restart(isAtStart: boolean): void;
}

export interface TextCodec {
  encoder(errors: string): Encoder;
  decoder(errors: string): Decoder;
}

const BUILT_IN_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^utf[-_]?8$/i, "utf-8"],
  [/^(us[-_])?ascii$/i, "ascii"],
  [/^(latin[-_]?1|iso[-_]?8859[-_]1)$/i, "latin-1"],
];

function builtInCodec(name: string): TextCodec {
  return {
    encoder: (errors) => ({ isUtf8: name === "utf-8", encode: (text) => encodeText(text, name, errors), restart() {} }),
    decoder: (errors) => new BuiltInDecoder(name, errors),
  };
}

function objectEncoder(encoder: Value): Encoder {
  return {
    isUtf8: false,
    encode(text) {
      const result = callMethod(encoder, "encode", stringValues.ofText(text));
      const data = stringValues.bytesIn(result);
      if (data !== undefined) return data;
      throw typeError(`encoder should return a bytes object, not '${typeName(result)}'`);
    },
    restart: (isAtStart) => (isAtStart ? callMethod(encoder, "reset") : callMethod(encoder, "setstate", 0)),
  };
}

export const streamCodecs = { find: (encoding: string): Value => lookupTextCodec(encoding, "codecs.open()") };

export function streamCodec(encoding: string): TextCodec {
  const builtIn = BUILT_IN_NAMES.find(([spelling]) => spelling.test(encoding));
  if (builtIn !== undefined) return builtInCodec(builtIn[1]);
  const codec = streamCodecs.find(encoding);
  return {
    encoder: (errors) => objectEncoder(callMethod(codec, "incrementalencoder", errors)),
    decoder: (errors) => new ObjectDecoder(callMethod(codec, "incrementaldecoder", errors)),
  };
}

const locale: { name?: string } = {};

export function localeName(): string {
  if (locale.name === undefined) {
    const { LC_ALL, LC_CTYPE, LANG } = host().environment();
    locale.name = LC_ALL || LC_CTYPE || LANG || "C";
  }
  return locale.name;
}

/** Whether CPython would choose UTF-8 itself, for want of a locale. */
export function isUtf8Mode(): boolean {
  return localeName() === "C" || localeName() === "POSIX";
}

/** Files are in UTF-8 in every locale. Only the spelling differs. */
export function defaultEncoding(): string {
  return isUtf8Mode() ? "utf-8" : "UTF-8";
}
