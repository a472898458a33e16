/** 2.7's `_codecs`. Its converters give their result with how much input they used. */
import { decodeCharmap, encodeCharmap, invertCharmap } from "../../../../codecs/charmap.ts";
import { type Decoded, Decoding } from "../../../../codecs/decoding.ts";
import { escapeBytes, unescapeBytes } from "../../../../codecs/escapes.ts";
import { NATIVE_CODECS, type NativeCodec } from "../../../../codecs/native.ts";
import { lookupCodec } from "../../../../codecs/registry.ts";
import { decodeLatin1, encodeLatin1 } from "../../../../codecs/single-byte.ts";
import { announcedOrder, decodeWide, encodeWide, LITTLE_ENDIAN, type UnitBits } from "../../../../codecs/utf-16-32.ts";
import { codecsModule as sharedModule } from "../../../../modules/codecs/module.ts";
import type { FunctionDefinition } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { strLength } from "../../../../runtime/strings.ts";
import { None, PyTuple, strValue } from "../../../../runtime/values.ts";
import { fieldsOf } from "../../../../types/memoryview/memoryview.ts";
import { CODE_POINT_COUNT } from "../../../../types/str/unicode-data.ts";
import { codecName, optionalCodecName, smallArgument } from "../arguments.ts";
import { fromBytes2, toBytes2 } from "../bytes.ts";
import { bytesArgument, coerceToText } from "../coercion.ts";
import { isUnicode, unicodeOf, unicodeValue } from "../unicode.ts";
import { decodeValue, encodeValue, UTF_8 } from "./registry.ts";

type Table = Record<string, FunctionDefinition>;

function handlerName(errors: Value, name: string): string {
  return errors === None ? "strict" : codecName(errors, `${name}() argument 2`);
}

function encoder(
  name: string,
  extra: string,
  encode: (text: string, errors: string, extra: Value) => Uint8Array,
): Table {
  const call = (input: Value, errors: Value, option: Value): Value => {
    const text = coerceToText(input);
    return new PyTuple([fromBytes2(encode(text, handlerName(errors, name), option)), strLength(text)]);
  };
  return {
    [name]: { signature: `text, errors=None, ${extra}/`, doc: "The bytes of some text, and its length.", call },
  };
}

function decoder(
  name: string,
  extra: string,
  decode: (data: Uint8Array, errors: string, extra: Value) => Decoded,
): Table {
  const call = (input: Value, errors: Value, option: Value): Value => {
    const { text, consumed } = decode(toBytes2(bytesArgument(input, name)), handlerName(errors, name), option);
    return new PyTuple([unicodeOf(text), consumed]);
  };
  const doc = "The text of some bytes, and how many of them it took.";
  return { [name]: { signature: `data, errors=None, ${extra}/`, doc, call } };
}

function pair(name: string, final: string, { encode, decode }: NativeCodec = NATIVE_CODECS[name]): Table {
  return {
    ...encoder(`${name}_encode`, "", encode),
    ...decoder(`${name}_decode`, final, (data, errors, isFinal) =>
      decode(data, errors, smallArgument(isFinal ?? 1) !== 0),
    ),
  };
}

const FINAL = "final=False, ";

function wideConverters(bits: UnitBits): Table {
  const name = `utf_${bits}`;
  return {
    ...pair(`${name}_le`, FINAL),
    ...pair(`${name}_be`, FINAL),
    ...pair(name, FINAL),
    ...encoder(`${name}_encode`, "byteorder=0, ", (text, errors, order) =>
      encodeWide(bits, smallArgument(order), text, errors),
    ),
    [`${name}_ex_decode`]: {
      signature: "data, errors=None, byteorder=0, final=False, /",
      doc: "The text of some bytes, how many of them it took, and their byte order.",
      call(input, errors, byteOrder, isFinal) {
        const data = toBytes2(bytesArgument(input, `${name}_ex_decode`));
        const order = smallArgument(byteOrder);
        const { text, consumed } = decodeWide(
          bits,
          order,
          data,
          handlerName(errors, name),
          smallArgument(isFinal) !== 0,
        );
        return new PyTuple([unicodeOf(text), consumed, order || announcedOrder(bits, data)]);
      },
    },
  };
}

