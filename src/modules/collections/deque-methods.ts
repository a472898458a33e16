import { callMethod } from "../../runtime/attributes/get.ts";
import { findIndex, repr, toIndex } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, type Member, methods } from "../../runtime/define/methods.ts";
import { indexError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect, iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { classFor } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyList, typeName } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { moduloInts } from "../../types/int/arithmetic.ts";
import { reduction } from "../../types/object/reduction.ts";
import { basicSize, sizeMember, WORD } from "../../types/object/sizes.ts";
import { guardedRepr } from "../../types/repr-guard.ts";
import { statePosition } from "../../types/sequence/iterator-members.ts";
import { action } from "../members.ts";
import { Deque, DequeType } from "./deque.ts";
import { DequeIterator, ReverseDequeIterator } from "./deque-iterators.ts";
import {
  clampToDeque,
  compareDeques,
  copyDeque,
  extendDeque,
  findInDeque,
  limitValue,
  positionInDeque,
  repeatDeque,
} from "./deque-operations.ts";

function initialise(deque: Deque, iterable: Value | undefined, maxlen: Value): Value {
  const limit = maxlen === None ? Number.POSITIVE_INFINITY : statePosition(maxlen);
  if (limit < 0) throw valueError("maxlen must be non-negative");
  deque.limit = limit;
  deque.clear();
  if (iterable !== undefined) extendDeque(deque, iterable);
  return None;
}

function boundOf(deque: Deque, bound: Value): number {
  const index = findIndex(bound);
  if (index === undefined) throw typeError("slice indices must be integers or have an __index__ method");
  return clampToDeque(deque, Number(index));
}

function notInDeque(value: Value): PyObject {
  return valueError(`${repr(value)} is not in deque`);
}

function indexOf(deque: Deque, value: Value, start: Value, stop?: Value): Value {
  const position = findInDeque(deque, value, boundOf(deque, start), boundOf(deque, stop ?? deque.size));
  if (position < 0) throw notInDeque(value);
  return position;
}

function countOf(deque: Deque, value: Value): Value {
  let count = 0;
  let position = findInDeque(deque, value, 0, deque.size);
  for (; position >= 0; position = findInDeque(deque, value, position + 1, deque.size)) count++;
  return count;
}

function remove(deque: Deque, value: Value): void {
  const position = findInDeque(deque, value, 0, deque.size, () => indexError("deque mutated during iteration"));
  if (position < 0) throw notInDeque(value);
  deque.removeAt(position);
}

function insert(deque: Deque, index: Value, item: Value): void {
  const position = clampToDeque(deque, toCSize(index));
  if (deque.size === deque.limit) throw indexError("deque already at its maximum size");
  deque.insertAt(position, item);
}

function rotate(deque: Deque, steps: Value): void {
  const count = toIndex(steps);
  toCSize(count);
  deque.rotate(Number(moduloInts(count, Math.max(1, deque.size))));
}

function describe(deque: Deque): string {
  const limit = Number.isFinite(deque.limit) ? `, maxlen=${limitValue(deque)}` : "";
  return `${deque.type.name}(${repr(new PyList(collect(deque)))}${limit})`;
}

function concatenate(deque: Deque, other: Value): Value {
  if (other instanceof Deque) return extendDeque(copyDeque(deque), other);
  throw typeError(`can only concatenate deque (not "${typeName(other)}") to deque`);
}

const repeated: Member<Deque> = { isLastResort: true, call: (deque, times) => repeatDeque(copyDeque(deque), times) };
const copy: Member<Deque> = { doc: "A shallow copy.", call: copyDeque };

export const dequeMethods = methods(DequeType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Deque))() },
  __init__: { signature: "iterable=(), maxlen=None", call: initialise },
  __repr__: { call: (deque) => guardedRepr(deque, "[...]", () => describe(deque)) },
  __hash__: { value: None },
  ...comparisons(compareDeques),
  __iter__: { call: (deque) => new DequeIterator(deque) },
  __reversed__: { doc: "An iterator from right to left.", call: (deque) => new ReverseDequeIterator(deque) },
  __len__: { call: (deque) => deque.size },
  __contains__: { call: (deque, value) => findInDeque(deque, value, 0, deque.size) >= 0 },
  __getitem__: { call: (deque, key) => deque.at(positionInDeque(deque, key)) },
  __setitem__: action("key, value, /", "Assigns an item.", (deque, key, item) =>
    deque.setAt(positionInDeque(deque, key), item),
  ),
  __delitem__: action("key, /", "Deletes an item.", (deque, key) => deque.removeAt(positionInDeque(deque, key))),
  __add__: { isLastResort: true, call: concatenate },
  __iadd__: { isLastResort: true, call: (deque, iterable) => extendDeque(deque, iterable) },
  __mul__: repeated,
  __rmul__: repeated,
  __imul__: { isLastResort: true, call: repeatDeque },
  __copy__: copy,
  __reduce__: {
    doc: "How to make the deque again.",
    call(deque) {
      const args = Number.isFinite(deque.limit) ? [EMPTY_TUPLE, limitValue(deque)] : [];
      return reduction(deque.type, args, callMethod(deque, "__getstate__"), iterate(deque));
    },
  },
  __class_getitem__: classGetItem,
  append: {
    signature: "item, /",
    doc: "Adds an item at the right end.",
    call(deque, item) {
      deque.append(item);
      return None;
    },
  },
  appendleft: {
    signature: "item, /",
    doc: "Adds an item at the left end.",
    call(deque, item) {
      deque.appendLeft(item);
      return None;
    },
  },
  pop: { doc: "Removes and returns the rightmost item.", call: (deque) => deque.pop() },
  popleft: { doc: "Removes and returns the leftmost item.", call: (deque) => deque.popLeft() },
  extend: action("iterable, /", "Appends each item.", (deque, iterable) => extendDeque(deque, iterable)),
  extendleft: action("iterable, /", "Adds each item at the left end, and so in reverse order.", (deque, iterable) =>
    extendDeque(deque, iterable, true),
  ),
  clear: action("", "Removes every item.", (deque) => deque.clear()),
  copy,
  count: { signature: "value, /", doc: "How often value occurs.", call: countOf },
  index: { signature: "value, start=0, stop=sys.maxsize, /", doc: "Where value first occurs.", call: indexOf },
  insert: action("index, value, /", "Inserts value before an index.", insert),
  remove: action("value, /", "Removes the first occurrence of value.", remove),
  reverse: action("", "Reverses the items in place.", (deque) => deque.reverse()),
  // CPython keeps the items in blocks of 64 with two links, and fills the first from its second place.
  __sizeof__: sizeMember((deque) => basicSize(deque.type) + Math.ceil((deque.size + 1) / 64) * 66 * WORD),
  rotate: action("n=1, /", "Moves n items from the right end to the left, or the other way if n is negative.", rotate),
  maxlen: { doc: "The most items that the deque keeps, or None.", get: limitValue },
}));

export const dequeSlots = fastSlots(DequeType, {
  slotTruth() {
    return this.size > 0;
  },
  slotLength() {
    return this.size;
  },
  slotIterate() {
    return new DequeIterator(this);
  },
  slotGetItem(key) {
    return this.at(positionInDeque(this, key));
  },
});
