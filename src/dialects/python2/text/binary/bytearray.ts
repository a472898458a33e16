/** Where 2.7's `bytearray` parts from 3.13's. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { findIndex } from "../../../../runtime/conversions.ts";
import { type Member, type Members, methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { intValue, None, PyTuple, strValue, typeName } from "../../../../runtime/values.ts";
import { ByteArrayType, type PyByteArray } from "../../../../types/bytearray/bytearray.ts";
import { NO_BYTES } from "../../../../types/bytes/byte-store.ts";
import { bytesFromSource } from "../../../../types/bytes/construct.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { optionalCodecName } from "../../arguments/strings.ts";
import { coding } from "../character-methods.ts";
import { decodeValue, encodeValue } from "../codecs/registry.ts";
import { toCharacters } from "../coercion.ts";
import { byteStringValue, isUnicode, unicodeOf } from "../unicode.ts";

/** A string of one byte will do wherever a byte's value is wanted. */
export function integerOfByte(value: Value): Int {
  const bytes = byteStringValue(value);
  if (bytes !== undefined && bytes.length !== 1) throw valueError("string must be of size 1");
  const integer = bytes?.charCodeAt(0) ?? findIndex(value);
  if (integer === undefined) throw typeError("an integer or string of size 1 is required");
  return integer;
}

function initialBytes(source: Value | undefined, encoding: string | undefined, errors: string | undefined): Uint8Array {
  if (source !== undefined && strValue(source) !== undefined) {
    if (encoding === undefined && isUnicode(source)) throw typeError("unicode argument without an encoding");
    return latin1Bytes(toCharacters(encoding === undefined ? source : encodeValue(source, encoding, errors)));
  }
  if (encoding === undefined && errors === undefined)
    return source === undefined ? NO_BYTES : bytesFromSource(source, "bytearray");
  throw typeError(`encoding or errors without ${source === undefined ? "sequence" : "a string"} argument`);
}

/** The shared method, without its taking an integer for a byte. */
function searching(name: string): Member<PyByteArray> {
  const shared = callee(ByteArrayType.attributes.get(name) ?? None);
  return {
    signature: "sub, start=None, end=None, /",
    doc: `Like str.${name}.`,
    call(self, part, start, end) {
      if (intValue(part) !== undefined) throw typeError(`Type ${typeName(part)} doesn't support the buffer API`);
      return shared.call(self, part, start, end);
    },
  };
}

/** The shared method, with its first argument read as 2.7 reads an integer, and with no keywords. */
function counting(name: string, signature: string): Member<PyByteArray> {
  const shared = callee(ByteArrayType.attributes.get(name) ?? None);
  return {
    signature,
    doc: `Like str.${name}.`,
    call: (self, count, fill?: Value) => shared.call(self, sizeArgument(count), ...(fill === undefined ? [] : [fill])),
  };
}

const members = (): Members<PyByteArray> => ({
  __init__: {
    signature: "source=?, encoding=?, errors=?",
    call(self, source?: Value, encoding?: Value, errors?: Value) {
      self.resize(0);
      const codec = optionalCodecName(encoding, "bytearray() argument 2");
      self.replace(initialBytes(source, codec, optionalCodecName(errors, "bytearray() argument 3")));
      return None;
    },
  },
  __str__: { call: (self) => textOfUnits(self.data) },
  __reduce__: {
    doc: "What pickle needs to rebuild the object.",
    call: (self) =>
      new PyTuple([
        self.type,
        new PyTuple([unicodeOf(textOfUnits(self.data)), "latin-1"]),
        findAttribute(self, "__dict__") ?? None,
      ]),
  },
  ...Object.fromEntries(["center", "ljust", "rjust"].map((name) => [name, counting(name, "width, fillchar=?, /")])),
  zfill: counting("zfill", "width, /"),
  expandtabs: counting("expandtabs", "tabsize=8, /"),
  splitlines: counting("splitlines", "keepends=False, /"),
  decode: coding("decode", decodeValue),
  ...Object.fromEntries(["find", "rfind", "index", "rindex", "count"].map((name) => [name, searching(name)])),
});

const ABSENT = `__buffer__ __release_buffer__ __mod__ __rmod__ __reduce_ex__ clear copy hex isascii maketrans removeprefix
  removesuffix`;

export const byteArrayChanges = [
  methods(ByteArrayType, members),
  withoutMembers(ByteArrayType, ...ABSENT.split(/\s+/)),
];
