/** Matching the arguments of a call to the parameters of a Python function. */
import { unexpectedKeywordError } from "../define/builtin.ts";
import { PyDict } from "../dict.ts";
import { typeError } from "../exceptions/errors.ts";
import type { Keywords, PyObject, Value } from "../object.ts";
import { tupleOf } from "../values.ts";
import type { PyFunction } from "./function.ts";
import { keywordDicts } from "./keyword-dicts.ts";

type Slots = (Value | undefined)[];

export const callErrors = {
  /** The error for a call that does not fit, given the one that 3.13 raises. */
  diagnose: (error: PyObject, _target: PyFunction, _args: readonly Value[], _keywords: Keywords): PyObject => error,
};

/** One value for each parameter, in the order of the code's `variableNames`. */
export function bindArguments(target: PyFunction, args: Value[], keywords: Keywords): Value[] {
  const { positionalCount, keywordOnlyCount, hasVarargs, hasVarkeywords } = target.code.unit;
  const given = args.length - keywords.length;
  const named = positionalCount + keywordOnlyCount;
  if (keywords.length === 0 && given === positionalCount && named === given && !hasVarargs && !hasVarkeywords)
    return args;
  const slots: Slots = [];
  for (let i = 0; i < named; i++) slots.push(i < given && i < positionalCount ? args[i] : undefined);
  if (hasVarargs) slots.push(tupleOf(args.slice(positionalCount, Math.max(given, positionalCount))));
  const extra = hasVarkeywords ? new PyDict() : undefined;
  if (extra !== undefined) slots.push(extra);
  let error = keywords.length > 0 ? placeKeywords(target, slots, extra, args, keywords) : undefined;
  if (extra !== undefined && extra.size > 0) {
    slots[slots.length - 1] = keywordDicts.forFunction(extra, keywords, target.code.unit.name);
  }
  if (given > positionalCount && !hasVarargs) error ??= tooManyPositional(target, slots, given);
  if (error === undefined && fillDefaults(target, slots, given)) return slots;
  throw callErrors.diagnose(error ?? missingArguments(target, slots), target, args, keywords);
}

/** Gives the error, if a keyword has no place. */
function placeKeywords(
  target: PyFunction,
  slots: Slots,
  extra: PyDict | undefined,
  args: Value[],
  keywords: Keywords,
): PyObject | undefined {
  const { positionalOnlyCount, positionalCount, keywordOnlyCount, variableNames } = target.code.unit;
  const named = positionalCount + keywordOnlyCount;
  const first = args.length - keywords.length;
  for (let i = 0; i < keywords.length; i++) {
    const name = keywords[i];
    let place = positionalOnlyCount;
    while (place < named && variableNames[place] !== name) place++;
    if (place < named) {
      if (slots[place] !== undefined)
        return typeError(`${target.qualifiedName}() got multiple values for argument '${name}'`);
      slots[place] = args[first + i];
    } else if (extra !== undefined) extra.set(name, args[first + i]);
    else return unexpectedKeyword(target, name, keywords);
  }
  return undefined;
}

function fillDefaults(target: PyFunction, slots: Slots, given: number): slots is Value[] {
  const { positionalCount, keywordOnlyCount } = target.code.unit;
  let isComplete = true;
  for (let i = Math.min(given, positionalCount); i < positionalCount + keywordOnlyCount; i++) {
    slots[i] ??= target.defaultOf(i);
    if (slots[i] === undefined) isComplete = false;
  }
  return isComplete;
}

function plural(count: number): string {
  return count === 1 ? "" : "s";
}

function unexpectedKeyword(target: PyFunction, name: string, keywords: Keywords): PyObject {
  const { positionalOnlyCount, positionalCount, keywordOnlyCount, variableNames } = target.code.unit;
  const misplaced = variableNames.slice(0, positionalOnlyCount).filter((parameter) => keywords.includes(parameter));
  if (misplaced.length > 0) {
    const names = misplaced.join(", ");
    return typeError(
      `${target.qualifiedName}() got some positional-only arguments passed as keyword arguments: '${names}'`,
    );
  }
  const accepted = variableNames.slice(positionalOnlyCount, positionalCount + keywordOnlyCount);
  return unexpectedKeywordError(target.qualifiedName, name, accepted);
}

function tooManyPositional(target: PyFunction, slots: Slots, given: number): PyObject {
  const { positionalCount, keywordOnlyCount } = target.code.unit;
  const optional = target.defaults?.items.length ?? 0;
  const takes =
    optional > 0
      ? `from ${positionalCount - optional} to ${positionalCount} positional arguments`
      : `${positionalCount} positional argument${plural(positionalCount)}`;
  const byKeyword = slots
    .slice(positionalCount, positionalCount + keywordOnlyCount)
    .filter((slot) => slot !== undefined).length;
  const got =
    byKeyword > 0
      ? `${given} positional argument${plural(given)} (and ${byKeyword} keyword-only argument${plural(byKeyword)}) were`
      : `${given} ${given === 1 ? "was" : "were"}`;
  return typeError(`${target.qualifiedName}() takes ${takes} but ${got} given`);
}

function missingArguments(target: PyFunction, slots: Slots): PyObject {
  const { positionalCount, keywordOnlyCount, variableNames } = target.code.unit;
  const isPositional = slots.indexOf(undefined) < positionalCount;
  const end = isPositional ? positionalCount : positionalCount + keywordOnlyCount;
  const names = variableNames
    .filter((_, place) => place < end && slots[place] === undefined)
    .map((name) => `'${name}'`);
  const list = names.length <= 2 ? names.join(" and ") : `${names.slice(0, -1).join(", ")}, and ${names.at(-1)}`;
  const noun = `${isPositional ? "positional" : "keyword-only"} argument${plural(names.length)}`;
  return typeError(`${target.qualifiedName}() missing ${names.length} required ${noun}: ${list}`);
}
