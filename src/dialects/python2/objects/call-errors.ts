/** What 2.7 says about a call with the wrong arguments. */

import { findAttribute } from "../../../runtime/attributes/get.ts";
import { PyFunction } from "../../../runtime/calls/function.ts";
import { str } from "../../../runtime/conversions.ts";
import type { Builtin } from "../../../runtime/define/builtin.ts";
import { BuiltinCallable } from "../../../runtime/define/builtin-function.ts";
import { TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Keywords, PyObject, Value } from "../../../runtime/object.ts";
import { PyMethod } from "../../../runtime/special.ts";
import { typeName } from "../../../runtime/values.ts";
import { shownKeyword } from "../containers/keywords.ts";
import { verbatimError } from "../wording.ts";
import { BUILTIN_MODULE } from "./names.ts";
import { isOldClass, isOldInstance } from "./old-classes.ts";

/** How errors about a call name its target: "f()", "Point constructor", "int object". */
export function describeCallable(target: Value): string {
  if (target instanceof PyMethod) {
    const inner = describeCallable(target.target);
    return inner.endsWith("()") ? inner : `${inner.slice(0, inner.lastIndexOf(" "))}()`;
  }
  if (target instanceof PyFunction || target instanceof BuiltinCallable)
    return `${str(findAttribute(target, "__name__") ?? "?")}()`;
  if (isOldClass(target)) return `${target.name} constructor`;
  return isOldInstance(target) ? `${target.type.name} instance` : `${typeName(target)} object`;
}

function takes(bound: string, expected: number, given: number): string {
  return `takes ${bound} ${expected} argument${expected === 1 ? "" : "s"} (${given} given)`;
}

function complaintAbout(target: PyFunction, total: number, keywords: Keywords): string {
  const { positionalCount, hasVarargs, hasVarkeywords, variableNames } = target.code.unit;
  if (positionalCount === 0 && !hasVarargs && !hasVarkeywords) return `takes no arguments (${total} given)`;
  const given = total - keywords.length;
  const optional = target.defaults?.items.length ?? 0;
  if (given > positionalCount && !hasVarargs)
    return takes(optional > 0 ? "at most" : "exactly", positionalCount, total);
  const parameters = variableNames.slice(0, positionalCount);
  const filled = new Set(parameters.slice(0, given));
  for (const name of keywords) {
    if (filled.has(name)) return `got multiple values for keyword argument '${name}'`;
    if (parameters.includes(name)) filled.add(name);
    else if (!hasVarkeywords) return `got an unexpected keyword argument '${shownKeyword(name, keywords)}'`;
  }
  return takes(hasVarargs || optional > 0 ? "at least" : "exactly", positionalCount - optional, filled.size);
}

export function diagnoseCall(
  _error: PyObject,
  target: PyFunction,
  args: readonly Value[],
  keywords: Keywords,
): PyObject {
  return verbatimError(TypeErrorType, `${target.code.unit.name}() ${complaintAbout(target, args.length, keywords)}`);
}

/** The builtins that only count their arguments, where the others parse them by a format. */
const COUNTING = new Set(
  `apply cmp coerce delattr dir divmod eval filter getattr hasattr input isinstance issubclass iter max min next pow
  range raw_input reduce setattr sum vars classmethod staticmethod instancemethod dict set frozenset slice reversed
  dict.get dict.setdefault dict.pop dict.fromkeys dict.update generator.throw
  math.atan2 math.copysign math.fmod math.hypot math.log math.pow Random.seed
  _functools.reduce _heapq.heappush _heapq.heappushpop _heapq.heapreplace _struct.unpack _weakref.proxy cStringIO.StringIO
  cycle dropwhile takewhile ifilter ifilterfalse islice starmap SRE_Match.start SRE_Match.end
  SRE_Match.span`.split(/\s+/),
);

export function wrongCount(
  { name, qualifiedName, style }: Builtin,
  bound: string,
  expected: number,
  given: number,
): string {
  const counted = `expected ${bound}${expected} arguments, got ${given}`;
  if (style === "slot") return expected > 1 || bound !== "" ? ` ${counted}` : counted;
  if (COUNTING.has(qualifiedName.replace(`${BUILTIN_MODULE}.`, ""))) return `${name} ${counted}`;
  return `${name}() ${takes(bound.trim() || "exactly", expected, given)}`;
}
