import { getAttribute } from "../../runtime/attributes/get.ts";
import { instanceDict, ownNames, replaceInstanceDict } from "../../runtime/attributes/storage.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { repr, str } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { FutureWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { None, PyTuple, TupleType, tupleOf } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";
import { reduction } from "../../types/object/reduction.ts";
import { guardedRepr } from "../../types/repr-guard.ts";
import { argumentTexts } from "../arguments.ts";

export class Partial extends PyObject {
  constructor(
    public target: Value,
    public leading: PyTuple,
    public keywords: PyDict,
  ) {
    super();
  }

  override call(...args: Value[]): Value {
    const { items } = this.leading;
    if (items.length === 1 && this.keywords.size === 0) return callee(this.target).call(items[0], ...args);
    return callPartial(this, args, undefined);
  }
}
export const PartialType = nativeType("partial", Partial, {
  module: "functools",
  hasDict: true,
  hasWeakReferences: true,
  doc: "A function with some of its arguments already given.",
});

function merged(first: PyDict, second: PyDict): PyDict {
  const both = new PyDict().copyFrom(first);
  second.forEach((key, value) => {
    both.set(key, value);
  });
  return both;
}

function callPartial(self: Partial, args: readonly Value[], keywords: PyDict | undefined): Value {
  const allKeywords = keywords === undefined || keywords.size === 0 ? self.keywords : merged(self.keywords, keywords);
  return callUnpacked(self.target, self.leading.items.concat(args), allKeywords);
}

function hasAttributes(self: Partial): boolean {
  return self.dict !== undefined || ownNames(self).length > 0;
}

/** A partial of a partial calls the innermost function directly, unless that would lose something. */
function isPlainPartial(value: Value): value is Partial {
  return (
    value instanceof Partial &&
    value.type.lookup("__call__") === PartialType.lookup("__call__") &&
    !hasAttributes(value)
  );
}

function createPartial(cls: PyType, target: Value, args: PyTuple, keywords: PyDict): Value {
  if (!isCallable(target)) throw typeError("the first argument must be callable");
  const layout = classFor(cls, Partial);
  if (!isPlainPartial(target)) return new layout(target, args, keywords);
  return new layout(target.target, tupleOf(target.leading.items.concat(args.items)), merged(target.keywords, keywords));
}

function restore(self: Partial, state: Value): Value {
  if (!(state instanceof PyTuple) || state.items.length !== 4) throw typeError("invalid partial state");
  const [target, args, keywords, namespace] = state.items;
  const isDictOrNone = (value: Value): boolean => value === None || value instanceof PyDict;
  if (!isCallable(target) || !(args instanceof PyTuple) || !isDictOrNone(keywords) || !isDictOrNone(namespace)) {
    throw typeError("invalid partial state");
  }
  self.target = target;
  self.leading = args.type === TupleType ? args : tupleOf(collect(args));
  if (!(keywords instanceof PyDict)) self.keywords = new PyDict();
  else self.keywords = keywords.type === DictType ? keywords : new PyDict().copyFrom(keywords);
  if (namespace instanceof PyDict) replaceInstanceDict(self, namespace);
  else if (hasAttributes(self)) replaceInstanceDict(self, new PyDict());
  return None;
}

function describe(self: Partial): string {
  const name = `${str(getAttribute(self.type, "__module__"))}.${self.type.qualifiedName}`;
  const { target } = self;
  const args = argumentTexts(self.leading.items, self.keywords);
  return `${name}(${[repr(target), ...args].join(", ")})`;
}

const BINDING_WARNING =
  "functools.partial will be a method descriptor in future Python versions; " +
  "wrap it in staticmethod() if you want to preserve the old behavior";

export const partialMethods = methods(PartialType, () => ({
  __new__: {
    signature: "func, /, *args, **keywords",
    arityError: () => "type 'partial' takes at least one argument",
    create: createPartial,
  },
  __call__: { call: (self, args: PyTuple, keywords: PyDict) => callPartial(self, args.items, keywords) },
  __get__: {
    call(self, instance) {
      if (instance !== None) interpreter.services.warn(FutureWarningType, BINDING_WARNING);
      return self;
    },
  },
  __repr__: { call: (self) => guardedRepr(self, "...", () => describe(self)) },
  __reduce__: {
    doc: "How to make the function again.",
    call(self) {
      const namespace = hasAttributes(self) ? instanceDict(self) : None;
      return reduction(self.type, [self.target], new PyTuple([self.target, self.leading, self.keywords, namespace]));
    },
  },
  __setstate__: { signature: "state, /", doc: "Replaces the function and its arguments.", call: restore },
  __class_getitem__: classGetItem,
  __dict__: nativeDict,
  func: { isMember: true, doc: "The function to call.", get: (self) => self.target },
  args: { isMember: true, doc: "The positional arguments that go first.", get: (self) => self.leading },
  keywords: { isMember: true, doc: "The keyword arguments that a call may override.", get: (self) => self.keywords },
}));
