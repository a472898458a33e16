import { callMethod } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { repr } from "../../runtime/conversions.ts";
import { comparisons, type Member, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { keyError, runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { isEqual } from "../../runtime/operators/compare.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, type PyTuple } from "../../runtime/values.ts";
import { equalityOnly } from "../../types/object/arguments.ts";

export class ContextVariable extends PyObject {
  constructor(
    readonly name: Value,
    readonly fallback: Value | undefined,
  ) {
    super();
  }
}

export class Context extends PyObject {
  readonly values = new PyDict();
  isEntered = false;

  copy(): Context {
    const copy = new Context();
    copy.values.copyFrom(this.values);
    return copy;
  }
}
export const ContextType = nativeType("Context", Context, {
  module: "_contextvars",
  isFinal: true,
  hasWeakReferences: true,
  doc: "The values of context variables.",
});

let current: Context | undefined;

export function currentContext(): Context {
  current ??= new Context();
  return current;
}

function runIn(context: Context, { items }: PyTuple, keywords: PyDict): Value {
  if (items.length === 0) throw typeError("run() missing 1 required positional argument");
  if (context.isEntered) throw runtimeError(`cannot enter context: ${repr(context)} is already entered`);
  const outer = current;
  current = context;
  context.isEntered = true;
  try {
    return callUnpacked(items[0], items.slice(1), keywords);
  } finally {
    context.isEntered = false;
    current = outer;
  }
}

function lookUp(context: Context, key: Value): Value | undefined {
  if (!(key instanceof ContextVariable)) throw typeError(`a ContextVar key was expected, got ${repr(key)}`);
  return context.values.get(key);
}

function snapshot(part: string): Member<Context> {
  return { doc: `The ${part} that the context has now.`, call: (context) => callMethod(context.copy().values, part) };
}

export const contextMethods = methods(ContextType, () => ({
  __new__: {
    signature: "*args, **kwargs",
    create(_cls, args: PyTuple, keywords: PyDict) {
      if (args.items.length > 0 || keywords.size > 0) throw typeError("Context() does not accept any arguments");
      return new Context();
    },
  },
  __hash__: { value: None },
  ...comparisons<Context>((operator, { values }, other) =>
    other instanceof Context ? equalityOnly(operator, () => isEqual(values, other.values)) : NotImplemented,
  ),
  __iter__: { call: (context) => iterate(context.copy().values) },
  __len__: { call: ({ values }) => values.size },
  __getitem__: {
    call(context, key) {
      const value = lookUp(context, key);
      if (value === undefined) throw keyError(key);
      return value;
    },
  },
  __contains__: { call: (context, key) => lookUp(context, key) !== undefined },
  get: {
    signature: "key, default=None, /",
    doc: "The value of a variable, or the default.",
    call: (context, key, fallback) => lookUp(context, key) ?? fallback,
  },
  items: snapshot("items"),
  keys: snapshot("keys"),
  values: snapshot("values"),
  copy: { doc: "A context with the same values.", call: (context) => context.copy() },
  run: { signature: "*args, **kwargs", doc: "Calls a function with this as the current context.", call: runIn },
}));