function bytesConverter(name: string, doc: string, convert: (data: Uint8Array, errors: string) => Uint8Array): Table {
  const call = (input: Value, errors: Value): Value => {
    const bytes = bytesArgument(input, name);
    return new PyTuple([fromBytes2(convert(toBytes2(bytes), handlerName(errors, name))), bytes.length]);
  };
  return { [name]: { signature: "data, errors=None, /", doc, call } };
}

function decodeInternal(data: Uint8Array, errors: string): Decoded {
  return new Decoding("unicode_internal", data, errors, true).run((decoding) => {
    const code = decoding.remaining < 4 ? undefined : fieldsOf(decoding.data).getUint32(decoding.position, true);
    if (code === undefined) decoding.endsEarly("truncated input");
    else if (code >= CODE_POINT_COUNT) decoding.reject(4, "illegal code point (> 0x10FFFF)");
    else decoding.accept(code, 4);
  });
}

/** `unicode_internal` gives back a string that is already of the kind that it makes. */
function internalConverters(): Table {
  const { unicode_internal_encode: encode, unicode_internal_decode: decode } = pair("unicode_internal", "", {
    encode: (text, errors) => encodeWide(32, LITTLE_ENDIAN, text, errors),
    decode: decodeInternal,
  });
  const unchanged = (input: Value): Value => new PyTuple([input, strLength(strValue(input) ?? "")]);
  return {
    unicode_internal_encode: {
      ...encode,
      call: (input, errors) => (typeof input === "string" ? unchanged(input) : encode.call(input, errors)),
    },
    unicode_internal_decode: {
      ...decode,
      call: (input, errors) => (isUnicode(input) ? unchanged(input) : decode.call(input, errors)),
    },
  };
}

function converters(): Table {
  return {
    ...pair("ascii", ""),
    ...pair("latin_1", ""),
    ...pair("utf_7", FINAL),
    ...pair("utf_8", FINAL, UTF_8),
    ...wideConverters(16),
    ...wideConverters(32),
    ...pair("unicode_escape", ""),
    ...pair("raw_unicode_escape", ""),
    ...internalConverters(),
    ...encoder("charmap_encode", "mapping=None, ", (text, errors, table) =>
      table === None ? encodeLatin1(text, errors) : encodeCharmap(text, errors, table),
    ),
    ...decoder("charmap_decode", "mapping=None, ", (data, errors, table) =>
      table === None ? decodeLatin1(data) : decodeCharmap(data, errors, table),
    ),
    charmap_build: {
      signature: "map, /",
      doc: "The encoding table that undoes a decoding table.",
      call(map) {
        const characters = unicodeValue(map);
        if (characters === undefined || characters === "") throw typeError("bad argument type for built-in operation");
        return invertCharmap(characters);
      },
    },
    ...bytesConverter("escape_encode", "Writes bytes as a literal would.", escapeBytes),
    ...bytesConverter("escape_decode", "Reads the escapes of a string literal.", unescapeBytes),
    ...bytesConverter("readbuffer_encode", "The bytes of any buffer.", (data) => data),
    ...bytesConverter("charbuffer_encode", "The bytes of any buffer.", (data) => data),
  };
}

function applying(name: string, convert: typeof encodeValue): FunctionDefinition {
  return {
    signature: "obj, encoding=?, errors=?, /",
    doc: `What a codec ${name}s any object to.`,
    call: (input, encoding?: Value, errors?: Value) =>
      convert(
        input,
        optionalCodecName(encoding, `${name}() argument 2`),
        optionalCodecName(errors, `${name}() argument 3`),
      ),
  };
}

export const codecsModule: NativeModule = {
  name: "_codecs",
  doc: sharedModule.doc,
  get functions() {
    const { register, lookup, register_error, lookup_error } = sharedModule.functions ?? {};
    return {
      register,
      lookup: { ...lookup, call: (encoding: Value) => lookupCodec(codecName(encoding, "lookup() argument 1")) },
      register_error,
      lookup_error,
      encode: applying("encode", encodeValue),
      decode: applying("decode", decodeValue),
      ...converters(),
    };
  },
};
