/** The methods of `bytes` and `bytearray` that give parts of them. */

import { isTrue } from "../../runtime/conversions.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList, tupleOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { isSpace } from "./ascii.ts";
import { toBytes } from "./buffer.ts";
import { NO_BYTES } from "./byte-store.ts";
import { type ByteString, type Flavour, partOf } from "./flavour.ts";
import { findFirst, findLast, matchesAt } from "./search.ts";
import { skipBack, skipForward, splitAt, splitAtFromEnd, splitLines, splitWords, splitWordsFromEnd } from "./split.ts";

function separatorBytes(separator: Value): Uint8Array {
  const data = toBytes(separator);
  if (data.length === 0) throw valueError("empty separator");
  return data;
}

function splitting(
  flavour: Flavour,
  atSeparator: typeof splitAt,
  atSpaces: typeof splitWords,
  side: string,
): Member<ByteString> {
  return {
    signature: "sep=None, maxsplit=-1",
    doc: `The pieces between separators, or else the words, making at most maxsplit cuts from the ${side}.`,
    call(self, separator, maxsplit) {
      const limit = toCSize(maxsplit);
      const part = separator === None ? undefined : separatorBytes(separator);
      const pieces = part === undefined ? atSpaces(self.data, limit) : atSeparator(self.data, part, limit);
      const isWhole = pieces.length === 1 && pieces[0].length === self.data.length;
      return new PyList(isWhole ? [flavour.unchanged(self)] : pieces.map(flavour.make));
    },
  };
}

function partitioning(flavour: Flavour, isFromStart: boolean): Member<ByteString> {
  return {
    signature: "sep, /",
    doc: `What comes before the ${isFromStart ? "first" : "last"} separator, the separator, and what comes after.`,
    call(self, separator) {
      const part = separatorBytes(separator);
      const { data } = self;
      const at = (isFromStart ? findFirst : findLast)(data, part, 0, data.length);
      if (at >= 0) {
        const after = flavour.make(data.slice(at + part.length));
        return tupleOf([flavour.make(data.slice(0, at)), flavour.separator(separator, part), after]);
      }
      const pieces = [flavour.unchanged(self), flavour.make(NO_BYTES), flavour.make(NO_BYTES)];
      return tupleOf(isFromStart ? pieces : pieces.reverse());
    },
  };
}

function stripping(flavour: Flavour, sides: "start" | "end" | "start and end"): Member<ByteString> {
  return {
    signature: "bytes=None, /",
    doc: `A copy without the given bytes, by default spaces, at its ${sides}.`,
    call(self, unwanted) {
      const members = unwanted === None ? undefined : toBytes(unwanted);
      const test = members === undefined ? isSpace : (byte: number) => members.includes(byte);
      const { data } = self;
      const start = sides === "end" ? 0 : skipForward(data, 0, test);
      return partOf(
        flavour,
        self,
        start,
        sides === "start" ? data.length : Math.max(skipBack(data, data.length, test), start),
      );
    },
  };
}

export const cuttingMembers = (flavour: Flavour): Members<ByteString> => ({
  split: splitting(flavour, splitAt, splitWords, "start"),
  rsplit: splitting(flavour, splitAtFromEnd, splitWordsFromEnd, "end"),
  splitlines: {
    signature: "keepends=False",
    doc: "The lines, with their line ends if keepends is true.",
    call(self, keepends) {
      const keepsEnds = isTrue(keepends);
      return new PyList(splitLines(self.data, keepsEnds).map(flavour.make));
    },
  },
  partition: partitioning(flavour, true),
  rpartition: partitioning(flavour, false),
  strip: stripping(flavour, "start and end"),
  lstrip: stripping(flavour, "start"),
  rstrip: stripping(flavour, "end"),
  removeprefix: {
    signature: "prefix, /",
    doc: "A copy without the prefix, if it is there.",
    call(self, prefix) {
      const part = toBytes(prefix);
      return partOf(flavour, self, matchesAt(self.data, part, 0) ? part.length : 0, self.data.length);
    },
  },
  removesuffix: {
    signature: "suffix, /",
    doc: "A copy without the suffix, if it is there.",
    call(self, suffix) {
      const part = toBytes(suffix);
      const start = self.data.length - part.length;
      return partOf(flavour, self, 0, matchesAt(self.data, part, start) ? start : self.data.length);
    },
  },
});
