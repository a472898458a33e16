/** Straight-line code for one call with keywords of one function, which V8 can inline as it does a positional call. */
import type { PyCode } from "../runtime/calls/code.ts";
import { keywordDicts } from "../runtime/calls/keyword-dicts.ts";
import { PyDict } from "../runtime/dict.ts";
import type { Keywords, PyObject, Value } from "../runtime/object.ts";
import { compileAfresh } from "../runtime/own-feedback.ts";
import { tupleOf } from "../runtime/values.ts";

export type Adapter = (target: PyObject, ...args: Value[]) => Value;

const FROM_DEFAULT = -1;

/** Where the parameters get their values. */
interface Plan {
  /** For each named parameter, the index of its argument. */
  readonly sources: readonly number[];
  /** The keywords that go to `**kwargs`. */
  readonly extraNames: Keywords;
}

/** Gives undefined if the call is wrong. */
function planCall({ unit }: PyCode, keywords: Keywords, given: number): Plan | undefined {
  const { positionalOnlyCount, positionalCount, keywordOnlyCount, hasVarargs, hasVarkeywords } = unit;
  const named = unit.variableNames.slice(0, positionalCount + keywordOnlyCount);
  const placeOf = (name: string): number => named.indexOf(name, positionalOnlyCount);
  const filled = Math.min(given, positionalCount);
  const extraNames = keywords.filter((name) => placeOf(name) < 0);
  if ((given > filled && !hasVarargs) || (extraNames.length > 0 && !hasVarkeywords)) return undefined;
  if (keywords.some((name) => placeOf(name) >= 0 && placeOf(name) < filled)) return undefined;
  const sources = named.map((name, place) => {
    const index = place < positionalOnlyCount ? -1 : keywords.indexOf(name);
    return place < filled ? place : index < 0 ? FROM_DEFAULT : given + index;
  });
  return { sources, extraNames };
}

/** One expression for each parameter of the body. No text of the program's goes into them. */
function parameterValues({ unit }: PyCode, plan: Plan, keywords: Keywords, args: readonly string[]): string[] {
  const given = args.length - keywords.length;
  const values = plan.sources.map((source, place) => (source === FROM_DEFAULT ? `d${place}` : args[source]));
  if (unit.hasVarargs) values.push(`tupleOf([${args.slice(0, given).slice(unit.positionalCount)}])`);
  if (unit.hasVarkeywords)
    values.push(`gather([${plan.extraNames.map((name) => args[given + keywords.indexOf(name)])}])`);
  return values;
}

/** The adapter hands any other target to `otherwise`, and so too a call that lacks a default. */
export function makeAdapter(code: PyCode, keywords: Keywords, count: number, otherwise: Adapter): Adapter {
  const plan = planCall(code, keywords, count - keywords.length);
  if (plan === undefined) return otherwise;
  const { positionalCount, keywordOnlyCount, hasVarargs, hasVarkeywords, name } = code.unit;
  const args = Array.from({ length: count }, (_, index) => `a${index}`);
  const defaulted = [...plan.sources.keys()].filter((place) => plan.sources[place] === FROM_DEFAULT);
  const defaultOf = (place: number): string =>
    place < positionalCount ? `defaultAt[${place}]` : `defaultOf(${place})`;
  const tests = ["f.code===code", ...defaulted.map((place) => `(d${place}=f.${defaultOf(place)})!==void 0`)];
  const values = parameterValues(code, plan, keywords, args);
  const isPositional = keywordOnlyCount === 0 && !hasVarargs && !hasVarkeywords;
  const call = isPositional ? `f.call(${values})` : `code.link(f.globals).body.call(${["f", ...values]})`;
  const gather = (extras: Value[]): PyDict =>
    extras.length === 0 ? new PyDict() : keywordDicts.forFunction(new PyDict(plan.extraNames, extras), keywords, name);
  const declared = defaulted.map((place) => `var d${place};`).join("");
  const parameters = ["f", ...args];
  const source = `return function(${parameters}){${declared}return ${tests.join("&&")}?${call}:otherwise(${parameters})}`;
  return compileAfresh(["code", "otherwise", "tupleOf", "gather"], source)(code, otherwise, tupleOf, gather);
}
