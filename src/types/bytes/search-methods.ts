/** The methods of `bytes` and `bytearray` that only look. */
import { decodeBytes } from "../../codecs/codecs.ts";
import { findIndex } from "../../runtime/conversions.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { readBounds } from "../slice/indices.ts";
import { nameArgument } from "../str/arguments.ts";
import { type ByteTest, isDigit, isLetter, isLower, isSpace, isUpper, toTitle } from "./ascii.ts";
import { findBytes, toBytes } from "./buffer.ts";
import { toByte } from "./construct.ts";
import type { ByteString } from "./flavour.ts";
import { countOccurrences, findFirst, findLast, matchesAt } from "./search.ts";
import { hexMethod } from "./text.ts";

type Search = (data: Uint8Array, part: Uint8Array, start: number, end: number) => number;

/** Unlike a slice's, a start that is past the end stays there, where not even empty bytes are found. */
function fitStart(start: number, length: number): number {
  return start < 0 ? Math.max(start + length, 0) : start;
}

function fitEnd(end: number, length: number): number {
  return Math.min(fitStart(end, length), length);
}

function soughtBytes(value: Value): Uint8Array {
  const data = findBytes(value);
  if (data !== undefined) return data;
  if (typeOf(value).lookup("__index__") !== undefined) return Uint8Array.of(toByte(value));
  throw typeError(`argument should be integer or bytes-like object, not '${typeName(value)}'`);
}

function searching(search: Search, doc: string, mustFind = false): Member<ByteString> {
  return {
    signature: "sub, start=None, end=None, /",
    doc,
    call(self, sought, start, end) {
      const bounds = readBounds(start, end, None);
      const part = soughtBytes(sought);
      const { data } = self;
      const result = search(data, part, fitStart(bounds.start, data.length), fitEnd(bounds.stop, data.length));
      if (result < 0 && mustFind) throw valueError("subsection not found");
      return result;
    },
  };
}

function affixTest(name: string, isPrefix: boolean): Member<ByteString> {
  return {
    signature: `${isPrefix ? "prefix" : "suffix"}, start=None, end=None, /`,
    doc: `Whether self[start:end] ${isPrefix ? "begins" : "ends"} with some bytes, or with any in a tuple.`,
    call(self, affix, start, end) {
      const bounds = readBounds(start, end, None);
      const fits = (part: Uint8Array): boolean => {
        const { data } = self;
        const first = fitStart(bounds.start, data.length);
        const last = fitEnd(bounds.stop, data.length) - part.length;
        return first <= last && matchesAt(data, part, isPrefix ? first : last);
      };
      if (affix instanceof PyTuple) return affix.items.some((item) => fits(toBytes(item)));
      const part = findBytes(affix);
      if (part !== undefined) return fits(part);
      throw typeError(`${name} first arg must be bytes or a tuple of bytes, not ${typeName(affix)}`);
    },
  };
}

function allAre(noun: string, test: ByteTest): Member<ByteString> {
  return {
    doc: `Whether there are bytes, and all are ASCII ${noun}.`,
    call: ({ data }) => data.length > 0 && data.every(test),
  };
}

function containsBytes(self: ByteString, item: Value): boolean {
  const index = typeof item === "object" ? attempt(() => findIndex(item), ExceptionType) : findIndex(item);
  if (index !== undefined) return self.data.includes(toByte(index));
  const part = toBytes(item);
  const { data } = self;
  return findFirst(data, part, 0, data.length) >= 0;
}

export const searchMembers = (): Members<ByteString> => ({
  __contains__: { call: containsBytes },
  find: searching(findFirst, "Where sub first occurs, or -1."),
  rfind: searching(findLast, "Where sub last occurs, or -1."),
  index: searching(findFirst, "Where sub first occurs. Raises ValueError if it does not.", true),
  rindex: searching(findLast, "Where sub last occurs. Raises ValueError if it does not.", true),
  count: searching(countOccurrences, "How often sub occurs without overlapping."),
  startswith: affixTest("startswith", true),
  endswith: affixTest("endswith", false),
  isalnum: allAre("letters or digits", (byte) => isLetter(byte) || isDigit(byte)),
  isalpha: allAre("letters", isLetter),
  isdigit: allAre("digits", isDigit),
  isspace: allAre("spaces", isSpace),
  isascii: { doc: "Whether every byte is below 128.", call: ({ data }) => data.every((byte) => byte < 128) },
  islower: {
    doc: "Whether there are letters, all in lower case.",
    call: ({ data }) => data.some(isLower) && !data.some(isUpper),
  },
  isupper: {
    doc: "Whether there are letters, all in upper case.",
    call: ({ data }) => data.some(isUpper) && !data.some(isLower),
  },
  istitle: {
    doc: "Whether there are words, and each has a capital first and nowhere else.",
    call: ({ data }) => data.some(isLetter) && data.every((byte, position) => byte === toTitle(byte, position, data)),
  },
  hex: hexMethod,
  decode: {
    signature: "encoding='utf-8', errors='strict'",
    doc: "The text that the bytes stand for in an encoding.",
    call: (self, encoding, errors) =>
      decodeBytes(
        self.data,
        nameArgument(encoding, "decode() argument 'encoding'"),
        nameArgument(errors, "decode() argument 'errors'"),
      ),
  },
});
