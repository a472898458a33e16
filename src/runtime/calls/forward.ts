import type { PyDict } from "../dict.ts";
import { typeError } from "../exceptions/errors.ts";
import { NO_KEYWORDS, type Value } from "../object.ts";
import { callee } from "../special.ts";
import { strValue } from "../values.ts";
import { keywordDicts } from "./keyword-dicts.ts";

const FEW_ARGUMENTS = 8;

/** `target(*args, **kwargs)`. */
export function callUnpacked(target: Value, args: readonly Value[], kwargs?: PyDict): Value {
  const hasKeywords = kwargs !== undefined && kwargs.size > 0;
  if (!hasKeywords && args.length <= FEW_ARGUMENTS) return callee(target).call(...args);
  const values = args.slice();
  if (!hasKeywords) return callee(target).callWith(values, NO_KEYWORDS);
  const keywords: string[] = [];
  kwargs.forEach((key, value) => {
    const name = strValue(key);
    if (name === undefined) throw typeError("keywords must be strings");
    keywords.push(name);
    values.push(value);
  });
  keywordDicts.didUnpack(keywords, kwargs);
  return callee(target).callWith(values, keywords);
}
