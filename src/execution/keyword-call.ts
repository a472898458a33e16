import type { PyCode } from "../runtime/calls/code.ts";
import { checkInitResult, plainInitialiser } from "../runtime/calls/construct.ts";
import { PyFunction } from "../runtime/calls/function.ts";
import type { Keywords, PyObject, Value } from "../runtime/object.ts";
import { PyType } from "../runtime/type.ts";

const FROM_DEFAULT = -1;
const FEW_PARAMETERS = 3;

/** A call site with keywords. It remembers where each parameter of the function that it last called gets its value. */
export class KeywordCall {
  private code: PyCode | undefined = undefined;
  private argumentCount = 0;
  /** For each parameter, the index of its argument. Undefined if the call is not that simple. */
  private sources: number[] | undefined = undefined;

  constructor(private readonly keywords: Keywords) {}

  call(target: PyObject, ...args: Value[]): Value {
    if (target instanceof PyFunction) return this.callFunction(target, args);
    const initialiser = target instanceof PyType ? plainInitialiser(target) : undefined;
    if (!(target instanceof PyType) || initialiser === undefined) return target.callWith(args, this.keywords);
    const instance = new target.instanceClass();
    checkInitResult(this.callFunction(initialiser, [instance, ...args]));
    return instance;
  }

  private callFunction(target: PyFunction, args: Value[]): Value {
    const { code } = target;
    if (code !== this.code || args.length !== this.argumentCount) this.plan(code, args.length);
    const { sources } = this;
    if (sources === undefined) return target.callWith(args, this.keywords);
    if (sources.length <= FEW_PARAMETERS && code.unit.keywordOnlyCount === 0) {
      return this.callWithFew(target, args, sources);
    }
    const ordered = new Array<Value>(sources.length);
    for (let place = 0; place < sources.length; place++) {
      const value = sources[place] === FROM_DEFAULT ? target.defaultOf(place) : args[sources[place]];
      if (value === undefined) return target.callWith(args, this.keywords);
      ordered[place] = value;
    }
    return code.link(target.globals).body.apply(target, ordered);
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

  private plan(code: PyCode, argumentCount: number): void {
    const { positionalOnlyCount, positionalCount, keywordOnlyCount, hasVarargs, hasVarkeywords } = code.unit;
    const given = argumentCount - this.keywords.length;
    const sources = code.unit.variableNames.slice(0, positionalCount + keywordOnlyCount).map((name, place) => {
      if (place < given && place < positionalCount) return place;
      const index = place < positionalOnlyCount ? -1 : this.keywords.indexOf(name);
      return index < 0 ? FROM_DEFAULT : given + index;
    });
    const usesEveryArgument = sources.filter((source) => source !== FROM_DEFAULT).length === argumentCount;
    this.code = code;
    this.argumentCount = argumentCount;
    this.sources = usesEveryArgument && !hasVarargs && !hasVarkeywords ? sources : undefined;
  }
}
