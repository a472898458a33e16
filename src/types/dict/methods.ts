import { comparisons, fastSlots, methods } from "../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { keyError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { offerToSubclasses } from "../../runtime/operators/slots.ts";
import { classFor } from "../../runtime/type.ts";
import { None, NotImplemented, PyTuple } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { KeyIterator, ReversedKeyIterator } from "./iterators.ts";
import { areDictsEqual, dictText, fromKeys, getDictItem, missingItem } from "./operations.ts";
import { copyDict, mergeMapping, updateDict } from "./update.ts";
import { ItemsView, KeysView, ValuesView } from "./views.ts";

function update(dict: PyDict, source: Value | undefined, keywords: PyDict): Value {
  if (source !== undefined) updateDict(dict, source);
  mergeMapping(dict, keywords);
  return None;
}

function joinDicts(left: Value, right: Value): Value {
  if (!(left instanceof PyDict && right instanceof PyDict)) return NotImplemented;
  const joined = copyDict(left);
  updateDict(joined, right);
  return joined;
}

export const dictMethods = methods(DictType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyDict))() },
  __init__: { signature: "source=(), /, **kwargs", call: update },
  __repr__: { call: dictText },
  __hash__: { value: None },
  ...comparisons<PyDict>((operator, dict, other) => {
    if (!(other instanceof PyDict) || (operator !== EQUAL && operator !== NOT_EQUAL)) return NotImplemented;
    return areDictsEqual(dict, other) === (operator === EQUAL);
  }),
  __iter__: { call: (dict) => new KeyIterator(dict) },
  __reversed__: {
    signature: "",
    doc: "An iterator over the keys, from the newest to the oldest.",
    call: (dict) => new ReversedKeyIterator(dict, -1),
  },
  __len__: { call: (dict) => dict.size },
  __contains__: { isPlainMethod: true, call: (dict, key) => dict.has(key) },
  __getitem__: { isPlainMethod: true, call: getDictItem },
  __setitem__: {
    call(dict, key, value) {
      dict.set(key, value);
      return None;
    },
  },
  __delitem__: {
    call(dict, key) {
      if (dict.delete(key) === undefined) throw keyError(key);
      return None;
    },
  },
  __or__: { call: joinDicts },
  __ror__: { call: (dict, other) => joinDicts(other, dict) },
  __ior__: {
    call(dict, other) {
      updateDict(dict, other);
      return dict;
    },
  },
  __class_getitem__: classGetItem,
  get: {
    signature: "key, default=None, /",
    doc: "The value of a key, or the default if it is not there.",
    call: (dict, key, fallback) => dict.get(key) ?? fallback,
  },
  setdefault: {
    signature: "key, default=None, /",
    doc: "The value of a key, which is first set to the default if it is not there.",
    call: (dict, key, fallback) => dict.setDefault(key, fallback),
  },
  pop: {
    signature: "key, default=?, /",
    doc: "Removes a key and returns its value. If it is not there, returns the default or else raises KeyError.",
    call(dict, key, fallback?: Value) {
      // An empty dict does not even hash the key.
      const value = (dict.size === 0 ? undefined : dict.delete(key)) ?? fallback;
      if (value === undefined) throw keyError(key);
      return value;
    },
  },
  popitem: {
    signature: "",
    doc: "Removes the newest entry and returns it as (key, value). Raises KeyError if there is none.",
    call(dict) {
      const pair = dict.removeLast();
      if (pair === undefined) throw keyError("popitem(): dictionary is empty");
      return new PyTuple(pair);
    },
  },
  keys: { signature: "", doc: "A live, set-like view of the keys.", call: (dict) => new KeysView(dict) },
  values: { signature: "", doc: "A live view of the values.", call: (dict) => new ValuesView(dict) },
  items: {
    signature: "",
    doc: "A live, set-like view of the (key, value) pairs.",
    call: (dict) => new ItemsView(dict),
  },
  update: {
    signature: "source=(), /, **kwargs",
    doc: "Adds the entries of a mapping or of an iterable of pairs, and then the keywords.",
    call: update,
  },
  fromkeys: {
    signature: "iterable, value=None, /",
    doc: "A new dict that has the items of an iterable as its keys, all with the same value.",
    classCall: fromKeys,
  },
  clear: {
    signature: "",
    doc: "Removes every entry.",
    call(dict) {
      dict.clear();
      return None;
    },
  },
  copy: { signature: "", doc: "A new dict of the same entries.", call: copyDict },
}));

export const dictSlots = fastSlots(DictType, {
  slotLength() {
    return this.size;
  },
  slotTruth() {
    return this.size > 0;
  },
  slotIterate() {
    return new KeyIterator(this);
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
    this.set(key, value);
  },
});

offerToSubclasses(DictType, "__getitem__", {
  slotGetItem(key) {
    return this.storage.get(key) ?? missingItem(this, key);
  },
});
offerToSubclasses(DictType, "__setitem__", {
  slotSetItem(key, value) {
    this.set(key, value);
  },
});
offerToSubclasses(DictType, "__contains__", {
  slotContains(key) {
    return this.storage.has(key);
  },
});
