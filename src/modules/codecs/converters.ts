/** The functions of `_codecs` that each run one encoding. They give their result with how much input they used. */

import { decodeCharmap, encodeCharmap, invertCharmap } from "../../codecs/charmap.ts";
import type { Decoded } from "../../codecs/decoding.ts";
import { escapeBytes, unescapeBytes } from "../../codecs/escapes.ts";
import { NATIVE_CODECS } from "../../codecs/native.ts";
import { decodeLatin1, encodeLatin1 } from "../../codecs/single-byte.ts";
import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { announcedOrder, decodeWide, encodeWide, type UnitBits } from "../../codecs/utf-16-32.ts";
import { isTrue } from "../../runtime/conversions.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { None, PyBytes, PyTuple, strValue } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { givenName, handlerArgument, textArgument } from "../../types/str/arguments.ts";

type Table = Record<string, FunctionDefinition>;

function handlerName(errors: Value, name: string): string {
  return handlerArgument(errors, `${name}() argument 2`);
}

/** The escape codecs also take text, as its UTF-8. */
function bytesOrText(value: Value): Uint8Array {
  const text = strValue(value);
  return text === undefined ? toBytes(value) : encodeUtf8(text, "strict");
}

function encoder(
  name: string,
  extra: string,
  encode: (text: string, errors: string, extra: Value) => Uint8Array,
): Table {
  const call = (input: Value, errors: Value, option: Value): Value => {
    const text = textArgument(input, `${name}() argument 1`);
    return new PyTuple([new PyBytes(encode(text, handlerName(errors, name), option)), strLength(text)]);
  };
  return { [name]: { signature: `str, errors=None, ${extra}/`, doc: "The bytes of some text, and its length.", call } };
}

function decoder(
  name: string,
  extra: string,
  decode: (data: Uint8Array, errors: string, extra: Value) => Decoded,
): Table {
  const read = name.includes("escape") ? bytesOrText : toBytes;
  const call = (input: Value, errors: Value, option: Value): Value => {
    const { text, consumed } = decode(read(input), handlerName(errors, name), option);
    return new PyTuple([text, consumed]);
  };
  const doc = "The text of some bytes, and how many of them it took.";
  return { [name]: { signature: `data, errors=None, ${extra}/`, doc, call } };
}

function converterPair(name: string, final: string): Table {
  const { encode, decode } = NATIVE_CODECS[name];
  return {
    ...encoder(`${name}_encode`, "", encode),
    ...decoder(`${name}_decode`, final, (data, errors, isFinal) => decode(data, errors, isTrue(isFinal ?? true))),
  };
}

function wideConverters(bits: UnitBits): Table {
  const name = `utf_${bits}`;
  return {
    ...converterPair(`${name}_le`, "final=False, "),
    ...converterPair(`${name}_be`, "final=False, "),
    ...converterPair(name, "final=False, "),
    ...encoder(`${name}_encode`, "byteorder=0, ", (text, errors, order) =>
      encodeWide(bits, toCInt(order), text, errors),
    ),
    [`${name}_ex_decode`]: {
      signature: "data, errors=None, byteorder=0, final=False, /",
      doc: "The text of some bytes, how many of them it took, and their byte order.",
      call(input, errors, byteOrder, isFinal) {
        const data = toBytes(input);
        const handler = handlerName(errors, `${name}_ex_decode`);
        const order = toCInt(byteOrder);
        const { text, consumed } = decodeWide(bits, order, data, handler, isTrue(isFinal));
        return new PyTuple([text, consumed, order || announcedOrder(bits, data)]);
      },
    },
  };
}

function bytesConverter(
  name: string,
  doc: string,
  read: (input: Value) => Uint8Array,
  convert: (data: Uint8Array, errors: string) => Uint8Array,
): Table {
  const call = (input: Value, errors: Value): Value => {
    const data = read(input);
    return new PyTuple([new PyBytes(convert(data, handlerName(errors, name))), data.length]);
  };
  return { [name]: { signature: "data, errors=None, /", doc, call } };
}

function onlyBytes(input: Value): Uint8Array {
  if (input instanceof PyBytes) return input.data;
  throw typeError(`escape_encode() argument 1 must be bytes, not ${givenName(input)}`);
}

function buildCharmap(map: Value): Value {
  const characters = textArgument(map, "charmap_build() argument");
  if (characters === "") throw typeError("bad argument type for built-in operation");
  return invertCharmap(characters);
}

export function converters(): Table {
  return {
    ...converterPair("ascii", ""),
    ...converterPair("latin_1", ""),
    ...converterPair("utf_7", "final=False, "),
    ...converterPair("utf_8", "final=False, "),
    ...wideConverters(16),
    ...wideConverters(32),
    ...converterPair("unicode_escape", "final=True, "),
    ...converterPair("raw_unicode_escape", "final=True, "),
    ...encoder("charmap_encode", "mapping=None, ", (text, errors, table) =>
      table === None ? encodeLatin1(text, errors) : encodeCharmap(text, errors, table),
    ),
    ...decoder("charmap_decode", "mapping=None, ", (data, errors, table) =>
      table === None ? decodeLatin1(data) : decodeCharmap(data, errors, table),
    ),
    charmap_build: { signature: "map, /", doc: "The encoding table that undoes a decoding table.", call: buildCharmap },
    ...bytesConverter("escape_encode", "Writes bytes as a literal would.", onlyBytes, escapeBytes),
    ...bytesConverter("escape_decode", "Reads the escapes of a bytes literal.", bytesOrText, unescapeBytes),
    ...bytesConverter("readbuffer_encode", "The bytes of any buffer.", bytesOrText, (data) => data.slice()),
  };
}
