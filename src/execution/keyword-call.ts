import { optimisations } from "../compiler/optimisations.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import { checkInitResult, plainInitialiser } from "../runtime/calls/construct.ts";
import { PyFunction } from "../runtime/calls/function.ts";
import { keywordDicts } from "../runtime/calls/keyword-dicts.ts";
import { DictType, dictOrder, PyDict } from "../runtime/dict.ts";
import type { Keywords, PyObject, Value } from "../runtime/object.ts";
import { PyType } from "../runtime/type.ts";
import { tupleOf } from "../runtime/values.ts";
import { copyItems, newItems } from "../types/sequence/arrays.ts";

const FROM_DEFAULT = -1;
const FEW_PARAMETERS = 3;

/** Where the parameters of one function get their values in one call. */
interface Plan {
  /** For each named parameter, the index of its argument. */
  readonly sources: readonly number[];
  /** The keywords that go to `**kwargs`, and the indexes of their arguments. */
  readonly extraNames: Keywords;
  readonly extraSources: readonly number[];
  /** Whether the function has only a few parameters, all of which can be positional. */
  readonly isShort: boolean;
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
  const isShort = named.length <= FEW_PARAMETERS && keywordOnlyCount === 0 && !hasVarargs && !hasVarkeywords;
  return { sources, extraNames, extraSources: extraNames.map((name) => given + keywords.indexOf(name)), isShort };
}

/** A call site with keywords. It remembers the plan for the function that it last called. */
export class KeywordCall {
  private code: PyCode | undefined = undefined;
  private argumentCount = 0;
  private plan: Plan | undefined = undefined;

  constructor(private readonly keywords: Keywords) {}

  call(target: PyObject, ...args: Value[]): Value {
    if (!optimisations.areOn) return target.callWith(args, this.keywords);
    if (target instanceof PyFunction) return this.callFunction(target, args);
    return target instanceof PyType ? this.callClass(target, args) : target.callWith(args, this.keywords);
  }

  private callClass(target: PyType, args: Value[]): Value {
    const { keywords } = this;
    if (target === DictType && args.length === keywords.length && dictOrder.of === undefined)
      return new PyDict(keywords, args);
    const initialiser = plainInitialiser(target);
    if (initialiser === undefined) return target.callWith(args, keywords);
    const instance = new target.instanceClass();
    const withSelf = newItems(args.length + 1);
    withSelf[0] = instance;
    for (let i = 0; i < args.length; i++) withSelf[i + 1] = args[i];
    checkInitResult(this.callFunction(initialiser, withSelf));
    return instance;
  }

  private callFunction(target: PyFunction, args: Value[]): Value {
    if (target.code !== this.code || args.length !== this.argumentCount) {
      this.code = target.code;
      this.argumentCount = args.length;
      this.plan = planCall(target.code, this.keywords, args.length - this.keywords.length);
    }
    const { plan } = this;
    if (plan === undefined) return target.callWith(args, this.keywords);
    return plan.isShort ? this.callWithFew(target, args, plan.sources) : this.callWithMany(target, args, plan);
  }

  /** Needs no array, and lets V8 inline the function. */
  private callWithFew(target: PyFunction, args: Value[], sources: readonly number[]): Value {
    const pick = (place: number): Value | undefined =>
      sources[place] === FROM_DEFAULT ? target.defaultAt[place] : args[sources[place]];
    const first = pick(0);
    const second = sources.length > 1 ? pick(1) : first;
    const third = sources.length > 2 ? pick(2) : first;
    if (first === undefined || second === undefined || third === undefined) return target.callWith(args, this.keywords);
    if (sources.length === FEW_PARAMETERS) return target.call(first, second, third);
    return sources.length === 1 ? target.call(first) : target.call(first, second);
  }

  private callWithMany(target: PyFunction, args: Value[], plan: Plan): Value {
    const { code } = target;
    const { positionalCount, hasVarargs, hasVarkeywords, name } = code.unit;
    const { sources } = plan;
    const ordered = newItems(sources.length + (hasVarargs ? 1 : 0) + (hasVarkeywords ? 1 : 0));
    for (let place = 0; place < sources.length; place++) {
      const value = sources[place] === FROM_DEFAULT ? target.defaultOf(place) : args[sources[place]];
      if (value === undefined) return target.callWith(args, this.keywords);
      ordered[place] = value;
    }
    if (hasVarargs)
      ordered[sources.length] = tupleOf(copyItems(args, positionalCount, args.length - this.keywords.length));
    if (hasVarkeywords) ordered[ordered.length - 1] = this.extraKeywords(args, plan, name);
    return code.link(target.globals).body.apply(target, ordered);
  }

  private extraKeywords(args: readonly Value[], { extraNames, extraSources }: Plan, functionName: string): PyDict {
    if (extraNames.length === 0) return new PyDict();
    const values = newItems(extraSources.length);
    for (let i = 0; i < values.length; i++) values[i] = args[extraSources[i]];
    return keywordDicts.forFunction(new PyDict(extraNames, values), this.keywords, functionName);
  }
}
