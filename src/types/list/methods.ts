import { isTrue, repr } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, methods } from "../../runtime/define/methods.ts";
import { isExactList } from "../../runtime/exact.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { ADD, binaryOperation, inPlaceOperation, MULTIPLY } from "../../runtime/operators/binary.ts";
import { type Comparison, EQUAL, LESS, NOT_EQUAL, richCompare } from "../../runtime/operators/compare.ts";
import { classFor } from "../../runtime/type.ts";
import { ListType, None, NotImplemented, PyList, typeName, typeOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { guardedRepr } from "../repr-guard.ts";
import { findBetween, repeatCount } from "../sequence/arguments.ts";
import { concatItems, repeatItems } from "../sequence/arrays.ts";
import { exactItems, itemsOf } from "../sequence/collect.ts";
import { compareSequences, countItem, findItem, hasItem, NO_STOP } from "../sequence/compare.ts";
import { ListIterator, ReversedListIterator } from "../sequence/iterators.ts";
import { itemsText } from "../sequence/text.ts";
import { clearList, extendList, insertItem, popItem, removeAt } from "./edit.ts";
import { sortList } from "./sort.ts";
import { deleteListItem, getListItem, setListItem } from "./subscript.ts";

function compareLists(operator: Comparison, left: PyList, right: PyList): Value {
  const isEquality = operator === EQUAL || operator === NOT_EQUAL;
  if (isEquality && left.items.length !== right.items.length) return operator === NOT_EQUAL;
  return compareSequences(operator, left, right);
}

function repeatList(list: PyList, times: Value): PyList {
  const count = repeatCount(times);
  return new PyList(repeatItems(list.items, count));
}

export const listMethods = methods(ListType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyList))([]) },
  __init__: {
    signature: "iterable=(), /",
    ignoresKeywords: (list) => typeOf(list).lookup("__new__") !== ListType.lookup("__new__"),
    call(list, iterable?: Value) {
      clearList(list);
      if (iterable === undefined) return None;
      if (exactItems(iterable)?.length) list.items = itemsOf(iterable);
      else extendList(list, iterable);
      return None;
    },
  },
  __repr__: {
    call: (list) => (list.items.length === 0 ? "[]" : guardedRepr(list, "[...]", () => `[${itemsText(list)}]`)),
  },
  __hash__: { value: None },
  ...comparisons<PyList>((operator, list, other) =>
    other instanceof PyList ? compareLists(operator, list, other) : NotImplemented,
  ),
  __iter__: { call: (list) => new ListIterator(list) },
  __reversed__: {
    signature: "",
    doc: "An iterator from last to first.",
    call: (list) => new ReversedListIterator(list),
  },
  __len__: { call: (list) => list.items.length },
  __contains__: { call: hasItem },
  __getitem__: { isPlainMethod: true, call: getListItem },
  __setitem__: {
    call(list, key, value) {
      setListItem(list, key, value);
      return None;
    },
  },
  __delitem__: {
    call(list, key) {
      deleteListItem(list, key);
      return None;
    },
  },
  __add__: {
    isLastResort: true,
    call(list, other) {
      if (other instanceof PyList) return new PyList(concatItems(list.items, other.items));
      throw typeError(`can only concatenate list (not "${typeName(other)}") to list`);
    },
  },
  __iadd__: {
    isLastResort: true,
    call(list, iterable) {
      extendList(list, iterable);
      return list;
    },
  },
  __mul__: { isLastResort: true, call: repeatList },
  __rmul__: { isLastResort: true, call: repeatList },
  __imul__: {
    isLastResort: true,
    call(list, times) {
      const count = repeatCount(times);
      if (count !== 1 && list.items.length > 0) list.items = repeatItems(list.items, count);
      return list;
    },
  },
  __class_getitem__: classGetItem,
  append: {
    signature: "object, /",
    doc: "Adds an item at the end.",
    call(list, item) {
      checkSize(list.items.length + 1);
      list.items.push(item);
      return None;
    },
  },
  extend: {
    signature: "iterable, /",
    doc: "Adds the items of an iterable at the end.",
    call(list, iterable) {
      extendList(list, iterable);
      return None;
    },
  },
  insert: {
    signature: "index, object, /",
    doc: "Adds an item before the one at an index.",
    call(list, index, item) {
      insertItem(list, toCSize(index), item);
      return None;
    },
  },
  pop: {
    signature: "index=-1, /",
    doc: "Removes and returns the item at an index, the last by default. Raises IndexError if there is none.",
    call: (list, index) => popItem(list, toCSize(index)),
  },
  remove: {
    signature: "value, /",
    doc: "Removes the first item that equals value. Raises ValueError if there is none.",
    call(list, value) {
      const position = findItem(list, value, 0, NO_STOP);
      if (position < 0) throw valueError("list.remove(x): x not in list");
      if (position < list.items.length) removeAt(list, position);
      return None;
    },
  },
  clear: {
    signature: "",
    doc: "Removes every item.",
    call(list) {
      clearList(list);
      return None;
    },
  },
  copy: { signature: "", doc: "A new list of the same items.", call: (list) => new PyList(list.items.slice()) },
  index: {
    signature: "value, start=0, stop=sys.maxsize, /",
    doc: "Where value first occurs. Raises ValueError if it does not.",
    call(list, value, start, stop?: Value) {
      const position = findBetween(list, value, start, stop);
      if (position < 0) throw valueError(`${repr(value)} is not in list`);
      return position;
    },
  },
  count: { signature: "value, /", doc: "How many items equal value.", call: countItem },
  reverse: {
    signature: "",
    doc: "Reverses the list in place.",
    call(list) {
      list.items.reverse();
      return None;
    },
  },
  sort: {
    signature: "*, key=None, reverse=False",
    doc: "Sorts the list in place, by the items or by key(item). Equal items keep their order.",
    call(list, key, reverse) {
      sortList(list, key, isTrue(reverse));
      return None;
    },
  },
}));

function comparisonSlot(operator: Comparison): (this: PyList, other: Value) => Value {
  return function (other) {
    return isExactList(other) ? compareLists(operator, this, other) : richCompare(operator, this, other);
  };
}

export const listSlots = fastSlots(ListType, {
  slotLength() {
    return this.items.length;
  },
  slotTruth() {
    return this.items.length > 0;
  },
  slotIterate() {
    return new ListIterator(this);
  },
  slotContains(item) {
    return hasItem(this, item);
  },
  slotGetItem(key) {
    const { items } = this;
    if (typeof key !== "number" || key >= items.length || key < -items.length) return getListItem(this, key);
    return items[key < 0 ? key + items.length : key];
  },
  slotSetItem(key, value) {
    const { items } = this;
    if (typeof key !== "number" || key >= items.length || key < -items.length) setListItem(this, key, value);
    else items[key < 0 ? key + items.length : key] = value;
  },
  op$add(other) {
    return isExactList(other) ? new PyList(concatItems(this.items, other.items)) : binaryOperation(ADD, this, other);
  },
  op$iadd(other) {
    if (typeof other === "object" && other.type.lookup("__radd__") !== undefined)
      return inPlaceOperation(ADD, this, other);
    extendList(this, other);
    return this;
  },
  op$mul(other) {
    return typeof other === "number" ? repeatList(this, other) : binaryOperation(MULTIPLY, this, other);
  },
  op$eq: comparisonSlot(EQUAL),
  op$ne: comparisonSlot(NOT_EQUAL),
  op$lt: comparisonSlot(LESS),
});
