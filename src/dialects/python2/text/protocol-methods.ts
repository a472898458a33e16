/** Making a `str` or a `unicode`, and their operators and special methods. */

import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { textObject } from "../../../runtime/conversions.ts";
import { comparisons, type Members, methods } from "../../../runtime/define/methods.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { TypeErrorType, UnicodeDecodeErrorType, UnicodeWarningType } from "../../../runtime/exceptions/hierarchy.ts";
import { hashText, wholeHash } from "../../../runtime/hash.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { Value } from "../../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL, orderText } from "../../../runtime/operators/compare.ts";
import { strLength, strSlice } from "../../../runtime/strings.ts";
import { classFor } from "../../../runtime/type.ts";
import {
  NotImplemented,
  PySlice,
  PyStr,
  PyTuple,
  StrType,
  strValue,
  typeName,
  typeOf,
} from "../../../runtime/values.ts";
import { decimalText } from "../../../text/decimal.ts";
import { PyByteArray } from "../../../types/bytearray/bytearray.ts";
import { concatenate } from "../../../types/bytes/byte-store.ts";
import { ownText } from "../../../types/str/arguments.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { repeat } from "../../../types/str/protocol-methods.ts";
import { reprText } from "../../../types/str/repr.ts";
import { strItem } from "../../../types/str/subscript.ts";
import { sizeArgument } from "../arguments/integers.ts";
import { optionalCodecName } from "../arguments/strings.ts";
import { PyBuffer } from "./binary/buffer.ts";
import { coerceToText, decodable, decodeDefault, decodeToText, describeAsUnicode, encodeDefault } from "./coercion.ts";
import { BYTES, type StringKind, UNICODE } from "./kinds.ts";
import { BaseStringType, byteStringValue, isUnicode, PyUnicode, UnicodeType, unicodeOf } from "./unicode.ts";

function reprBytes2(bytes: string): string {
  return reprText(bytes, (code) => code >= 0x20 && code < 0x7f);
}

function sequenceMembers({ wrap }: StringKind): Members<string> {
  const repeating = { isLastResort: true, call: (text: string, times: Value) => wrap(repeat(text, times)) };
  return {
    __hash__: { call: (text) => wholeHash(hashText(text)) },
    __len__: { call: strLength },
    __getslice__: {
      signature: "i, j, /",
      doc: "self[i:j], where a negative bound counts as 0.",
      call(text, low, high) {
        const [start, stop] = [low, high].map((bound) => Math.max(0, Math.min(sizeArgument(bound), strLength(text))));
        return wrap(strSlice(text, start, Math.max(start, stop)));
      },
    },
    __mul__: repeating,
    __rmul__: repeating,
    __getnewargs__: { doc: "The arguments that rebuild the string.", call: (text) => new PyTuple([wrap(text)]) },
  };
}

function addToBytes(bytes: string, other: Value): Value {
  if (isUnicode(other)) return unicodeOf(decodeDefault(bytes) + other.value);
  if (other instanceof PyByteArray) return new PyByteArray(concatenate([latin1Bytes(bytes), other.data]));
  const right = strValue(other);
  if (right === undefined) throw typeError(`cannot concatenate 'str' and '${typeName(other)}' objects`);
  return bytes + right;
}

const strMembers = (): Members<string> => ({
  __new__: {
    signature: "object=''",
    create(cls, object) {
      const text =
        typeof object === "string"
          ? object
          : typeof object === "number"
            ? decimalText(object)
            : textObject(object, "__str__");
      return cls === StrType ? text : new (classFor(cls, PyStr))(ownText(text));
    },
  },
  __repr__: { call: reprBytes2 },
  __str__: { call: (bytes) => bytes },
  ...comparisons<string>((operator, bytes, other) => {
    const right = byteStringValue(other);
    return right === undefined ? NotImplemented : operator.holds(orderText(bytes, right));
  }),
  ...sequenceMembers(BYTES),
  __getitem__: { call: strItem },
  __add__: { isLastResort: true, call: addToBytes },
  __contains__: {
    call(bytes, item) {
      const part = strValue(item);
      if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
      return (isUnicode(item) ? decodeDefault(bytes) : bytes).includes(part);
    },
  },
  __sizeof__: { doc: "How many bytes the string would take in CPython.", call: (bytes) => 37 + bytes.length },
});

/** Bytes that cannot be decoded are unequal to any text, with a warning, and cannot be ordered against it. */
function compareUnicode(operator: Comparison, text: string, other: Value): Value {
  if (isUnicode(other)) return operator.holds(orderText(text, other.value));
  if (typeof other === "string" && isAscii(other)) return operator.holds(orderText(text, other));
  if (strValue(other) === undefined && !(other instanceof PyBuffer)) return NotImplemented;
  const decode = (): string | undefined => attempt(() => coerceToText(other), TypeErrorType);
  const isEquality = operator === EQUAL || operator === NOT_EQUAL;
  const right = isEquality ? attempt(decode, UnicodeDecodeErrorType) : decode();
  if (right !== undefined) return operator.holds(orderText(text, right));
  if (!isEquality) return NotImplemented;
  const failure = "comparison failed to convert both arguments to Unicode - interpreting them as being unequal";
  interpreter.services.warn(UnicodeWarningType, `Unicode ${operator === EQUAL ? "equal" : "unequal"} ${failure}`);
  return operator === NOT_EQUAL;
}

function makeUnicode(source: Value | undefined, encoding: Value | undefined, errors: Value | undefined): Value {
  const codec = optionalCodecName(encoding, "unicode() argument 2");
  const handler = optionalCodecName(errors, "unicode() argument 3");
  if (source === undefined) return unicodeOf("");
  if (codec === undefined && handler === undefined) return describeAsUnicode(source);
  return unicodeOf(decodeToText(decodable(source), codec, handler));
}

const unicodeMembers = (): Members<string> => ({
  __new__: {
    signature: "string=?, encoding=?, errors=?",
    create(cls, source?: Value, encoding?: Value, errors?: Value) {
      const text = makeUnicode(source, encoding, errors);
      return cls === UnicodeType ? text : new (classFor(cls, PyUnicode))(ownText(text));
    },
  },
  __repr__: { call: (text) => `u${reprBytes2(text)}` },
  __str__: { call: encodeDefault },
  ...comparisons(compareUnicode),
  ...sequenceMembers(UNICODE),
  __getitem__: {
    call(text, key) {
      if (typeof key === "number" || key instanceof PySlice || typeOf(key).lookup("__index__") !== undefined) {
        return unicodeOf(ownText(strItem(text, key)));
      }
      throw typeError("string indices must be integers");
    },
  },
  __add__: { isLastResort: true, call: (text, other) => unicodeOf(text + coerceToText(other)) },
  __contains__: { call: (text, item) => text.includes(coerceToText(item)) },
  __sizeof__: { doc: "How many bytes the text would take in CPython.", call: (text) => 52 + 4 * strLength(text) },
});

export const protocolTables = [
  methods(BaseStringType, {
    __new__: {
      signature: "*args, **kwargs",
      create() {
        throw typeError("The basestring type cannot be instantiated");
      },
    },
  }),
  methods(StrType, strMembers),
  methods(UnicodeType, unicodeMembers),
];
