/** The builtins that turn values into text, and characters into numbers. */
import { formatValue } from "../formatting/format-value.ts";
import { textObject, toIndex } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { fromCodePoint, strLength } from "../runtime/strings.ts";
import { PyBytes, strValue, typeName } from "../runtime/values.ts";
import { codePointAt } from "../text/code-points.ts";
import { PyByteArray } from "../types/bytearray/bytearray.ts";
import { textArgument } from "../types/str/arguments.ts";
import { escapeBeyondAscii } from "../types/str/repr.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";

function notOneCharacter(length: number): Value {
  return typeError(`ord() expected a character, but string of length ${length} found`);
}

function ordinalOf(value: Value): number {
  const text = strValue(value);
  if (text !== undefined) {
    if (strLength(text) !== 1) throw notOneCharacter(strLength(text));
    return codePointAt(text, 0);
  }
  if (!(value instanceof PyBytes || value instanceof PyByteArray)) {
    throw typeError(`ord() expected string of length 1, but ${typeName(value)} found`);
  }
  if (value.data.length !== 1) throw notOneCharacter(value.data.length);
  return value.data[0];
}

export const textFunctions = functions({
  ascii: {
    signature: "obj, /",
    doc: "Like repr, with every character beyond ASCII escaped.",
    call(value) {
      const described = textObject(value, "__repr__");
      const text = strValue(described) ?? "";
      const escaped = escapeBeyondAscii(text);
      return escaped === text ? described : escaped;
    },
  },
  chr: {
    signature: "i, /",
    doc: "The character that has a code point.",
    call(value) {
      const code = toIndex(value);
      if (typeof code === "number" && code >= 0 && code < CODE_POINT_COUNT) return fromCodePoint(code);
      throw valueError("chr() arg not in range(0x110000)");
    },
  },
  format: {
    signature: "value, format_spec='', /",
    doc: "The value as text, laid out as format_spec says.",
    call: (value, spec) => formatValue(value, textArgument(spec, "format() argument 2")),
  },
  ord: {
    signature: "c, /",
    doc: "The code point of a character.",
    call: (value) =>
      typeof value === "string" && value.length === 1 && value.charCodeAt(0) < 0xd800
        ? value.charCodeAt(0)
        : ordinalOf(value),
  },
  repr: {
    signature: "obj, /",
    doc: "The text that describes a value to a programmer.",
    call: (value) => (typeof value === "number" ? `${value}` : textObject(value, "__repr__")),
  },
});
