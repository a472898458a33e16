/**
 * The order of `**kwargs`. CPython 2.7 hands keywords straight from its stack to a Python function. For any other
 * callee it first pops them into a dict, so the last goes in first, and which key wins a bucket can differ.
 */
import { keywordDicts } from "../../../runtime/calls/keyword-dicts.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { type Keywords, NO_KEYWORDS, type Value } from "../../../runtime/object.ts";
import { None, strValue } from "../../../runtime/values.ts";
import { isUnicode } from "../text/unicode.ts";
import { orderOf } from "./table-order.ts";

/** The latest call that took its keywords from a dict. */
const unpacked: { keywords: Keywords; source: PyDict | undefined } = { keywords: NO_KEYWORDS, source: undefined };

/** The functions that are reached by calling something else. */
const INDIRECT = ["__init__", "__new__", "__call__"];

/** Stands for the very dict, which is what a builtin is given. */
function sameTable(source: PyDict): PyDict {
  const copy = new PyDict().copyFrom(source);
  orderOf(source).duplicateFor(copy);
  return copy;
}

/** The dict that the keywords of a call would be popped into. Only those in `extra` have their values. */
function popped(extra: PyDict, keywords: Keywords): PyDict {
  return new PyDict(keywords.toReversed(), keywords.map((name) => extra.get(name) ?? None).reverse());
}

function reinserted(extra: PyDict, passed: PyDict): PyDict {
  const dict = new PyDict();
  passed.forEach((name, value) => {
    if (extra.has(strValue(name) ?? name)) dict.set(name, value);
  });
  return dict;
}

function forBuiltin(extra: PyDict, keywords: Keywords): PyDict {
  if (extra.size < keywords.length) return extra;
  const { source } = unpacked;
  if (keywords !== unpacked.keywords || source === undefined) return extra.size > 1 ? popped(extra, keywords) : extra;
  // The dict may have changed since, if a Python function ran in between.
  const isKept = (key: Value | undefined): boolean =>
    key === undefined || source.get(key) === extra.get(strValue(key) ?? key);
  const isIntact = source.size === extra.size && source.keys.every(isKept);
  return isIntact ? sameTable(source) : extra;
}

function forFunction(extra: PyDict, keywords: Keywords, name: string): PyDict {
  if (keywords !== unpacked.keywords)
    return extra.size > 1 && INDIRECT.includes(name) ? reinserted(extra, popped(extra, keywords)) : extra;
  // A keyword that was a `unicode` stays one.
  const { source } = unpacked;
  return source?.keys.some((key) => typeof key === "object") ? reinserted(extra, source) : extra;
}

/** A keyword as an error shows it: one that was a `unicode` has a question mark for each character beyond ASCII. */
export function shownKeyword(name: string, keywords: Keywords): string {
  const keys = keywords === unpacked.keywords ? unpacked.source?.keys : undefined;
  return keys?.some((key) => isUnicode(key) && key.value === name) ? name.replace(/\P{ASCII}/gu, "?") : name;
}

export function prepareKeywords(): void {
  keywordDicts.didUnpack = (keywords, source) => {
    unpacked.keywords = keywords;
    unpacked.source = source;
  };
  keywordDicts.forBuiltin = forBuiltin;
  keywordDicts.forFunction = forFunction;
}
