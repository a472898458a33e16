/** The methods of `str` and `unicode` that find, split and join. */

import { arity } from "../../../modules/arguments.ts";
import { type Member, type Members, methods } from "../../../runtime/define/methods.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { None, PyList, PyTuple, StrType, strValue, typeName } from "../../../runtime/values.ts";
import { PyByteArray } from "../../../types/bytearray/bytearray.ts";
import { boundArgument } from "../../../types/str/arguments.ts";
import { findFirst, findLast, replaceText, windowOf } from "../../../types/str/search.ts";
import { count, NO_END, orRaise, type Search } from "../../../types/str/search-methods.ts";
import {
  BOTH_ENDS,
  END,
  START,
  splitAt,
  splitAtFromEnd,
  splitLines,
  splitWords,
  splitWordsFromEnd,
  stripCharacters,
  stripSpaces,
} from "../../../types/str/split.ts";
import { sizeArgument, smallArgument } from "../arguments/integers.ts";
import { decodeDefault, findCharacters } from "./coercion.ts";
import { joinBytes, joinUnicode } from "./join.ts";
import { BYTES, type StringKind, UNICODE } from "./kinds.ts";
import { isUnicode, UnicodeType } from "./unicode.ts";

type Body = (text: string, first: Value, second: Value, third: Value) => Value;

/** A `str` that is given a `unicode` argument is decoded, and then does what a `unicode` would. */
function promoting(kind: StringKind, bodyFor: (kind: StringKind) => Body): Body {
  const wide = bodyFor(UNICODE);
  if (kind === UNICODE) return wide;
  const narrow = bodyFor(BYTES);
  return (text, first, second, third) =>
    typeof first === "object" && isUnicode(first)
      ? wide(decodeDefault(text), first, second, third)
      : narrow(text, first, second, third);
}

function searching(own: StringKind, name: string, doc: string, search: Search): Member<string> {
  const shown = own === BYTES && name !== "count" ? "find/rfind/index/rindex" : name;
  return {
    signature: "sub, start=None, end=None, /",
    doc,
    arityError: arity(shown, 1, 3),
    call: promoting(
      own,
      ({ operand }) =>
        (text, part, start, end) =>
          search(text, operand(part), boundArgument(start, 0), boundArgument(end, NO_END)),
    ),
  };
}

function matchesAffix(own: StringKind, name: "startswith" | "endswith"): Body {
  const matchesOne = promoting(own, ({ operand }) => (text, affix, start, end) => {
    const part = operand(affix);
    // An empty affix is found even where the bounds cross, unless it is a `str` that is sought past the end.
    const from = boundArgument(start, 0);
    const window = windowOf(text, from, boundArgument(end, NO_END))?.text;
    if (window === undefined) return part === "" && operand === UNICODE.operand;
    return name === "startswith" ? window.startsWith(part) : window.endsWith(part);
  });
  return (text, affix, start, end) => {
    if (affix instanceof PyTuple) return affix.items.some((item) => matchesOne(text, item, start, end));
    if (
      strValue(affix) !== undefined ||
      (findCharacters(affix) !== undefined && (own === BYTES || !(affix instanceof PyByteArray)))
    )
      return matchesOne(text, affix, start, end);
    throw typeError(`${name} first arg must be str, unicode, or tuple, not ${typeName(affix)}`);
  };
}

function affixMembers(own: StringKind): Members<string> {
  const starts = matchesAffix(own, "startswith");
  const ends = matchesAffix(own, "endswith");
  const isBytes = own === BYTES;
  return {
    startswith: {
      signature: "prefix, start=None, end=None, /",
      doc: "Whether the string starts with prefix, or with any of a tuple of them.",
      call: (text, prefix, start, end) =>
        isBytes && typeof prefix === "string" && start === None && end === None
          ? text.startsWith(prefix)
          : starts(text, prefix, start, end),
    },
    endswith: {
      signature: "suffix, start=None, end=None, /",
      doc: "Whether the string ends with suffix, or with any of a tuple of them.",
      call: (text, suffix, start, end) =>
        isBytes && typeof suffix === "string" && start === None && end === None
          ? text.endsWith(suffix)
          : ends(text, suffix, start, end),
    },
  };
}

function nonEmpty(separator: string): string {
  if (separator === "") throw valueError("empty separator");
  return separator;
}

