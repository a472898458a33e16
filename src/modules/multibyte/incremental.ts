/** Encoders and decoders that are fed a piece at a time. */

import { stringValues } from "../../codecs/string-values.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { intValue, None, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { Converter, converterMembers, MODULE } from "./codec.ts";

class IncrementalEncoder extends Converter {}
class IncrementalDecoder extends Converter {}

export const IncrementalEncoderType = nativeType("MultibyteIncrementalEncoder", IncrementalEncoder, { module: MODULE });
export const IncrementalDecoderType = nativeType("MultibyteIncrementalDecoder", IncrementalDecoder, { module: MODULE });

export const incrementalEncoderMethods = methods(IncrementalEncoderType, () => ({
  ...converterMembers,
  __new__: {
    signature: "errors='strict'",
    create: (cls, errors) => new (classFor(cls, IncrementalEncoder))(cls, errors),
  },
  encode: {
    signature: "input, final=False",
    doc: "The bytes of the next piece of text.",
    call: (encoder, input, isFinal) => encoder.encode(input, isTrue(isFinal)),
  },
  getstate: { doc: "A number for the shift that it is in.", call: ({ state }) => state },
  setstate: {
    signature: "state, /",
    doc: "Goes back to what getstate returned.",
    call(encoder, state) {
      if (intValue(state) === undefined) throw wrongArgument("setstate() argument", "int", state);
      encoder.state = toCSize(state);
      return None;
    },
  },
}));

export const incrementalDecoderMethods = methods(IncrementalDecoderType, () => ({
  ...converterMembers,
  __new__: {
    signature: "errors='strict'",
    create: (cls, errors) => new (classFor(cls, IncrementalDecoder))(cls, errors),
  },
  decode: {
    signature: "input, final=False",
    doc: "The text of the next piece of input.",
    call: (decoder, input, isFinal) => stringValues.ofText(decoder.decode(toBytes(input), isTrue(isFinal))),
  },
  getstate: {
    doc: "The undecoded bytes, and a number for the shift that it is in.",
    call: ({ pending, state }) => new PyTuple([stringValues.ofBytes(pending), state]),
  },
  setstate: {
    signature: "state, /",
    doc: "Goes back to what getstate returned.",
    call(decoder, state) {
      if (!(state instanceof PyTuple)) throw wrongArgument("setstate() argument", "tuple", state);
      const [given, flags] = state.items;
      const pending = stringValues.bytesIn(given);
      if (state.items.length !== 2 || pending === undefined || intValue(flags) === undefined) {
        throw typeError("setstate(): illegal state argument");
      }
      decoder.pending = pending;
      decoder.state = toCSize(flags);
      return None;
    },
  },
}));
