/** The codec object of an East Asian encoding, and what the classes that wrap it have in common. */

import type { Decoded } from "../../codecs/decoding.ts";
import type { Shift } from "../../codecs/shifting.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { nativeType, type PyType } from "../../runtime/type.ts";
import { None, PyTuple, strValue } from "../../runtime/values.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { concatenate, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { handlerArgument, nameArgument } from "../../types/str/arguments.ts";
import { assignable } from "../members.ts";

export const MODULE = "_multibytecodec";

export interface MultibyteCodec {
  encode(text: string, errors: string, shift: Shift, isFinal: boolean): Uint8Array;
  decode(data: Uint8Array, errors: string, isFinal: boolean, shift: Shift): Decoded;
}

function textToEncode(input: Value): string {
  return stringValues.textIn(input) ?? stringValues.describe(input);
}

export class PyMultibyteCodec extends PyObject {
  constructor(readonly codec: MultibyteCodec) {
    super();
  }
}
const MultibyteCodecType = nativeType("MultibyteCodec", PyMultibyteCodec, { module: MODULE, isFinal: true });

export const multibyteCodecMethods = methods(MultibyteCodecType, {
  encode: {
    signature: "input, errors=None",
    doc: "The bytes of some text, and its length.",
    call({ codec }, input, errors) {
      const text = textToEncode(input);
      const data = codec.encode(text, handlerArgument(errors, "encode() argument 'errors'"), { state: 0 }, true);
      return new PyTuple([stringValues.ofBytes(data), strLength(text)]);
    },
  },
  decode: {
    signature: "input, errors=None",
    doc: "The text of some bytes, and their number.",
    call({ codec }, input, errors) {
      const data = toBytes(input);
      const { text } = codec.decode(data, handlerArgument(errors, "decode() argument 'errors'"), true, { state: 0 });
      return new PyTuple([stringValues.ofText(text), data.length]);
    },
  },
});

/** Converts piece by piece, with the codec that its class names. */
export class Converter extends PyObject {
  readonly codec: MultibyteCodec;
  errors: string;
  /** The start of a sequence that the last piece did not finish. */
  pending: Uint8Array = NO_BYTES;
  state = 0;

  constructor(
    cls: PyType,
    errors: Value,
    readonly stream: Value = None,
  ) {
    super();
    this.errors = nameArgument(errors, "argument 'errors'");
    const named = getAttribute(cls, "codec");
    if (!(named instanceof PyMultibyteCodec)) throw typeError("codec is unexpected type");
    this.codec = named.codec;
  }

  encode(input: Value, isFinal = false): Value {
    return stringValues.ofBytes(this.codec.encode(textToEncode(input), this.errors, this, isFinal));
  }

  decode(piece: Uint8Array, isFinal: boolean): string {
    const data = concatenate([this.pending, piece]);
    const { text, consumed } = this.codec.decode(data, this.errors, isFinal, this);
    this.pending = data.slice(consumed);
    return text;
  }
}

export const converterMembers: Members<Converter> = {
  __init__: { call: () => None },
  reset: {
    doc: "Forgets any unfinished sequence, and any shift.",
    call(converter) {
      converter.pending = NO_BYTES;
      converter.state = 0;
      return None;
    },
  },
  errors: {
    doc: "The name of the error handler.",
    ...assignable<Converter>(
      (converter) => converter.errors,
      (converter, value) => {
        const name = strValue(value);
        if (name === undefined) throw typeError("errors must be a string");
        converter.errors = name;
      },
    ),
  },
};
