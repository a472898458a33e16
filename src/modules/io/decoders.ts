/** Decoding a stream piece by piece. */

import { decodeBytes } from "../../codecs/codecs.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { decodeUtf8 } from "../../codecs/utf-8.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue, toSize } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyTuple, tupleOf, typeName } from "../../runtime/values.ts";
import { concatenate, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { NewlineFilter } from "./newlines.ts";

export interface DecoderState {
  /** Bytes that were taken but are not yet a whole character. */
  readonly held: Uint8Array;
  readonly flags: number;
}
const CLEAN_STATE: DecoderState = { held: NO_BYTES, flags: 0 };

export interface Decoder {
  state: DecoderState;
  decode(data: Uint8Array, isFinal: boolean): string;
  reset(): void;
}

/** For UTF-8 and the encodings of one byte, which need no Python code. */
export class BuiltInDecoder implements Decoder {
  state = CLEAN_STATE;

  constructor(
    private readonly encoding: string,
    private readonly errors: string,
  ) {}

  decode(input: Uint8Array, isFinal: boolean): string {
    const data = this.state.held.length === 0 ? input : concatenate([this.state.held, input]);
    if (this.encoding !== "utf-8") return decodeBytes(data, this.encoding, this.errors);
    const { text, consumed } = decodeUtf8(data, this.errors, isFinal);
    this.state = consumed === data.length ? CLEAN_STATE : { held: data.slice(consumed), flags: 0 };
    return text;
  }

  reset(): void {
    this.state = CLEAN_STATE;
  }
}

function decodedText(result: Value): string {
  const text = stringValues.textIn(result);
  if (text === undefined) throw typeError(`decoder should return a string result, not '${typeName(result)}'`);
  return text;
}

function readState(state: Value): DecoderState {
  if (!(state instanceof PyTuple) || state.items.length !== 2) throw typeError("illegal decoder state");
  const [held, flags] = state.items;
  const data = stringValues.bytesIn(held);
  if (data !== undefined) return { held: data, flags: toSize(flags) };
  throw typeError(`illegal decoder state: the first item should be a bytes object, not '${typeName(held)}'`);
}

function stateTuple({ held, flags }: DecoderState): Value {
  return tupleOf([stringValues.ofBytes(held), flags]);
}

/** A `codecs.IncrementalDecoder`. */
export class ObjectDecoder implements Decoder {
  constructor(readonly object: Value) {}

  get state(): DecoderState {
    return readState(callMethod(this.object, "getstate"));
  }

  set state(state: DecoderState) {
    callMethod(this.object, "setstate", stateTuple(state));
  }

  decode(data: Uint8Array, isFinal: boolean): string {
    return decodedText(callMethod(this.object, "decode", stringValues.ofBytes(data), isFinal));
  }

  reset(): void {
    callMethod(this.object, "reset");
  }
}

/** Another decoder, followed by a filter of line ends. The lowest bit of its flags is the filter's. */
export class NewlineDecoder implements Decoder {
  readonly filter: NewlineFilter;

  constructor(
    readonly inner: Decoder,
    translates: boolean,
  ) {
    this.filter = new NewlineFilter(translates);
  }

  get state(): DecoderState {
    const { held, flags } = this.inner.state;
    return { held, flags: flags * 2 + Number(this.filter.hasPendingReturn) };
  }

  set state({ held, flags }: DecoderState) {
    this.filter.hasPendingReturn = flags % 2 === 1;
    this.inner.state = { held, flags: Math.floor(flags / 2) };
  }

  decode(data: Uint8Array, isFinal: boolean): string {
    return this.filter.filter(this.inner.decode(data, isFinal), isFinal);
  }

  reset(): void {
    this.filter.reset();
    this.inner.reset();
  }
}

class PyNewlineDecoder extends PyObject {
  configured: NewlineDecoder | undefined = undefined;

  get decoder(): NewlineDecoder {
    if (this.configured === undefined) throw valueError("IncrementalNewlineDecoder.__init__() not called");
    return this.configured;
  }
}
export const NewlineDecoderType = nativeType("IncrementalNewlineDecoder", PyNewlineDecoder, {
  module: "_io",
  doc: "Wraps a decoder, or None for text, so as to note line ends and perhaps turn them all into \\n.",
});

export const newlineDecoderMethods = methods(NewlineDecoderType, {
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyNewlineDecoder))() },
  __init__: {
    signature: "decoder, translate, errors='strict'",
    call(self, decoder, translate) {
      const inner = decoder === None ? new BuiltInDecoder("ascii", "strict") : new ObjectDecoder(decoder);
      self.configured = new NewlineDecoder(inner, isTrue(translate));
      return None;
    },
  },
  decode: {
    signature: "input, final=False",
    doc: "The text of the next piece of input.",
    call({ decoder: { inner, filter } }, input, final) {
      const isFinal = isTrue(final);
      const text = inner instanceof ObjectDecoder ? callMethod(inner.object, "decode", input, isFinal) : input;
      return stringValues.ofText(filter.filter(decodedText(text), isFinal));
    },
  },
  getstate: { doc: "The undecoded bytes and the flags.", call: ({ decoder }) => stateTuple(decoder.state) },
  setstate: {
    signature: "state, /",
    doc: "Goes back to what getstate returned.",
    call({ decoder }, state) {
      if (!(state instanceof PyTuple)) throw typeError("state argument must be a tuple");
      if (state.items.length !== 2) throw typeError("setstate(): illegal state argument");
      decoder.state = readState(state);
      return None;
    },
  },
  reset: {
    doc: "Forgets all input so far.",
    call({ decoder }) {
      decoder.reset();
      return None;
    },
  },
  newlines: { get: ({ decoder }) => decoder.filter.newlines },
});
