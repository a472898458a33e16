/** 2.7's `_codecs`. Its converters give their result with how much input they used. */

import { invertCharmap } from "../../../../codecs/charmap.ts";
import { type Decoded, Decoding } from "../../../../codecs/decoding.ts";
import { escapeBytes, unescapeBytes } from "../../../../codecs/escapes.ts";
import { lookupCodec } from "../../../../codecs/registry.ts";
import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { encodeWide, LITTLE_ENDIAN } from "../../../../codecs/utf-16-32.ts";
import { ConverterTables, FINAL, type Table } from "../../../../modules/codecs/converter-tables.ts";
import { codecsModule as sharedModule } from "../../../../modules/codecs/module.ts";
import type { FunctionDefinition } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { strLength } from "../../../../runtime/strings.ts";
import { None, PyTuple, strValue } from "../../../../runtime/values.ts";
import { fieldsOf } from "../../../../types/memoryview/memoryview.ts";
import { CODE_POINT_COUNT } from "../../../../types/str/unicode-data.ts";
import { smallArgument } from "../../arguments/integers.ts";
import { codecName, dataArgument, optionalCodecName } from "../../arguments/strings.ts";
import { coerceToText } from "../coercion.ts";
import { isUnicode, unicodeValue } from "../unicode.ts";
import { decodeValue, encodeValue, UTF_8 } from "./registry.ts";

const tables = new ConverterTables({
  text: (input) => coerceToText(input),
  bytes: (input, caller) => latin1Bytes(dataArgument(input, `${caller}() argument 1`)),
  handlerName: (errors, caller) => (errors === None ? "strict" : codecName(errors, `${caller}() argument 2`)),
  integer: smallArgument,
  flag: (value) => smallArgument(value) !== 0,
});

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
  const { unicode_internal_encode: encode, unicode_internal_decode: decode } = tables.pair("unicode_internal", "", {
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
    ...tables.common(),
    ...tables.pair("utf_8", FINAL, UTF_8),
    ...tables.pair("unicode_escape", ""),
    ...tables.pair("raw_unicode_escape", ""),
    ...internalConverters(),
    charmap_build: {
      signature: "map, /",
      doc: "The encoding table that undoes a decoding table.",
      call(map) {
        const characters = unicodeValue(map);
        if (characters === undefined || characters === "") throw typeError("bad argument type for built-in operation");
        return invertCharmap(characters);
      },
    },
    ...tables.ofBytes("escape_encode", "Writes bytes as a literal would.", escapeBytes),
    ...tables.ofBytes("escape_decode", "Reads the escapes of a string literal.", unescapeBytes),
    ...tables.ofBytes("readbuffer_encode", "The bytes of any buffer.", (data) => data),
    ...tables.ofBytes("charbuffer_encode", "The bytes of any buffer.", (data) => data),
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
