import { comparisons, fastSlots, methods } from "../../runtime/define/methods.ts";
import { isExactTuple } from "../../runtime/exact.ts";
import { indexError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { hashHigh, hashItems, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { ADD, binaryOperation } from "../../runtime/operators/binary.ts";
import {
  type Comparison,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
  richCompare,
} from "../../runtime/operators/compare.ts";
import { offerToSubclasses } from "../../runtime/operators/slots.ts";
import { classFor } from "../../runtime/type.ts";
import { NotImplemented, PySlice, PyTuple, TupleType, tupleOf, typeName } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { guardedRepr } from "../repr-guard.ts";
import { findBetween, positionIn, repeatCount } from "../sequence/arguments.ts";
import { concatItems, repeatItems } from "../sequence/arrays.ts";
import { itemsOf } from "../sequence/collect.ts";
import { compareSequences, countItem, hasItem } from "../sequence/compare.ts";
import { TupleIterator } from "../sequence/iterators.ts";
import { itemsText } from "../sequence/text.ts";
import { sliceIndices } from "../slice/indices.ts";
import { pickItems } from "../slice/subscript.ts";

/** An exact tuple of the same items: the tuple itself, if it is one. */
function exactTuple(tuple: PyTuple): PyTuple {
  return tuple.type === TupleType ? tuple : tupleOf(tuple.items);
}

function getTupleItem(tuple: PyTuple, key: Value): Value {
  if (key instanceof PySlice) {
    const indices = sliceIndices(key, tuple.items.length);
    const isWhole = indices.step === 1 && indices.count === tuple.items.length;
    return isWhole ? exactTuple(tuple) : tupleOf(pickItems(tuple.items, indices));
  }
  const position = positionIn(tuple, key, "tuple");
  if (position < 0) throw indexError("tuple index out of range");
  return tuple.items[position];
}

function concatTuples(left: PyTuple, right: PyTuple): PyTuple {
  if (left.items.length === 0) return exactTuple(right);
  return right.items.length === 0 ? exactTuple(left) : new PyTuple(concatItems(left.items, right.items));
}

function repeatTuple(tuple: PyTuple, times: Value): PyTuple {
  const count = repeatCount(times);
  return count === 1 ? exactTuple(tuple) : tupleOf(repeatItems(tuple.items, count));
}

export const tupleMethods = methods(TupleType, () => ({
  __new__: {
    signature: "iterable=(), /",
    create(cls, iterable?: Value) {
      if (cls === TupleType && iterable !== undefined && isExactTuple(iterable)) return iterable;
      const items = iterable === undefined ? [] : itemsOf(iterable);
      return cls === TupleType ? tupleOf(items) : new (classFor(cls, PyTuple))(items);
    },
  },
  __repr__: {
    call: (tuple) => guardedRepr(tuple, "(...)", () => `(${itemsText(tuple)}${tuple.items.length === 1 ? "," : ""})`),
  },
  __hash__: { call: (tuple) => wholeHash(hashItems(tuple.items)) },
  ...comparisons<PyTuple>((operator, tuple, other) =>
    other instanceof PyTuple ? compareSequences(operator, tuple, other) : NotImplemented,
  ),
  __iter__: { call: (tuple) => new TupleIterator(tuple) },
  __len__: { call: (tuple) => tuple.items.length },
  __contains__: { call: hasItem },
  __getitem__: { call: getTupleItem },
  __add__: {
    isLastResort: true,
    call(tuple, other) {
      if (other instanceof PyTuple) return concatTuples(tuple, other);
      throw typeError(`can only concatenate tuple (not "${typeName(other)}") to tuple`);
    },
  },
  __mul__: { isLastResort: true, call: repeatTuple },
  __rmul__: { isLastResort: true, call: repeatTuple },
  __getnewargs__: {
    signature: "",
    doc: "The arguments that make an equal tuple.",
    call: (tuple) => tupleOf([exactTuple(tuple)]),
  },
  __class_getitem__: classGetItem,
  index: {
    signature: "value, start=0, stop=sys.maxsize, /",
    doc: "Where value first occurs. Raises ValueError if it does not.",
    call(tuple, value, start, stop?: Value) {
      const position = findBetween(tuple, value, start, stop);
      if (position < 0) throw valueError("tuple.index(x): x not in tuple");
      return position;
    },
  },
  count: { signature: "value, /", doc: "How many items equal value.", call: countItem },
}));

function comparisonSlot(operator: Comparison): (this: PyTuple, other: Value) => Value {
  return function (other) {
    const isExact = other instanceof PyTuple && isExactTuple(other);
    return isExact ? compareSequences(operator, this, other) : richCompare(operator, this, other);
  };
}

/** A key is often looked up several times in a row: tested for, then read or assigned. */
const lastHashed: { tuple: PyTuple | undefined; low: number; high: number } = { tuple: undefined, low: 0, high: 0 };

function recallHash(): number {
  hashHigh[0] = lastHashed.high;
  return lastHashed.low;
}

function hashAndRemember(tuple: PyTuple): number {
  const { items } = tuple;
  const low = hashItems(items);
  // An object's `__hash__` must be called every time.
  for (let i = 0; i < items.length; i++) if (typeof items[i] === "object") return low;
  lastHashed.tuple = tuple;
  lastHashed.low = low;
  lastHashed.high = hashHigh[0];
  return low;
}

export const tupleSlots = fastSlots(TupleType, {
  slotLength() {
    return this.items.length;
  },
  slotTruth() {
    return this.items.length > 0;
  },
  slotHash() {
    return this === lastHashed.tuple ? recallHash() : hashAndRemember(this);
  },
  slotIterate() {
    return new TupleIterator(this);
  },
  slotContains(item) {
    return hasItem(this, item);
  },
  slotGetItem(key) {
    const { items } = this;
    if (typeof key !== "number" || key >= items.length || key < -items.length) return getTupleItem(this, key);
    return items[key < 0 ? key + items.length : key];
  },
  op$add(other) {
    return other instanceof PyTuple && isExactTuple(other)
      ? concatTuples(this, other)
      : binaryOperation(ADD, this, other);
  },
  op$eq: comparisonSlot(EQUAL),
  op$ne: comparisonSlot(NOT_EQUAL),
  op$lt: comparisonSlot(LESS),
  op$le: comparisonSlot(LESS_EQUAL),
  op$gt: comparisonSlot(GREATER),
  op$ge: comparisonSlot(GREATER_EQUAL),
});

offerToSubclasses(TupleType, "__hash__", {
  slotHash() {
    return hashItems(this.items);
  },
});
