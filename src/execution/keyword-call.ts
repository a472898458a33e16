import { optimisations } from "../compiler/optimisations.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import { checkInitResult, plainInitialiser } from "../runtime/calls/construct.ts";
import { PyFunction } from "../runtime/calls/function.ts";
import { DictType, dictOrder, PyDict } from "../runtime/dict.ts";
import type { Keywords, PyObject, Value } from "../runtime/object.ts";
import { PyType } from "../runtime/type.ts";
import { type Adapter, makeAdapter } from "./keyword-adapter.ts";

/** An adapter costs about as much as this many calls without one. */
const CALLS_BEFORE_ADAPTING = 100;
const MAX_ADAPTERS = 8;

/** Calls with one count of arguments. It gains an adapter for each function that it calls often. */
class AdaptingCall {
  call: Adapter;
  private readonly adapted = new Set<PyCode>();
  private unadaptedCalls = 0;

  constructor(private readonly keywords: Keywords) {
    this.call = (target, ...args) => this.callInFull(target, args);
  }

  private callInFull(target: PyObject, args: Value[]): Value {
    const { keywords, adapted } = this;
    if (target instanceof PyFunction && ++this.unadaptedCalls > CALLS_BEFORE_ADAPTING && adapted.size < MAX_ADAPTERS) {
      if (!adapted.has(target.code)) this.call = makeAdapter(target.code, keywords, args.length, this.call);
      adapted.add(target.code);
      this.unadaptedCalls = 0;
    }
    return target.callWith(args, keywords);
  }
}

/** A call site with keywords. */
export class KeywordCall {
  /** Compiled code calls this itself for a Python function. */
  readonly direct: AdaptingCall;
  private readonly initialising: AdaptingCall;

  constructor(private readonly keywords: Keywords) {
    this.direct = new AdaptingCall(keywords);
    this.initialising = new AdaptingCall(keywords);
  }

  call(target: PyObject, ...args: Value[]): Value {
    if (!optimisations.areOn) return target.callWith(args, this.keywords);
    return target instanceof PyType ? this.callClass(target, ...args) : this.callOther(target, ...args);
  }

  private callClass(target: PyType, ...args: Value[]): Value {
    const initialiser = plainInitialiser(target);
    if (initialiser === undefined) return this.callOther(target, ...args);
    const instance = new target.instanceClass();
    checkInitResult(this.initialising.call(initialiser, instance, ...args));
    return instance;
  }

  private callOther(target: PyObject, ...args: Value[]): Value {
    const { keywords } = this;
    const isDisplay = target === DictType && args.length === keywords.length && dictOrder.of === undefined;
    return isDisplay ? new PyDict(keywords, args) : target.callWith(args, keywords);
  }
}