function splitting(
  own: StringKind,
  doc: string,
  atSeparator: typeof splitAt,
  atSpaces: typeof splitWords,
): Member<string> {
  return {
    signature: "sep=None, maxsplit=-1, /",
    doc,
    call: promoting(own, ({ operand, wrapAll, isSpace }) => (text, separator, maxsplit) => {
      const limit = sizeArgument(maxsplit);
      if (separator === None) return new PyList(wrapAll(atSpaces(text, limit, isSpace)));
      return new PyList(wrapAll(atSeparator(text, nonEmpty(operand(separator)), limit)));
    }),
  };
}

function partitioning(own: StringKind, doc: string, isFromEnd: boolean): Member<string> {
  return {
    signature: "sep, /",
    doc,
    call: promoting(own, ({ operand, wrapAll }) => (text, given) => {
      const separator = nonEmpty(operand(given));
      const at = isFromEnd ? text.lastIndexOf(separator) : text.indexOf(separator);
      if (at < 0) return new PyTuple(wrapAll(isFromEnd ? ["", "", text] : [text, "", ""]));
      const parts = wrapAll([text.slice(0, at), separator, text.slice(at + separator.length)]);
      return new PyTuple(operand === BYTES.operand ? [parts[0], given, parts[2]] : parts);
    }),
  };
}

function stripping(own: StringKind, name: string, where: string, sides: number): Member<string> {
  const complaint = `${name} arg must be None, ${own === BYTES ? "str or unicode" : "unicode or str"}`;
  return {
    signature: "chars=None, /",
    doc: `The string without whitespace, or without any of chars, at ${where}.`,
    arityError: arity(name, 0, 1),
    call: promoting(own, ({ operand, wrap, isSpace }) => (text, given) => {
      if (given === None) return wrap(stripSpaces(text, sides, isSpace));
      if (strValue(given) === undefined) throw typeError(complaint);
      return wrap(stripCharacters(text, operand(given), sides));
    }),
  };
}

function replacing({ operand, wrap }: StringKind): Body {
  return (text, old, replacement, limit) => {
    const most = sizeArgument(limit);
    const replaced = replaceText(text, operand(old), operand(replacement), most);
    // Given a count, CPython finds nothing at all in an empty string.
    return wrap(text === "" && most >= 0 ? text : replaced);
  };
}

function replacingEither(): Body {
  const [narrow, wide] = [replacing(BYTES), replacing(UNICODE)];
  return (text, old, replacement, limit) =>
    (typeof old !== "string" && isUnicode(old)) || (typeof replacement !== "string" && isUnicode(replacement))
      ? wide(decodeDefault(text), old, replacement, limit)
      : narrow(text, old, replacement, limit);
}

function searchMembers(kind: StringKind): Members<string> {
  return {
    find: searching(kind, "find", "Where sub first occurs, or -1.", findFirst),
    rfind: searching(kind, "rfind", "Where sub last occurs, or -1.", findLast),
    index: searching(kind, "index", "Like find, but raises ValueError for -1.", orRaise(findFirst)),
    rindex: searching(kind, "rindex", "Like rfind, but raises ValueError for -1.", orRaise(findLast)),
    count: searching(kind, "count", "How often sub occurs, without overlapping.", count),
    ...affixMembers(kind),
    replace: {
      signature: "old, new, count=-1, /",
      doc: "The string with new in place of old: everywhere, or the first count times.",
      call: kind === BYTES ? replacingEither() : replacing(kind),
    },
    split: splitting(kind, "The parts between each sep, or between runs of whitespace.", splitAt, splitWords),
    rsplit: splitting(kind, "Like split, but maxsplit counts from the end.", splitAtFromEnd, splitWordsFromEnd),
    splitlines: {
      signature: "keepends=False, /",
      doc: "The lines of the string, with their line breaks if keepends is true.",
      arityError: arity("splitlines", 0, 1),
      call: (text, keeps) => new PyList(kind.wrapAll(splitLines(text, smallArgument(keeps) !== 0, kind.isLineBreak))),
    },
    partition: partitioning(kind, "What comes before the first sep, sep itself, and what comes after.", false),
    rpartition: partitioning(kind, "What comes before the last sep, sep itself, and what comes after.", true),
    strip: stripping(kind, "strip", "either end", BOTH_ENDS),
    lstrip: stripping(kind, "lstrip", "the start", START),
    rstrip: stripping(kind, "rstrip", "the end", END),
    join: {
      signature: "iterable, /",
      doc: "The strings of an iterable, with this one between them.",
      call: kind === BYTES ? joinBytes : joinUnicode,
    },
  };
}

export const searchTables = [
  methods(StrType, () => searchMembers(BYTES)),
  methods(UnicodeType, () => searchMembers(UNICODE)),
];
