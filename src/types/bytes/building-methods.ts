/** The methods of `bytes` and `bytearray` that make new bytes. */

import { latin1Bytes } from "../../codecs/single-byte.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { percentFormatBytes } from "../../formatting/percent.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { BytesType, None, NotImplemented, PyBytes, typeName, typeOf } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { PyByteArray } from "../bytearray/bytearray.ts";
import { PyMemoryView } from "../memoryview/memoryview.ts";
import { repeatCount } from "../sequence/arguments.ts";
import { findItems } from "../sequence/collect.ts";
import { givenName } from "../str/arguments.ts";
import { textOfUnits } from "../str/building.ts";
import { center, expandTabs, padEnd, padStart, padWithZeros } from "../str/pad.ts";
import { swapCase, toLower, toTitle, toUpper } from "./ascii.ts";
import { findBytes, toBytes } from "./buffer.ts";
import { concatenate, NO_BYTES } from "./byte-store.ts";
import type { ByteString, Flavour } from "./flavour.ts";
import { repeatPacked } from "./items.ts";
import { replaceBytes } from "./split.ts";

/** The bytes of an operand, for which a view with gaps does not count as a buffer. */
export function operandBytes(value: Value): Uint8Array | undefined {
  return value instanceof PyMemoryView ? attempt(() => findBytes(value), ExceptionType) : findBytes(value);
}

export function addend(self: ByteString, other: Value): Uint8Array {
  const data = operandBytes(other);
  if (data === undefined) throw typeError(`can't concat ${typeName(other)} to ${typeName(self)}`);
  return data;
}

function isExactBytes(value: Value): boolean {
  return typeOf(value) === BytesType;
}

function join(flavour: Flavour, self: ByteString, iterable: Value): Value {
  const items = self instanceof PyByteArray ? self.whileLent(() => findItems(iterable)) : findItems(iterable);
  if (items === undefined) throw typeError("can only join an iterable");
  if (items.length === 1 && self instanceof PyBytes && isExactBytes(items[0])) return items[0];
  const pieces = items.map((item, index) => {
    const data = operandBytes(item);
    if (data !== undefined) return data;
    throw typeError(`sequence item ${index}: expected a bytes-like object, ${typeName(item)} found`);
  });
  return flavour.make(concatenate(pieces, self.data));
}

function translate(self: ByteString, table: Value, deleted?: Value): Uint8Array {
  const targets = table === None ? undefined : toBytes(table);
  if (targets !== undefined && targets.length !== 256)
    throw valueError("translation table must be 256 characters long");
  const isDeleted = new Uint8Array(256);
  for (const byte of deleted === undefined ? NO_BYTES : toBytes(deleted)) isDeleted[byte] = 1;
  const { data } = self;
  const result = new Uint8Array(data.length);
  let length = 0;
  for (const byte of data) if (!isDeleted[byte]) result[length++] = targets === undefined ? byte : targets[byte];
  return length === data.length ? result : result.slice(0, length);
}

function makeTable(from: Value, to: Value): Value {
  const sources = toBytes(from);
  const targets = toBytes(to);
  if (sources.length !== targets.length) throw valueError("maketrans arguments must have same length");
  const table = new Uint8Array(256).map((_, byte) => byte);
  for (const [index, byte] of sources.entries()) table[byte] = targets[index];
  return new PyBytes(table);
}

function fillCharacter(method: string, fill: Value | undefined): string {
  if (fill === undefined) return " ";
  const data = fill instanceof PyByteArray ? fill.data : stringValues.bytesIn(fill);
  if (data?.length === 1) return textOfUnits(data);
  throw typeError(`${method}() argument 2 must be a byte string of length 1, not ${givenName(fill)}`);
}

/** Lays the bytes out as if they were Latin-1 text. */
function asText(flavour: Flavour, self: ByteString, layOut: (text: string) => string): Value {
  const text = textOfUnits(self.data);
  const result = layOut(text);
  return result === text ? flavour.unchanged(self) : flavour.make(latin1Bytes(result));
}

