/** 2.7's `_json`. It reads either kind of string, and all the strings that it finds are `unicode`. */

import { callImported } from "../../../modules/imported.ts";
import { Unit } from "../../../modules/json/cursor.ts";
import { type DecoderOptions, decoderOptions, ValueReader } from "../../../modules/json/decode.ts";
import { getAttribute } from "../../../runtime/attributes/get.ts";
import { isTrue, str } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { dictOf } from "../../../runtime/dict.ts";
import { newError, valueError } from "../../../runtime/exceptions/errors.ts";
import { StopIterationType } from "../../../runtime/exceptions/hierarchy.ts";
import { checkSize } from "../../../runtime/limits.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { nativeType } from "../../../runtime/type.ts";
import { None, PyList, PyTuple, strValue } from "../../../runtime/values.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { sizeArgument } from "../arguments/integers.ts";
import { decodeToText } from "./coercion.ts";
import { encodeAsAscii, encoderMethods, JsonEncoderType } from "./json-encoder.ts";
import { isUnicode, unicodeOf } from "./unicode.ts";

class Reader extends ValueReader {
  constructor(
    source: Value,
    index: number,
    options: DecoderOptions,
    private readonly encoding: Value,
  ) {
    super(source, index, options);
  }

  private get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  override error(message: string, offset = this.offset): Value {
    return valueError(str(callImported("json.decoder", "errmsg", message, this.source, this.indexAt(offset))));
  }

  protected override plainText(start: number, end: number): string {
    const text = this.text.slice(start, end);
    if (isUnicode(this.source) || isAscii(text)) return text;
    return decodeToText(text, strValue(this.encoding) ?? "utf-8");
  }

  override readValue(): Value {
    if (this.peek() !== Unit.Quote) return super.readValue();
    this.offset++;
    if (this.isAtEnd) throw valueError("end is out of bounds");
    return unicodeOf(this.readString());
  }

  /** CPython words some errors one way in a `str` and another way in a `unicode`. */
  private missing(delimiter: string): Value {
    return this.error(`Expecting ${isUnicode(this.source) ? `'${delimiter}'` : delimiter} delimiter`);
  }

  private readItems(closing: Unit, readItem: () => Value): Value[] {
    const items: Value[] = [];
    if (this.closes(closing)) return items;
    while (!this.isAtEnd) {
      checkSize(items.push(readItem()));
      if (this.closes(closing)) return items;
      if (this.isAtEnd) break;
      if (this.peek() !== Unit.Comma) throw this.missing(",");
      this.offset++;
      this.skipSpace();
    }
    throw this.error("Expecting object", this.text.length - 1);
  }

  protected override readArray(): Value {
    return new PyList(this.readItems(Unit.CloseBracket, () => this.readValue()));
  }

  private readPair(): [Value, Value] {
    if (this.peek() !== Unit.Quote) {
      throw this.error(`Expecting property name${isUnicode(this.source) ? " enclosed in double quotes" : ""}`);
    }
    const key = this.readValue();
    if (this.skipSpace() !== Unit.Colon) throw this.missing(":");
    this.offset++;
    this.skipSpace();
    return [key, this.readValue()];
  }

  protected override readObject(): Value {
    const { object_hook: hook, object_pairs_hook: pairsHook } = this.options;
    const pairs: [Value, Value][] = [];
    this.readItems(Unit.CloseBrace, () => pairs.push(this.readPair()));
    if (pairsHook !== None) return callee(pairsHook).call(new PyList(pairs.map((pair) => new PyTuple(pair))));
    return hook === None ? dictOf(pairs) : callee(hook).call(dictOf(pairs));
  }
}

class JsonScanner extends PyObject {
  constructor(
    readonly options: DecoderOptions,
    readonly encoding: Value,
  ) {
    super();
  }
}
const JsonScannerType = nativeType("Scanner", JsonScanner, {
  module: "_json",
  isFinal: true,
  doc: "Reads one JSON value from an index of a string, and gives it with the index after it.",
});

const scannerMethods = methods(JsonScannerType, () => ({
  __new__: {
    signature: "context",
    create: (_cls, context) => new JsonScanner(decoderOptions(context), getAttribute(context, "encoding")),
  },
  __call__: {
    signature: "string, idx",
    call({ options, encoding }, source, start) {
      if (sizeArgument(start) < 0) throw valueError("idx cannot be negative");
      const reader = new Reader(source, sizeArgument(start), options, encoding);
      if (reader.offset >= reader.text.length) throw newError(StopIterationType);
      return new PyTuple([reader.readValue(), reader.indexAt(reader.offset)]);
    },
  },
}));

const NO_HOOKS = {
  object_hook: None,
  object_pairs_hook: None,
  parse_float: None,
  parse_int: None,
  parse_constant: None,
};

export const jsonModule: NativeModule = {
  name: "_json",
  doc: "The native parts of json.",
  functions: {
    scanstring: {
      signature: "string, end, encoding=None, strict=True, /",
      doc: "Reads a JSON string from just after its opening quote, and gives it with the index after it.",
      call(source, start, encoding, strict) {
        const reader = new Reader(source, sizeArgument(start), { ...NO_HOOKS, strict: isTrue(strict) }, encoding);
        if (reader.offset < 0 || reader.offset >= reader.text.length) throw valueError("end is out of bounds");
        return new PyTuple([unicodeOf(reader.readString()), reader.indexAt(reader.offset)]);
      },
    },
    encode_basestring_ascii: {
      signature: "string, /",
      doc: "A string as JSON, in ASCII only. A str is taken to be UTF-8.",
      call: encodeAsAscii,
    },
  },
  tables: [scannerMethods, encoderMethods],
  values: () => ({ make_scanner: JsonScannerType, make_encoder: JsonEncoderType }),
};
