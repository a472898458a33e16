/** `_json.make_encoder`. It gives a list of pieces, so that joining them mixes `str` and `unicode` as 2.7 does. */

import { ENCODER_SIGNATURE, type EncoderOptions, encoderOptions, ValueWriter } from "../../../modules/json/encode.ts";
import { quoteAsAscii } from "../../../modules/json/quote.ts";
import { str } from "../../../runtime/conversions.ts";
import { BuiltinFunction } from "../../../runtime/define/builtin-function.ts";
import { methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { collect } from "../../../runtime/iteration.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { getItem } from "../../../runtime/operators/items.ts";
import { callee } from "../../../runtime/special.ts";
import { nativeType } from "../../../runtime/type.ts";
import { intValue, None, PyFloat, PyList, strValue, typeName } from "../../../runtime/values.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { decodeToText } from "./coercion.ts";
import { isUnicode } from "./unicode.ts";

export function encodeAsAscii(source: Value): string {
  const text = strValue(source);
  if (text === undefined) throw typeError(`first argument must be a string, not ${typeName(source)}`);
  return quoteAsAscii(isUnicode(source) || isAscii(text) ? text : decodeToText(text, "utf-8"));
}

class Writer extends ValueWriter {
  private readonly pieces: Value[] = [];

  piecesOf(value: Value): Value {
    const rest = this.document(value, 0);
    return new PyList([...this.pieces, rest]);
  }

  protected override writeString(value: Value): void {
    const { encoder } = this.options;
    if (encoder instanceof BuiltinFunction && encoder.body === encodeAsAscii) this.add(encodeAsAscii(value));
    else this.pieces.push(this.takeText(), callee(encoder).call(value));
  }

  protected override scalarText(value: Value): string | undefined {
    if (typeof value !== "object") return super.scalarText(value);
    if (value instanceof PyFloat && !Number.isFinite(value.value) && !this.options.allow_nan)
      throw valueError("Out of range float values are not JSON compliant");
    return intValue(value) === undefined ? super.scalarText(value) : str(value);
  }

  protected override forEachMember(dict: PyDict, visit: (key: Value, value: Value) => void): void {
    for (const key of collect(dict)) {
      const isScalar = key === None || key instanceof PyFloat || (strValue(key) ?? intValue(key)) !== undefined;
      // A bool is taken for the integer that it is, and so keeps its capital.
      if (isScalar) visit(typeof key === "boolean" ? str(key) : key, getItem(dict, key));
      else if (!this.options.skipkeys) throw typeError("keys must be a string");
    }
  }
}

class JsonEncoder extends PyObject {
  constructor(readonly options: EncoderOptions) {
    super();
  }
}
export const JsonEncoderType = nativeType("Encoder", JsonEncoder, {
  module: "_json",
  isFinal: true,
  doc: "Writes an object as JSON, without indenting or sorting, and gives a list of the pieces.",
});

export const encoderMethods = methods(JsonEncoderType, () => ({
  __new__: {
    signature: ENCODER_SIGNATURE,
    create: (_cls, ...args) => new JsonEncoder({ ...encoderOptions(args), indent: None, sort_keys: false }),
  },
  __call__: {
    signature: "obj, _current_indent_level",
    call: ({ options }, value) => new Writer(options, undefined).piecesOf(value),
  },
}));
