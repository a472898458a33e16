import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { repr, str } from "../../runtime/conversions.ts";
import { fastSlots, type Member, methods } from "../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { DictSubclass } from "../../runtime/dict-subclass.ts";
import { keyError, typeError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, type PyTuple } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { reduction } from "../../types/object/reduction.ts";
import { guardedRepr } from "../../types/repr-guard.ts";

class DefaultDict extends DictSubclass {
  factory: Value = None;
}
export const DefaultDictType = nativeType("defaultdict", DefaultDict, {
  base: DictType,
  module: "collections",
  doc: "A dict that calls default_factory to make the value of a missing key. Other arguments are as for dict.",
});

function supplyMissing(dict: DefaultDict, key: Value): Value {
  if (dict.factory === None) throw keyError(key);
  const value = callee(dict.factory).call();
  dict.slotSetItem(key, value);
  return value;
}

function initialise(dict: DefaultDict, { items }: PyTuple, keywords: PyDict): Value {
  const factory = items[0] ?? None;
  if (factory !== None && !isCallable(factory)) throw typeError("first argument must be callable or None");
  dict.factory = factory;
  if (items.length <= 1 && keywords.size === 0) return None;
  return callUnpacked(getAttribute(DictType, "__init__"), [dict, ...items.slice(1)], keywords);
}

function describe(dict: DefaultDict): string {
  const contents = str(callMethod(DictType, "__repr__", dict));
  const { factory } = dict;
  // A factory that is a method of this very dict would show the dict again.
  const factoryText = typeof factory === "object" ? guardedRepr(factory, "...", () => repr(factory)) : repr(factory);
  return `${dict.type.name}(${factoryText}, ${contents})`;
}

function union(model: DefaultDict, left: Value, right: Value): Value {
  if (!(left instanceof PyDict) || !(right instanceof PyDict)) return NotImplemented;
  const result = model.type.call(model.factory, left);
  callMethod(DictType, "update", result, right);
  return result;
}

const copy: Member<DefaultDict> = { doc: "A shallow copy.", call: (dict) => dict.type.call(dict.factory, dict) };

export const defaultDictMethods = methods(DefaultDictType, () => ({
  __init__: { call: initialise },
  __missing__: {
    signature: "key, /",
    doc: "Makes, stores and returns the value of a missing key.",
    call: supplyMissing,
  },
  __repr__: { call: describe },
  __or__: { call: (dict, other) => union(dict, dict, other) },
  __ror__: { call: (dict, other) => union(dict, other, dict) },
  copy,
  __copy__: copy,
  __reduce__: {
    doc: "How to make the dict again.",
    call: (dict) =>
      reduction(dict.type, dict.factory === None ? [] : [dict.factory], None, None, iterate(callMethod(dict, "items"))),
  },
  __class_getitem__: classGetItem,
  default_factory: {
    isMember: true,
    doc: "What makes the value of a missing key, or None.",
    get: (dict) => dict.factory,
    set(dict, factory) {
      dict.factory = factory ?? None;
    },
  },
}));

export const defaultDictSlots = fastSlots(DefaultDictType, {
  slotGetItem(key) {
    return this.get(key) ?? supplyMissing(this, key);
  },
  slotSetItem(key, value) {
    this.set(key, value);
  },
  slotContains(key) {
    return this.has(key);
  },
});
