/** Declares the functions of `_codecs` that each run one encoding. They give their result with how much input they used. */

import { decodeCharmap, encodeCharmap } from "../../codecs/charmap.ts";
import type { Decoded } from "../../codecs/decoding.ts";
import { NATIVE_CODECS, type NativeCodec } from "../../codecs/native.ts";
import { decodeLatin1, encodeLatin1 } from "../../codecs/single-byte.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { announcedOrder, decodeWide, encodeWide, type UnitBits } from "../../codecs/utf-16-32.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { None, PyTuple } from "../../runtime/values.ts";

export type Table = Record<string, FunctionDefinition>;

/** How a dialect reads the arguments. `caller` is the name of the function. */
export interface ConverterRules {
  text(input: Value, caller: string): string;
  bytes(input: Value, caller: string): Uint8Array;
  handlerName(errors: Value, caller: string): string;
  integer(value: Value): number;
  flag(value: Value): boolean;
}

/** The last parameter of a decoder that can be given its input in pieces. */
export const FINAL = "final=False, ";

/** `extra` is one more parameter, as a signature spells it, or is empty. */
export class ConverterTables {
  constructor(private readonly rules: ConverterRules) {}

  /** The encodings that every dialect has, and has alike. */
  common(): Table {
    return {
      ...this.pair("ascii", ""),
      ...this.pair("latin_1", ""),
      ...this.pair("utf_7", FINAL),
      ...this.wide(16),
      ...this.wide(32),
      ...this.encoder("charmap_encode", "mapping=None, ", (text, errors, table) =>
        table === None ? encodeLatin1(text, errors) : encodeCharmap(text, errors, table),
      ),
      ...this.decoder("charmap_decode", "mapping=None, ", (data, errors, table) =>
        table === None ? decodeLatin1(data) : decodeCharmap(data, errors, table),
      ),
    };
  }

  pair(name: string, extra: string, { encode, decode }: NativeCodec = NATIVE_CODECS[name]): Table {
    return {
      ...this.encoder(`${name}_encode`, "", encode),
      ...this.decoder(`${name}_decode`, extra, (data, errors, isFinal) =>
        decode(data, errors, this.rules.flag(isFinal ?? true)),
      ),
    };
  }

  ofBytes(name: string, doc: string, convert: (data: Uint8Array, errors: string) => Uint8Array): Table {
    const call = (input: Value, errors: Value): Value => {
      const data = this.rules.bytes(input, name);
      return new PyTuple([stringValues.ofBytes(convert(data, this.rules.handlerName(errors, name))), data.length]);
    };
    return { [name]: { signature: "data, errors=None, /", doc, call } };
  }

  private encoder(
    name: string,
    extra: string,
    encode: (text: string, errors: string, extra: Value) => Uint8Array,
  ): Table {
    const call = (input: Value, errors: Value, option: Value): Value => {
      const text = this.rules.text(input, name);
      return new PyTuple([
        stringValues.ofBytes(encode(text, this.rules.handlerName(errors, name), option)),
        strLength(text),
      ]);
    };
    return {
      [name]: { signature: `str, errors=None, ${extra}/`, doc: "The bytes of some text, and its length.", call },
    };
  }

  private decoder(
    name: string,
    extra: string,
    decode: (data: Uint8Array, errors: string, extra: Value) => Decoded,
  ): Table {
    const call = (input: Value, errors: Value, option: Value): Value => {
      const { text, consumed } = decode(this.rules.bytes(input, name), this.rules.handlerName(errors, name), option);
      return new PyTuple([stringValues.ofText(text), consumed]);
    };
    const doc = "The text of some bytes, and how many of them it took.";
    return { [name]: { signature: `data, errors=None, ${extra}/`, doc, call } };
  }

  private wide(bits: UnitBits): Table {
    const { rules } = this;
    const name = `utf_${bits}`;
    return {
      ...this.pair(`${name}_le`, FINAL),
      ...this.pair(`${name}_be`, FINAL),
      ...this.pair(name, FINAL),
      ...this.encoder(`${name}_encode`, "byteorder=0, ", (text, errors, order) =>
        encodeWide(bits, rules.integer(order), text, errors),
      ),
      [`${name}_ex_decode`]: {
        signature: "data, errors=None, byteorder=0, final=False, /",
        doc: "The text of some bytes, how many of them it took, and their byte order.",
        call(input, errors, byteOrder, isFinal) {
          const data = rules.bytes(input, `${name}_ex_decode`);
          const handler = rules.handlerName(errors, `${name}_ex_decode`);
          const order = rules.integer(byteOrder);
          const { text, consumed } = decodeWide(bits, order, data, handler, rules.flag(isFinal));
          return new PyTuple([stringValues.ofText(text), consumed, order || announcedOrder(bits, data)]);
        },
      },
    };
  }
}
