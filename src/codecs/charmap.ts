/** Encodings that a program describes with a table. Most of the `encodings` package is made of these. */

import { PyDict } from "../runtime/dict.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { fromCodePoint } from "../runtime/strings.ts";
import { intValue, None, typeName, typeOf } from "../runtime/values.ts";
import { codePointsOf } from "../types/str/building.ts";
import { findMapped } from "../types/str/translate.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { type ByteBuilder, encodeBy } from "./encoding.ts";
import { stringValues } from "./string-values.ts";

const UNDEFINED = 0xfffe;
const REASON = "character maps to <undefined>";

/** The encoding table that undoes a decoding table. */
export function invertCharmap(characters: string): PyDict {
  const table = new PyDict();
  for (const [byte, code] of codePointsOf(characters).subarray(0, 256).entries()) {
    if (code !== UNDEFINED) table.set(code, byte);
  }
  return table;
}

function writeMapped(mapped: Value, output: ByteBuilder): boolean {
  const byte = intValue(mapped);
  const data = stringValues.bytesIn(mapped);
  if (byte !== undefined) {
    if (byte < 0 || byte > 0xff) throw typeError("character mapping must be in range(256)");
    output.add(Number(byte));
  } else if (data !== undefined) output.addAll(data);
  else if (mapped !== None) {
    throw typeError(`character mapping must return integer, bytes or None, not ${typeName(mapped)}`);
  }
  return mapped !== None;
}

export function encodeCharmap(text: string, errors: string, table: Value): Uint8Array {
  const write = (code: number, output: ByteBuilder): boolean => writeMapped(findMapped(table, code) ?? None, output);
  return encodeBy({ name: "charmap", reason: REASON, write }, text, errors);
}

function mappedText(table: Value, byte: number): string {
  const mapped = findMapped(table, byte) ?? None;
  const code = mapped === None ? UNDEFINED : intValue(mapped);
  if (code !== undefined) {
    if (code < 0 || code >= CODE_POINT_COUNT) throw typeError("character mapping must be in range(0x110000)");
    return fromCodePoint(Number(code));
  }
  const text = stringValues.textIn(mapped);
  if (text === undefined) throw typeError("character mapping must return integer, None or str");
  return text;
}

export function decodeCharmap(data: Uint8Array, errors: string, table: Value): Decoded {
  const decoding = new Decoding("charmap", data, errors, true);
  const characters = typeOf(table).isHeap ? undefined : stringValues.textIn(table);
  if (characters !== undefined) {
    const codes = codePointsOf(characters);
    return decoding.run(() => {
      const code = codes[decoding.data[decoding.position]] ?? UNDEFINED;
      if (code === UNDEFINED) decoding.reject(1, REASON);
      else decoding.accept(code, 1);
    });
  }
  return decoding.run(() => {
    const text = mappedText(table, decoding.data[decoding.position]);
    if (text === fromCodePoint(UNDEFINED)) decoding.reject(1, REASON);
    else {
      decoding.output.add(text);
      decoding.position++;
    }
  });
}
