/** 3.13's functions of `_codecs` that each run one encoding. */

import { invertCharmap } from "../../codecs/charmap.ts";
import { escapeBytes, unescapeBytes } from "../../codecs/escapes.ts";
import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyBytes, strValue } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { handlerArgument, textArgument } from "../../types/str/arguments.ts";
import { ConverterTables, FINAL, type Table } from "./converter-tables.ts";

/** The escape decoders also take text, as its UTF-8. */
function bytesArgument(input: Value, caller: string): Uint8Array {
  if (caller === "escape_encode" && !(input instanceof PyBytes)) {
    throw wrongArgument("escape_encode() argument 1", "bytes", input);
  }
  const text = strValue(input);
  return text === undefined || !/escape|readbuffer/.test(caller) ? toBytes(input) : encodeUtf8(text, "strict");
}

function buildCharmap(map: Value): Value {
  const characters = textArgument(map, "charmap_build() argument");
  if (characters === "") throw typeError("bad argument type for built-in operation");
  return invertCharmap(characters);
}

export function converters(): Table {
  const tables = new ConverterTables({
    text: (input, caller) => textArgument(input, `${caller}() argument 1`),
    bytes: bytesArgument,
    handlerName: (errors, caller) => handlerArgument(errors, `${caller}() argument 2`),
    integer: toCInt,
    flag: isTrue,
  });
  return {
    ...tables.common(),
    ...tables.pair("utf_8", FINAL),
    ...tables.pair("unicode_escape", "final=True, "),
    ...tables.pair("raw_unicode_escape", "final=True, "),
    charmap_build: { signature: "map, /", doc: "The encoding table that undoes a decoding table.", call: buildCharmap },
    ...tables.ofBytes("escape_encode", "Writes bytes as a literal would.", escapeBytes),
    ...tables.ofBytes("escape_decode", "Reads the escapes of a bytes literal.", unescapeBytes),
    ...tables.ofBytes("readbuffer_encode", "The bytes of any buffer.", (data) => data.slice()),
  };
}
