/** The methods of `str` that find, split and join. */

import { isTrue } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { endingOf } from "../../runtime/strings.ts";
import { None, PyList, PyTuple, StrType, strValue, typeName } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { offsetOf } from "../../text/searching.ts";
import { boundArgument, ownText, textArgument } from "./arguments.ts";
import { joinTexts } from "./join.ts";
import { countOccurrences, findFirst, findLast, replaceText, windowOf } from "./search.ts";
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
} from "./split.ts";

/** Beyond the end of any text. */
export const NO_END = 2 ** 30 - 1;

export type Search = (text: string, part: string, start: number, end: number) => number;

function searching(name: string, doc: string, search: Search): Member<string> {
  const subject = `${name}() argument 1`;
  return {
    signature: "sub, start=None, end=None, /",
    doc,
    call: (text, part, start, end) =>
      search(text, textArgument(part, subject), boundArgument(start, 0), boundArgument(end, NO_END)),
  };
}

export function orRaise(search: Search): Search {
  return (text, part, start, end) => {
    const index = search(text, part, start, end);
    if (index < 0) throw valueError("substring not found");
    return index;
  };
}

export function count(text: string, part: string, start: number, end: number): number {
  const window = windowOf(text, start, end);
  return window === undefined ? 0 : countOccurrences(window.text, part);
}

function matchesAffix(name: "startswith" | "endswith", text: string, affix: Value, start: Value, end: Value): boolean {
  const isWhole = start === None && end === None;
  const window = isWhole ? text : windowOf(text, boundArgument(start, 0), boundArgument(end, NO_END))?.text;
  const candidates = affix instanceof PyTuple ? affix.items : [affix];
  for (let i = 0; i < candidates.length; i++) {
    const part = strValue(candidates[i]);
    if (part === undefined) throw notAnAffix(name, candidates[i], affix instanceof PyTuple);
    if (name === "startswith" ? window?.startsWith(part) : window?.endsWith(part)) return true;
  }
  return false;
}

function notAnAffix(name: string, given: Value, isInTuple: boolean): Value {
  const rule = isInTuple
    ? `tuple for ${name} must only contain str`
    : `${name} first arg must be str or a tuple of str`;
  return typeError(`${rule}, not ${typeName(given)}`);
}

function separatorArgument(value: Value, wanted: string): string {
  const separator = strValue(value);
  if (separator === undefined) throw typeError(`must be ${wanted}, not ${typeName(value)}`);
  if (separator === "") throw valueError("empty separator");
  return separator;
}

function splitting(doc: string, atSeparator: typeof splitAt, atSpaces: typeof splitWords): Member<string> {
  return {
    signature: "sep=None, maxsplit=-1",
    doc,
    call(text, separator, maxsplit) {
      const limit = toCSize(maxsplit);
      if (separator === None) return new PyList(atSpaces(text, limit));
      return new PyList(atSeparator(text, separatorArgument(separator, "str or None"), limit));
    },
  };
}

function partitioning(doc: string, isFromEnd: boolean): Member<string> {
  return {
    signature: "sep, /",
    doc,
    instanceCall(self, given) {
      const text = ownText(self);
      const separator = separatorArgument(given, "str");
      const at = isFromEnd ? text.lastIndexOf(separator) : offsetOf(text, separator);
      if (at < 0) return new PyTuple(isFromEnd ? ["", "", self] : [self, "", ""]);
      return new PyTuple([text.slice(0, at), given, text.slice(at + separator.length)]);
    },
  };
}

function stripping(name: string, where: string, sides: number): Member<string> {
  return {
    signature: "chars=None, /",
    doc: `The text without whitespace, or without any of chars, at ${where}.`,
    call(text, given) {
      if (given === None) return stripSpaces(text, sides);
      const characters = strValue(given);
      if (characters === undefined) throw typeError(`${name} arg must be None or str`);
      return stripCharacters(text, characters, sides);
    },
  };
}

export const strSearchMethods = methods(StrType, () => ({
  find: searching("find", "Where sub first occurs, or -1.", findFirst),
  rfind: searching("rfind", "Where sub last occurs, or -1.", findLast),
  index: searching("index", "Where sub first occurs. Raises ValueError if it does not.", orRaise(findFirst)),
  rindex: searching("rindex", "Where sub last occurs. Raises ValueError if it does not.", orRaise(findLast)),
  count: searching("count", "How often sub occurs, without overlapping.", count),
  startswith: {
    signature: "prefix, start=None, end=None, /",
    doc: "Whether the text starts with prefix, or with any of a tuple of them.",
    call: (text, prefix, start, end) =>
      typeof prefix === "string" && start === None && end === None
        ? text.startsWith(prefix)
        : matchesAffix("startswith", text, prefix, start, end),
  },
  endswith: {
    signature: "suffix, start=None, end=None, /",
    doc: "Whether the text ends with suffix, or with any of a tuple of them.",
    call: (text, suffix, start, end) =>
      typeof suffix === "string" && start === None && end === None
        ? endingOf(text, suffix.length).endsWith(suffix)
        : matchesAffix("endswith", text, suffix, start, end),
  },
  removeprefix: {
    signature: "prefix, /",
    doc: "The text without prefix, if it starts with that.",
    call(text, given) {
      const prefix = textArgument(given, "removeprefix() argument");
      return text.startsWith(prefix) ? text.slice(prefix.length) : text;
    },
  },
  removesuffix: {
    signature: "suffix, /",
    doc: "The text without suffix, if it ends with that.",
    call(text, given) {
      const suffix = textArgument(given, "removesuffix() argument");
      return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
    },
  },
  replace: {
    signature: "old, new, /, count=-1",
    doc: "The text with new in place of old: everywhere, or the first count times.",
    call: (text, old, replacement, limit) =>
      replaceText(
        text,
        textArgument(old, "replace() argument 1"),
        textArgument(replacement, "replace() argument 2"),
        toCSize(limit),
      ),
  },
  split: splitting("The parts between each sep, or between runs of whitespace.", splitAt, splitWords),
  rsplit: splitting("Like split, but maxsplit counts from the end.", splitAtFromEnd, splitWordsFromEnd),
  splitlines: {
    signature: "keepends=False",
    doc: "The lines of the text, with their line breaks if keepends is true.",
    call: (text, keepsEnds) => new PyList(splitLines(text, isTrue(keepsEnds))),
  },
  partition: partitioning("What comes before the first sep, sep itself, and what comes after.", false),
  rpartition: partitioning("What comes before the last sep, sep itself, and what comes after.", true),
  strip: stripping("strip", "either end", BOTH_ENDS),
  lstrip: stripping("lstrip", "the start", START),
  rstrip: stripping("rstrip", "the end", END),
  join: { signature: "iterable, /", doc: "The strings of an iterable, with this text between them.", call: joinTexts },
}));
