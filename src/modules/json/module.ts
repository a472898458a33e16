import { wordValue } from "../../builtins/iteration/sequences.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { Builtin } from "../../runtime/define/builtin.ts";
import { BuiltinFunction } from "../../runtime/define/builtin-function.ts";
import { type Member, type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { stopIteration, valueError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { readOnly } from "../../types/object/arguments.ts";
import { arity } from "../arguments.ts";
import { Cursor, textToScan } from "./cursor.ts";
import { type DecoderOptions, decoderOptions, ValueReader } from "./decode.ts";
import { ENCODER_SIGNATURE, type EncoderOptions, encoderOptions, ValueWriter } from "./encode.ts";
import { quote, quoteAsAscii } from "./quote.ts";

/** A callable object that holds its settings under their Python names. */
abstract class Configured<Options> extends PyObject {
  constructor(readonly options: Options) {
    super();
  }
}

function optionMembers<Name extends string>(names: readonly Name[]): Members<Configured<Record<Name, Value>>> {
  return Object.fromEntries(names.map((name) => [name, readOnly((self) => self.options[name])]));
}

/** Binds the arguments of `__call__`, under the name that CPython's errors give it. */
function calledAs<Self extends Value>(
  name: string,
  signature: string,
  body: (self: Self, first: Value, second: Value) => Value,
): Member<Self> {
  const builtin = new Builtin(name, name, { signature });
  return {
    call(self, { items }: PyTuple, keywords: PyDict) {
      if (items.length === 2 && keywords.size === 0) return body(self, items[0], items[1]);
      return callUnpacked(
        new BuiltinFunction(builtin, (first: Value, second: Value) => body(self, first, second)),
        items,
        keywords,
      );
    },
  };
}

class JsonScanner extends Configured<DecoderOptions> {
  override call(...args: Value[]): Value {
    return args.length === 2 ? scanOnce(this, args[0], args[1]) : super.call(...args);
  }
}
const JsonScannerType = nativeType("Scanner", JsonScanner, {
  module: "_json",
  isFinal: true,
  doc: "Reads one JSON value from an index of a string, and gives it with the index after it.",
});

function scanOnce({ options }: JsonScanner, source: Value, start: Value): Value {
  const index = toCSize(start);
  const length = strLength(textToScan(source));
  if (index < 0) throw valueError("idx cannot be negative");
  if (index >= length) throw stopIteration(wordValue(index));
  const reader = new ValueReader(source, index, options);
  return new PyTuple([reader.readValue(), reader.indexAt(reader.offset)]);
}

const jsonScannerMethods = methods(JsonScannerType, () => ({
  __new__: {
    signature: "context",
    create: (_cls, context) => new JsonScanner(decoderOptions(context)),
  },
  __call__: calledAs("scan_once", "string, idx", scanOnce),
  ...optionMembers(["strict", "object_hook", "object_pairs_hook", "parse_float", "parse_int", "parse_constant"]),
}));

class JsonEncoder extends Configured<EncoderOptions> {
  override call(...args: Value[]): Value {
    return args.length === 2 ? encodeDocument(this, args[0], args[1]) : super.call(...args);
  }
}
const JsonEncoderType = nativeType("Encoder", JsonEncoder, {
  module: "_json",
  isFinal: true,
  doc: "Writes an object as JSON at a level of indentation, and gives the text in a tuple.",
});

const encodeString = (source: Value): Value => quote(textToScan(source));
const encodeStringAsAscii = (source: Value): Value => quoteAsAscii(textToScan(source));

function encodeDocument({ options }: JsonEncoder, value: Value, level: Value): Value {
  const body = options.encoder instanceof BuiltinFunction ? options.encoder.body : undefined;
  const nativeQuote = body === encodeStringAsAscii ? quoteAsAscii : body === encodeString ? quote : undefined;
  return new PyTuple([new ValueWriter(options, nativeQuote).document(value, toCSize(level))]);
}

const jsonEncoderMethods = methods(JsonEncoderType, () => ({
  __new__: { signature: ENCODER_SIGNATURE, create: (_cls, ...args) => new JsonEncoder(encoderOptions(args)) },
  __call__: calledAs("_iterencode", "obj, _current_indent_level", encodeDocument),
  ...optionMembers([
    "markers",
    "default",
    "encoder",
    "indent",
    "key_separator",
    "item_separator",
    "sort_keys",
    "skipkeys",
  ]),
}));

function scanString(source: Value, start: Value, strict: Value): Value {
  const index = toCSize(start);
  const length = strLength(textToScan(source));
  if (index < 0 || index > length) throw valueError("end is out of bounds");
  const cursor = new Cursor(source, index, isTrue(strict));
  return new PyTuple([cursor.readString(), cursor.indexAt(cursor.offset)]);
}

export const jsonModule: NativeModule = {
  name: "_json",
  doc: "The native parts of json.",
  functions: {
    scanstring: {
      signature: "string, end, strict=True, /",
      doc: "Reads a JSON string from just after its opening quote, and gives it with the index after it.",
      arityError: arity("scanstring", 2, 3),
      call: scanString,
    },
    encode_basestring: { signature: "object, /", doc: "A string as JSON.", call: encodeString },
    encode_basestring_ascii: {
      signature: "object, /",
      doc: "A string as JSON, in ASCII only.",
      call: encodeStringAsAscii,
    },
  },
  tables: [jsonScannerMethods, jsonEncoderMethods],
  values: () => ({ make_scanner: JsonScannerType, make_encoder: JsonEncoderType }),
};
