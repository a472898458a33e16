/** An array as a sequence: its special methods. */

import { findSubscript, repr } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, type Member, type Members } from "../../runtime/define/methods.ts";
import { isExactFloat } from "../../runtime/exact.ts";
import { indexError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { type Comparison, compare, EQUAL, isEqual, NOT_EQUAL, sameOrEqual } from "../../runtime/operators/compare.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, PyList, PySlice, typeName } from "../../runtime/values.ts";
import { concatenate } from "../../types/bytes/byte-store.ts";
import {
  assignPacked,
  deletePacked,
  pickPacked,
  repeatInPlace,
  repeatPacked,
  sliceOfStore,
} from "../../types/bytes/items.ts";
import { PackedIterator, packedIteratorMethods } from "../../types/bytes/iterator.ts";
import { repeatCount } from "../../types/sequence/arguments.ts";
import { ArrayType, PyArray } from "./array.ts";

class ArrayIterator extends PackedIterator<PyArray> {
  override next(): Value | undefined {
    const { source } = this;
    return source !== undefined && this.index < source.count ? source.at(this.index++) : this.finish();
  }
}
export const ArrayIteratorType = nativeType("arrayiterator", ArrayIterator, { module: "array", isFinal: true });

export function positionIn(array: PyArray, key: Value, subject: string): number {
  const index = findSubscript(key);
  if (index === undefined) throw typeError("array indices must be integers");
  const { count } = array;
  if (index < -count || index >= count) throw indexError(`${subject} index out of range`);
  return index < 0 ? index + count : index;
}

/** The first position of a value within a range, or -1. */
export function findItem(array: PyArray, value: Value, start = 0, stop = Number.POSITIVE_INFINITY): number {
  for (let index = start; index < stop && index < array.count; index++)
    if (sameOrEqual(array.at(index), value)) return index;
  return -1;
}

export function getItem(array: PyArray, key: Value): Value {
  if (!(key instanceof PySlice)) return array.at(positionIn(array, key, "array"));
  const indices = sliceOfStore(array, key);
  return new PyArray(array.itemType, pickPacked(array.storage, indices, array.itemSize));
}

function bytesOfSameKind(array: PyArray, other: PyArray): Uint8Array {
  if (other.itemType !== array.itemType) throw typeError("bad argument type for built-in operation");
  return other.data;
}

export function setItem(array: PyArray, key: Value, value: Value): Value {
  if (key instanceof PySlice) {
    const indices = sliceOfStore(array, key);
    if (!(value instanceof PyArray)) throw typeError(`can only assign array (not "${typeName(value)}") to array slice`);
    assignPacked(array, indices, bytesOfSameKind(array, value).slice(), "array");
  } else {
    const index = positionIn(array, key, "array assignment");
    const number = array.itemType.toNumber(value);
    array.put(positionIn(array, index, "array assignment"), number);
  }
  return None;
}

export function deleteItem(array: PyArray, key: Value): Value {
  if (key instanceof PySlice) deletePacked(array, sliceOfStore(array, key));
  else array.removeAt(positionIn(array, key, "array assignment"));
  return None;
}

function compareArrays(operator: Comparison, left: PyArray, right: Value): Value {
  if (!(right instanceof PyArray)) return NotImplemented;
  if (left.count !== right.count && (operator === EQUAL || operator === NOT_EQUAL)) return operator === NOT_EQUAL;
  for (let index = 0; index < left.count && index < right.count; index++) {
    if (!isEqual(left.at(index), right.at(index))) return compare(operator, left.at(index), right.at(index));
  }
  return operator.holds(left.count - right.count);
}

function describe(array: PyArray): string {
  const { code, isText } = array.itemType;
  const items = array.toItems();
  return `${array.type.name}('${code}'${items.length === 0 ? "" : `, ${repr(isText ? items.join("") : new PyList(items))}`})`;
}

const repeat: Member<PyArray> = {
  isLastResort: true,
  call(array, times) {
    const count = repeatCount(times);
    return new PyArray(array.itemType, repeatPacked(array.data, count));
  },
};

export const sequenceMembers = (): Members<PyArray> => ({
  __repr__: { call: describe },
  __hash__: { value: None },
  __len__: { call: (array) => array.count },
  __iter__: { call: (array) => new ArrayIterator(array) },
  __contains__: { call: (array, value) => findItem(array, value) >= 0 },
  __getitem__: { call: getItem },
  __setitem__: { call: setItem },
  __delitem__: { call: deleteItem },
  __add__: {
    isLastResort: true,
    call(array, other) {
      if (!(other instanceof PyArray)) throw typeError(`can only append array (not "${typeName(other)}") to array`);
      return new PyArray(array.itemType, concatenate([array.data, bytesOfSameKind(array, other)]));
    },
  },
  __iadd__: {
    isLastResort: true,
    call(array, other) {
      if (!(other instanceof PyArray)) throw typeError(`can only extend array with array (not "${typeName(other)}")`);
      array.extend(other);
      return array;
    },
  },
  __mul__: repeat,
  __rmul__: repeat,
  __imul__: { isLastResort: true, call: repeatInPlace },
  ...comparisons(compareArrays),
});

export const sequenceTables = [
  fastSlots(ArrayType, {
    slotGetItem(key) {
      return typeof key === "number" && this.reaches(key) ? this.at(key) : getItem(this, key);
    },
    slotSetItem(key, value) {
      const isPlain = typeof key === "number" && this.reaches(key) && isExactFloat(value);
      if (!isPlain || !this.putDouble(key, value.value)) setItem(this, key, value);
    },
    slotLength() {
      return this.count;
    },
  }),
  packedIteratorMethods(ArrayIteratorType, (array) => array.count),
];