function padding(flavour: Flavour, name: string, pad: typeof center, where: string): Member<ByteString> {
  return {
    signature: "width, fillchar=b' ', /",
    doc: `A copy that is padded ${where} to a width.`,
    call(self, width, fill?: Value) {
      const size = toCSize(width);
      const character = fillCharacter(name, fill);
      return asText(flavour, self, (text) => pad(text, size, character));
    },
  };
}

function mapping(flavour: Flavour, doc: string, map: typeof toTitle): Member<ByteString> {
  return {
    doc,
    call({ data }) {
      const result = new Uint8Array(data.length);
      for (let i = 0; i < data.length; i++) result[i] = map(data[i], i, data);
      return flavour.make(result);
    },
  };
}

function repeating(flavour: Flavour): Member<ByteString> {
  return {
    isLastResort: true,
    call(self, times) {
      const count = repeatCount(times);
      if (self instanceof PyBytes && count * self.data.length >= 2 ** 63)
        throw overflowError("repeated bytes are too long");
      return count === 1 ? flavour.unchanged(self) : flavour.make(repeatPacked(self.data, count));
    },
  };
}

export const buildingMembers = (flavour: Flavour): Members<ByteString> => ({
  __add__: {
    isLastResort: true,
    call(self, other) {
      const data = addend(self, other);
      if (self instanceof PyBytes && self.data.length === 0 && isExactBytes(other)) return other;
      return data.length === 0 ? flavour.unchanged(self) : flavour.make(concatenate([self.data, data]));
    },
  },
  __mul__: repeating(flavour),
  __rmul__: repeating(flavour),
  __mod__: { call: (self, values) => flavour.make(percentFormatBytes(self.data, values)) },
  __rmod__: {
    call: (self, template) =>
      (template instanceof PyBytes || template instanceof PyByteArray) && template.type.layout === self.type.layout
        ? flavour.make(percentFormatBytes(template.data, self))
        : NotImplemented,
  },
  join: {
    signature: "iterable_of_bytes, /",
    doc: "The items one after another, with these bytes between them.",
    call: (self, iterable) => join(flavour, self, iterable),
  },
  replace: {
    signature: "old, new, count=-1, /",
    doc: "A copy with new in place of old, at most count times.",
    call(self, old, replacement, count) {
      const [before, after, limit] = [toBytes(old), toBytes(replacement), toCSize(count)];
      const { data } = self;
      const result = replaceBytes(data, before, after, limit);
      return result === data ? flavour.unchanged(self) : flavour.make(result);
    },
  },
  translate: {
    signature: "table, /, delete=b''",
    doc: "A copy without the bytes in delete, and with the rest looked up in a table of 256.",
    call: (self, table, deleted?: Value) => flavour.make(translate(self, table, deleted)),
  },
  maketrans: {
    signature: "frm, to, /",
    doc: "A table for translate that maps each byte of frm to that of to.",
    staticCall: makeTable,
  },
  center: padding(flavour, "center", center, "on both sides"),
  ljust: padding(flavour, "ljust", padEnd, "on the right"),
  rjust: padding(flavour, "rjust", padStart, "on the left"),
  zfill: {
    signature: "width, /",
    doc: "A copy that is padded with zeros, after any sign, to a width.",
    call: (self, width) => asText(flavour, self, (text) => padWithZeros(text, toCSize(width))),
  },
  expandtabs: {
    signature: "tabsize=8",
    doc: "A copy with spaces in place of tabs.",
    call: (self, size) => asText(flavour, self, (text) => expandTabs(text, toCInt(size))),
  },
  lower: mapping(flavour, "A copy with its ASCII letters in lower case.", toLower),
  upper: mapping(flavour, "A copy with its ASCII letters in upper case.", toUpper),
  swapcase: mapping(flavour, "A copy with its ASCII letters in the other case.", swapCase),
  title: mapping(flavour, "A copy in which each word has a capital first and nowhere else.", toTitle),
  capitalize: mapping(flavour, "A copy with a capital first and nowhere else.", (byte, position) =>
    position === 0 ? toUpper(byte) : toLower(byte),
  ),
});
