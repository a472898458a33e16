/** Methods of a subclass's instance go through its own `__getitem__` and `__setitem__`, as they do in CPython. */

import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, lengthOf, repr } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, type Member, methods } from "../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { keyError, runtimeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect, forEach, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { type Comparison, sameOrEqual } from "../../runtime/operators/compare.ts";
import { getItem, setItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { None, NotImplemented, PyList, PyTuple, typeOf } from "../../runtime/values.ts";
import { copyDict } from "../../types/dict/update.ts";
import { equalityOnly } from "../../types/object/arguments.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";
import { reduction } from "../../types/object/reduction.ts";
import { sizeMember, WORD } from "../../types/object/sizes.ts";
import { guardedRepr } from "../../types/repr-guard.ts";
import { sizeOfDict } from "../../types/sizes.ts";
import { OrderedDict, OrderedDictType } from "./ordered-dict.ts";
import { OrderedItems, OrderedIterator, OrderedKeys, OrderedValues } from "./ordered-views.ts";

function addPairs(target: Value, pairs: Value): void {
  forEach(pairs, (pair) => {
    const parts = iterate(pair);
    const key = parts.next();
    if (key === undefined) throw valueError("need more than 0 values to unpack");
    const value = parts.next();
    if (value === undefined) throw valueError("need more than 1 value to unpack");
    if (parts.next() !== undefined) throw valueError("too many values to unpack (expected 2)");
    setItem(target, key, value);
  });
}

function addAll(target: Value, source: Value): Value {
  const keys = typeOf(source) === DictType ? undefined : findAttribute(source, "keys");
  if (keys !== undefined) forEach(callee(keys).call(), (key) => setItem(target, key, getItem(source, key)));
  else {
    const items = findAttribute(source, "items");
    addPairs(target, items === undefined ? source : new PyList(collect(callee(items).call())));
  }
  return target;
}

function updating(complain: (given: number) => string): Member<OrderedDict> {
  return {
    signature: "other=(), /, **kwargs",
    doc: "Adds the entries of a mapping or of an iterable of pairs, and then the keywords.",
    arityError: complain,
    call(dict, source: Value | undefined, keywords: PyDict) {
      if (source !== undefined) addAll(dict, source);
      if (keywords.size > 0) addAll(dict, keywords);
      return None;
    },
  };
}

function union(model: OrderedDict, left: Value, right: Value): Value {
  return left instanceof PyDict && right instanceof PyDict ? addAll(model.type.call(left), right) : NotImplemented;
}

function haveSameOrder(left: OrderedDict, right: OrderedDict): boolean {
  const rightKeys = new OrderedIterator(right, "keys", false);
  for (let link = left.order.end.later; link !== left.order.end; link = link.later) {
    const { version } = left.order;
    const key = rightKeys.next();
    if (key === undefined || !sameOrEqual(link.key, key)) return false;
    if (left.order.version !== version) throw runtimeError("OrderedDict mutated during iteration");
  }
  return rightKeys.next() === undefined;
}

function compareOrdered(operator: Comparison, dict: OrderedDict, other: Value): Value {
  if (!(other instanceof PyDict)) return NotImplemented;
  const hasSameEntries = (): boolean => callMethod(DictType, "__eq__", dict, other) === true;
  return equalityOnly(
    operator,
    () => hasSameEntries() && (!(other instanceof OrderedDict) || haveSameOrder(dict, other)),
  );
}

function take(dict: OrderedDict, key: Value, fallback?: Value): Value {
  const value = dict.remove(key) ?? fallback;
  if (value === undefined) throw keyError(key);
  return value;
}

function popItem(dict: OrderedDict, last: Value): Value {
  const { end } = dict.order;
  const link = isTrue(last) ? end.earlier : end.later;
  if (link === end) throw keyError("dictionary is empty");
  return new PyTuple([link.key, take(dict, link.key)]);
}

function moveToEnd(dict: OrderedDict, key: Value, last: Value): Value {
  const toLast = isTrue(last);
  const link = dict.order.size === 0 ? undefined : dict.order.find(key);
  if (link === undefined) throw keyError(key);
  dict.order.move(link, toLast);
  return None;
}

function setDefault(dict: OrderedDict, key: Value, fallback: Value): Value {
  if (dict.slotContains(key)) return dict.slotGetItem(key);
  dict.slotSetItem(key, fallback);
  return fallback;
}

function copyOrdered(dict: OrderedDict): Value {
  const copy = dict.type.call();
  forEach(new OrderedIterator(dict, "keys", false), (key) => setItem(copy, key, dict.slotGetItem(key)));
  return copy;
}

function describe(dict: OrderedDict): string {
  if (lengthOf(dict) === 0) return `${dict.type.name}()`;
  return guardedRepr(dict, "...", () => `${dict.type.name}(${repr(copyDict(dict))})`);
}

export const orderedDictMethods = methods(OrderedDictType, () => ({
  __init__: updating((given) => `expected at most 1 arguments, got ${given}`),
  __repr__: { call: describe },
  __hash__: { value: None },
  ...comparisons(compareOrdered),
  __iter__: { call: (dict) => new OrderedIterator(dict, "keys", false) },
  __reversed__: {
    doc: "An iterator over the keys from last to first.",
    call: (dict) => new OrderedIterator(dict, "keys", true),
  },
  __setitem__: {
    call(dict, key, value) {
      dict.assign(key, value);
      return None;
    },
  },
  __delitem__: {
    call(dict, key) {
      take(dict, key);
      return None;
    },
  },
  __or__: { call: (dict, other) => union(dict, dict, other) },
  __ror__: { call: (dict, other) => union(dict, other, dict) },
  __ior__: { call: addAll },
  // Besides the dict, CPython keeps a pointer for each bucket and a node of four words for each key.
  __sizeof__: sizeMember((dict) => sizeOfDict(dict) + (dict.size && WORD * (dict.bucketCount + 4 * dict.size))),
  __reduce__: {
    doc: "How to make the dict again.",
    call: (dict) =>
      reduction(dict.type, [], callMethod(dict, "__getstate__"), None, iterate(callMethod(dict, "items"))),
  },
  __dict__: nativeDict,
  fromkeys: {
    signature: "iterable, value=None",
    doc: "A new ordered dict in which each key of an iterable has the same value.",
    classCall(cls, keys, value) {
      const dict = cls.call();
      forEach(keys, (key) => setItem(dict, key, value));
      return dict;
    },
  },
  keys: { doc: "A live view of the keys.", call: (dict) => new OrderedKeys(dict) },
  values: { doc: "A live view of the values.", call: (dict) => new OrderedValues(dict) },
  items: { doc: "A live view of the pairs of key and value.", call: (dict) => new OrderedItems(dict) },
  update: updating((given) => `update() takes at most 1 positional argument (${given} given)`),
  setdefault: {
    signature: "key, default=None",
    doc: "The value of a key, which is set to the default if missing.",
    call: setDefault,
  },
  pop: { signature: "key, default=?", doc: "Removes a key and returns its value, or else the default.", call: take },
  popitem: { signature: "last=True", doc: "Removes and returns the last pair, or the first.", call: popItem },
  move_to_end: { signature: "key, last=True", doc: "Makes a key the last, or the first.", call: moveToEnd },
  copy: { doc: "A shallow copy.", call: copyOrdered },
  clear: {
    doc: "Removes every entry.",
    call(dict) {
      dict.clear();
      dict.order.clear();
      return None;
    },
  },
}));

export const orderedDictSlots = fastSlots(OrderedDictType, {
  slotLength() {
    return this.size;
  },
  slotContains(key) {
    return this.has(key);
  },
  slotGetItem(key) {
    const value = this.get(key);
    if (value === undefined) throw keyError(key);
    return value;
  },
  slotSetItem(key, value) {
    this.assign(key, value);
  },
});
