import type { PyDict } from "../dict.ts";
import { typeError } from "../exceptions/errors.ts";
import { NO_KEYWORDS, type PyObject, type Value } from "../object.ts";
import { callee } from "../special.ts";
import { strValue } from "../values.ts";
import { keywordDicts } from "./keyword-dicts.ts";

const FEW_ARGUMENTS = 8;

/** V8 spreads an array several times more slowly than it passes its items one by one. */
function callWithFew(target: PyObject, args: readonly Value[]): Value {
  switch (args.length) {
    case 0:
      return target.call();
    case 1:
      return target.call(args[0]);
    case 2:
      return target.call(args[0], args[1]);
    case 3:
      return target.call(args[0], args[1], args[2]);
    case 4:
      return target.call(args[0], args[1], args[2], args[3]);
    default:
      return target.call(...args);
  }
}

/** `target(*args, **kwargs)`. */
export function callUnpacked(target: Value, args: readonly Value[], kwargs?: PyDict): Value {
  const hasKeywords = kwargs !== undefined && kwargs.size > 0;
  if (!hasKeywords && args.length <= FEW_ARGUMENTS) return callWithFew(callee(target), args);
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
