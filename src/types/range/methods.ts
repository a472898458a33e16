import { checkedLength, findIndex, fitsInWord, repr, toIndex, wholeLength } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, iteratorMethods, type Members, methods } from "../../runtime/define/methods.ts";
import { indexError, overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { intValue, None, NotImplemented, PySlice, tupleOf, typeName } from "../../runtime/values.ts";
import { addInts } from "../int/arithmetic.ts";
import { lengthHintMember, reduceMember, setStateMember } from "../sequence/iterator-members.ts";
import {
  iterateRange,
  iterateRangeBackwards,
  LongRangeIteratorType,
  type Progression,
  RangeIteratorType,
} from "./iterators.ts";
import { PyRange, RangeType } from "./range.ts";

function newRange(first: Value, second: Value | undefined, third: Value): PyRange {
  if (second === undefined) return new PyRange(0, toIndex(first), 1);
  const start = toIndex(first);
  const stop = toIndex(second);
  const step = toIndex(third);
  if (step === 0) throw valueError("range() arg 3 must not be zero");
  return new PyRange(start, stop, step);
}

function rangeLength({ length }: PyRange): number {
  if (!fitsInWord(length)) throw overflowError("Python int too large to convert to C ssize_t");
  return typeof length === "number" ? length : checkedLength(length);
}

function getRangeItem(range: PyRange, key: Value): Value {
  if (key instanceof PySlice) return range.slice(key);
  const index = findIndex(key);
  if (index === undefined) throw typeError(`range indices must be integers or slices, not ${typeName(key)}`);
  const position = index < 0 ? addInts(index, range.length) : index;
  if (position < 0 || position >= range.length) throw indexError("range object index out of range");
  return range.at(position);
}

/** The value of an exact int or a bool. A subclass may have its own idea of equality. */
function plainInteger(value: Value): Int | undefined {
  return typeof value === "object" ? undefined : intValue(value);
}

function locate(range: PyRange, item: Value): Int | undefined {
  const integer = plainInteger(item);
  return integer === undefined ? range.search(item) : range.positionOf(integer);
}

function countInRange(range: PyRange, item: Value): number {
  if (plainInteger(item) !== undefined) return locate(range, item) === undefined ? 0 : 1;
  let count = 0;
  for (let found = range.search(item); found !== undefined; found = range.search(item, found + 1)) count++;
  return count;
}

/** What two ranges with the same items have in common. */
function essence({ length, start, step }: PyRange): Value[] {
  return [length, length === 0 ? None : start, length <= 1 ? None : step];
}

export const rangeMethods = methods(RangeType, () => ({
  __new__: {
    signature: "start, stop=?, step=1, /",
    create: (_cls, first, second?: Value, third: Value = 1) => newRange(first, second, third),
  },
  __repr__: {
    call: ({ start, stop, step }) => `range(${repr(start)}, ${repr(stop)}${step === 1 ? "" : `, ${repr(step)}`})`,
  },
  __hash__: { call: (range) => wholeHash(hashItems(essence(range))) },
  ...comparisons<PyRange>((operator, range, other) => {
    if (!(other instanceof PyRange) || (operator !== EQUAL && operator !== NOT_EQUAL)) return NotImplemented;
    const theirs = essence(other);
    return essence(range).every((part, i) => part === theirs[i]) === (operator === EQUAL);
  }),
  __iter__: { call: iterateRange },
  __reversed__: { signature: "", doc: "An iterator from last to first.", call: iterateRangeBackwards },
  __bool__: { call: (range) => range.length !== 0 },
  __len__: { call: (range) => wholeLength(rangeLength(range)) },
  __getitem__: { call: getRangeItem },
  __contains__: { call: (range, item) => locate(range, item) !== undefined },
  __reduce__: {
    signature: "",
    doc: "How to pickle the range.",
    call: ({ start, stop, step }) => tupleOf([RangeType, tupleOf([start, stop, step])]),
  },
  count: { signature: "value, /", doc: "How many items equal value.", call: countInRange },
  index: {
    signature: "value, /",
    doc: "Where value occurs. Raises ValueError if it does not.",
    call(range, value) {
      const position = locate(range, value);
      if (position !== undefined) return position;
      const isInteger = plainInteger(value) !== undefined;
      throw valueError(isInteger ? `${repr(value)} is not in range` : "sequence.index(x): x not in sequence");
    },
  },
  start: { isMember: true, get: (range) => range.start },
  stop: { isMember: true, get: (range) => range.stop },
  step: { isMember: true, get: (range) => range.step },
}));

export const rangeSlots = fastSlots(RangeType, {
  slotLength() {
    return rangeLength(this);
  },
  slotTruth() {
    return this.length !== 0;
  },
  slotIterate() {
    return iterateRange(this);
  },
  slotContains(item) {
    return locate(this, item) !== undefined;
  },
  slotGetItem(key) {
    return getRangeItem(this, key);
  },
});

const progressionMembers: Members<Progression> = {
  __length_hint__: lengthHintMember((self) => self.remaining),
  __reduce__: reduceMember("iter", (self) => [self.toRange(), None]),
  __setstate__: setStateMember((self, state) => {
    const count = toIndex(state);
    if (count > self.remaining) self.skip(self.remaining);
    else if (count > 0) self.skip(count);
  }),
};

export const rangeIteratorMethods = iteratorMethods(RangeIteratorType, progressionMembers);
export const longRangeIteratorMethods = iteratorMethods(LongRangeIteratorType, progressionMembers);
