/** Making a `str`, and its operators and special methods. */

import { decodeBytes } from "../../codecs/codecs.ts";
import { textObject } from "../../runtime/conversions.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import { hashText, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { orderText } from "../../runtime/operators/compare.ts";
import { strLength } from "../../runtime/strings.ts";
import { classFor } from "../../runtime/type.ts";
import { None, NotImplemented, PyStr, PyTuple, StrType, strValue, typeName } from "../../runtime/values.ts";
import { offsetOf } from "../../text/searching.ts";
import { findBytes } from "../bytes/buffer.ts";
import { repeatCount } from "../sequence/arguments.ts";
import { optionalName } from "./arguments.ts";
import { codePointsOf, repeatText } from "./building.ts";
import { isAscii } from "./characters.ts";
import { visibleIterator } from "./iterator.ts";
import { reprText } from "./repr.ts";
import { strItem } from "./subscript.ts";

function describe(object: Value): Value {
  if (typeof object === "number") return `${object}`;
  return typeof object === "string" ? object : textObject(object, "__str__");
}

function nameParameter(value: Value | undefined, parameter: string): string | undefined {
  const subject = `str() argument '${parameter}'`;
  if (value === None) throw typeError(`${subject} must be str, not NoneType`);
  return optionalName(value, subject);
}

function decode(object: Value | undefined, encoding: Value | undefined, errors: Value | undefined): string {
  const encodingName = nameParameter(encoding, "encoding");
  const handlerName = nameParameter(errors, "errors");
  if (object === undefined) return "";
  if (strValue(object) !== undefined) throw typeError("decoding str is not supported");
  const data = findBytes(object);
  if (data === undefined) throw typeError(`decoding to str: need a bytes-like object, ${typeName(object)} found`);
  return decodeBytes(data, encodingName, handlerName);
}

export function repeat(text: string, times: Value): string {
  const count = repeatCount(times);
  if (strLength(text) > 1 && strLength(text) * count >= 2 ** 63) throw overflowError("repeated string is too long");
  return repeatText(text, count);
}

/** The bytes that CPython would use: a header, then every code point and a terminator at the widest one's size. */
function sizeInCPython(text: string): number {
  if (isAscii(text)) return 40 + text.length + 1;
  const codes = codePointsOf(text);
  const widest = codes.reduce((a, b) => Math.max(a, b));
  return 56 + (codes.length + 1) * (widest < 0x100 ? 1 : widest < 0x10000 ? 2 : 4);
}

export const strProtocol = methods(StrType, () => ({
  __new__: {
    signature: "object=?, encoding=?, errors=?",
    arityError: (given, keywordCount) =>
      keywordCount > 0 ? undefined : `str expected at most 3 arguments, got ${given}`,
    create(cls, object?: Value, encoding?: Value, errors?: Value) {
      const isDecoding = encoding !== undefined || errors !== undefined;
      const text = isDecoding ? decode(object, encoding, errors) : describe(object ?? "");
      return cls === StrType ? text : new (classFor(cls, PyStr))(strValue(text) ?? "");
    },
  },
  __repr__: { call: (text) => reprText(text) },
  __hash__: { call: (text) => wholeHash(hashText(text)) },
  __str__: { call: (text) => text },
  ...comparisons<string>((operator, text, other) => {
    const right = strValue(other);
    return right === undefined ? NotImplemented : operator.holds(orderText(text, right));
  }),
  __iter__: { call: visibleIterator },
  __len__: { call: strLength },
  __getitem__: { call: strItem },
  __add__: {
    isLastResort: true,
    call(text, other) {
      const right = strValue(other);
      if (right === undefined) throw typeError(`can only concatenate str (not "${typeName(other)}") to str`);
      return text + right;
    },
  },
  __mul__: { isLastResort: true, call: repeat },
  __rmul__: { isLastResort: true, call: repeat },
  __contains__: {
    call(text, item) {
      const part = strValue(item);
      if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
      return offsetOf(text, part) >= 0;
    },
  },
  __sizeof__: { doc: "How many bytes the text would take in CPython.", call: sizeInCPython },
  __getnewargs__: { doc: "The arguments that rebuild the text.", call: (text) => new PyTuple([text]) },
}));
