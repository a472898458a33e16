/** Iterating. An iterator is any object: `next()` gives its next item, or undefined at the end. */

import { caught, currentDepth } from "./exceptions/catching.ts";
import { typeError } from "./exceptions/errors.ts";
import { IndexErrorType, StopIterationType } from "./exceptions/hierarchy.ts";
import { pollInterrupt } from "./interrupts.ts";
import { checkSize } from "./limits.ts";
import { PyObject, type Value } from "./object.ts";
import { callSpecial } from "./special.ts";
import { specialNames } from "./special-names.ts";
import { nativeType } from "./type.ts";
import { ListType, PyList, PyTuple, TupleType, typeName, typeOf } from "./values.ts";

/** `iter(value)`. */
export function iterate(value: Value): PyObject {
  if (typeof value === "object") return value.slotIterate();
  const iterator = primitiveIteration.start(value);
  if (typeof iterator !== "object") throw notIterable(value);
  return iterator;
}

/** How a value that is no object gives its iterator, if it has one. */
export const primitiveIteration = { start: (value: Value): Value | undefined => callSpecial(value, "__iter__") };

export function notIterable(value: Value): PyObject {
  return typeError(`'${typeName(value)}' object is not iterable`);
}

/** Whether a value has either method that `iter` looks for. Use it to word a more exact error. */
export function isIterable(value: Value): boolean {
  const type = typeOf(value);
  return type.offers(value, "__iter__") || type.offers(value, "__getitem__");
}

/** Checks what an `__iter__` method returned. */
export function checkedIterator(iterator: Value): PyObject {
  if (typeof iterator === "object" && iterator.type.lookup(specialNames.next) !== undefined) return iterator;
  throw typeError(`iter() returned non-iterator of type '${typeName(iterator)}'`);
}

export function forEach(iterable: Value, visit: (item: Value) => void): void {
  const iterator = iterate(iterable);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    visit(item);
    pollInterrupt();
  }
}

/** The items of an iterable, in a new array. */
export function collect(iterable: Value): Value[] {
  if (iterable instanceof PyList && iterable.type === ListType) return iterable.items.slice();
  if (iterable instanceof PyTuple && iterable.type === TupleType) return iterable.items.slice();
  const items: Value[] = [];
  const iterator = iterate(iterable);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if ((items.push(item) & 0xffff) === 0) {
      checkSize(items.length);
      pollInterrupt();
    }
  }
  return items;
}

/** Iterates over an object that has `__getitem__` but no `__iter__`. */
class IndexIterator extends PyObject {
  index = 0;
  constructor(public sequence: PyObject | undefined) {
    super();
  }

  override next(): Value | undefined {
    const depth = currentDepth();
    try {
      const item = this.sequence?.slotGetItem(this.index);
      this.index++;
      return item;
    } catch (thrown) {
      const error = caught(thrown, depth);
      if (!error.type.isSubtypeOf(IndexErrorType) && !error.type.isSubtypeOf(StopIterationType)) throw error;
      this.sequence = undefined;
      return undefined;
    }
  }
}
export const IndexIteratorType = nativeType("iterator", IndexIterator, { isFinal: true });

export function iterateByIndex(sequence: PyObject): PyObject {
  return new IndexIterator(sequence);
}
