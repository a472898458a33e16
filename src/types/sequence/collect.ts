/** Gathering the items of an iterable as `list` and `tuple` do: unlike `collect`, they ask it for its length. */

import { lengthOf } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import {
  intValue,
  ListType,
  NotImplemented,
  PyList,
  PyTuple,
  TupleType,
  typeName,
  typeOf,
} from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { nextFor } from "../generator/generator.ts";
import type { Consumer } from "../generator/resumable.ts";
import { PyRange } from "../range/range.ts";

const PAUSE_EVERY = 65536;

export const hintRules = {
  /** Asks for a length, and gives undefined if that fails in a way which only means that there is none. */
  tolerate: <Result>(ask: () => Result): Result | undefined => attempt(ask, TypeErrorType),
  /** Whether a result of `__length_hint__` means that there is no hint. */
  declines: (hint: Value): boolean => hint === NotImplemented,
};

/** How many items a value says that it has, through `__len__` or `__length_hint__`. */
export function lengthHint(value: Value): number | undefined {
  const hasLength = typeOf(value).lookup("__len__") !== undefined;
  const length = hasLength ? hintRules.tolerate(() => lengthOf(value)) : undefined;
  if (length !== undefined) return length;
  const hint = hintRules.tolerate(() => callSpecial(value, "__length_hint__"));
  if (hint === undefined || hintRules.declines(hint)) return undefined;
  if (intValue(hint) === undefined) throw typeError(`__length_hint__ must be an integer, not ${typeName(hint)}`);
  const size = toCSize(hint);
  if (size < 0) throw valueError("__length_hint__() should return >= 0");
  return size;
}

/** CPython asks in order to make room. Only a program's own class can tell that it was asked. */
export function askLength(source: Value): void {
  if (typeOf(source).isHeap) lengthHint(source);
}

/** The very array of an exact list or tuple. */
export function exactItems(value: Value): readonly Value[] | undefined {
  if (value instanceof PyList) return value.type === ListType ? value.items : undefined;
  return value instanceof PyTuple && value.type === TupleType ? value.items : undefined;
}

/** Appends one item at a time, since the iterator may look at the list. `source` is asked for its length first. */
export function drainInto(list: PyList, iterator: PyObject, source: Value): void {
  askLength(source);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (list.items.push(item) % PAUSE_EVERY === 0) {
      checkSize(list.items.length);
      pollInterrupt();
    }
  }
}

/** Takes the items of a generator expression without suspending it, apart from a pause now and then. */
class Gatherer implements Consumer {
  readonly items: Value[] = [];

  absorb(item: Value): boolean {
    if (this.items.length % PAUSE_EVERY === PAUSE_EVERY - 1) return false;
    this.items.push(item);
    return true;
  }
}

function drained(iterator: PyObject, source: Value): Value[] {
  askLength(source);
  const gatherer = new Gatherer();
  const { items } = gatherer;
  for (let item = nextFor(iterator, gatherer); item !== undefined; item = nextFor(iterator, gatherer)) {
    if (items.push(item) % PAUSE_EVERY === 0) {
      checkSize(items.length);
      pollInterrupt();
    }
  }
  return items;
}

/** The items of an iterable, in a new array. */
export function itemsOf(iterable: Value): Value[] {
  const items = exactItems(iterable);
  if (items !== undefined) return items.slice();
  if (!(iterable instanceof PyRange)) return drained(iterate(iterable), iterable);
  toCSize(iterable.length);
  return iterable.toItems();
}

/** The items of a value, not copied if it is a list or tuple, or undefined if it cannot be iterated. */
export function findItems(value: Value): readonly Value[] | undefined {
  const items = exactItems(value);
  if (items !== undefined) return items;
  if (value instanceof PyRange) return itemsOf(value);
  const iterator = attempt(() => iterate(value), TypeErrorType);
  return iterator === undefined ? undefined : itemsOf(iterator);
}
