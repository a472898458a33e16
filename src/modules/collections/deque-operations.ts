/** What a deque does with Python values: searching, copying, repeating and comparing. */

import { wordValue } from "../../builtins/iteration/sequences.ts";
import { findSubscript, isTrue } from "../../runtime/conversions.ts";
import { indexError, typeError } from "../../runtime/exceptions/errors.ts";
import { collect, forEach, iterate } from "../../runtime/iteration.ts";
import { checkSize, enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { type Comparison, compare, EQUAL, NOT_EQUAL, sameOrEqual } from "../../runtime/operators/compare.ts";
import { None, NotImplemented, PyList, typeName } from "../../runtime/values.ts";
import { repeatCount } from "../../types/sequence/arguments.ts";
import { Deque, DequeType, mutatedDuringIteration } from "./deque.ts";

export function extendDeque(deque: Deque, iterable: Value, atLeft = false): Deque {
  forEach(iterable === deque ? new PyList(collect(deque)) : iterable, (item) => {
    if (atLeft) deque.appendLeft(item);
    else deque.append(item);
  });
  return deque;
}

export function positionInDeque(deque: Deque, key: Value): number {
  const index = findSubscript(key);
  if (index === undefined) throw typeError(`sequence index must be integer, not '${typeName(key)}'`);
  const position = index < 0 ? index + deque.size : index;
  if (position < 0 || position >= deque.size) throw indexError("deque index out of range");
  return position;
}

/** An index as a slice would take it: counted from the end if negative, and never outside the deque. */
export function clampToDeque(deque: Deque, index: number): number {
  return index < 0 ? Math.max(0, index + deque.size) : Math.min(index, deque.size);
}

/** The first position of a value, or -1. */
export function findInDeque(
  deque: Deque,
  value: Value,
  start: number,
  stop: number,
  onMutation = mutatedDuringIteration,
): number {
  const { version } = deque;
  for (let i = start; i < stop; i++) {
    const isMatch = sameOrEqual(deque.at(i), value);
    if (deque.version !== version) throw onMutation();
    if (isMatch) return i;
  }
  return -1;
}

export function limitValue({ limit }: Deque): Value {
  return Number.isFinite(limit) ? wordValue(limit) : None;
}

export function copyDeque(deque: Deque): Deque {
  if (deque.type === DequeType) {
    const copy = new Deque();
    copy.limit = deque.limit;
    return extendDeque(copy, deque);
  }
  const copy = Number.isFinite(deque.limit) ? deque.type.call(deque, limitValue(deque)) : deque.type.call(deque);
  if (!(copy instanceof Deque)) throw typeError(`${typeName(deque)}() must return a deque, not ${typeName(copy)}`);
  return copy;
}

export function repeatDeque(deque: Deque, times: Value): Deque {
  const count = repeatCount(times);
  const items = deque.toArray();
  if (count <= 0) deque.clear();
  if (items.length === 0) return deque;
  // Once a bounded deque is full, more rounds leave it as it is.
  const rounds = Math.min(count, Math.ceil(deque.limit / items.length));
  checkSize(rounds * items.length);
  for (let round = 1; round < rounds; round++) for (const item of items) deque.append(item);
  return deque;
}

export function compareDeques(operator: Comparison, left: Deque, right: Value): Value {
  if (!(right instanceof Deque)) return NotImplemented;
  const isEquality = operator === EQUAL || operator === NOT_EQUAL;
  if (isEquality && (left === right || left.size !== right.size)) return operator.holds(left.size - right.size);
  const leftItems = iterate(left);
  const rightItems = iterate(right);
  enterNested("in comparison");
  try {
    for (;;) {
      const leftItem = leftItems.next();
      const rightItem = rightItems.next();
      if (leftItem === undefined || rightItem === undefined) {
        return operator.holds(Number(leftItem !== undefined) - Number(rightItem !== undefined));
      }
      if (!sameOrEqual(leftItem, rightItem)) return isTrue(compare(operator, leftItem, rightItem));
    }
  } finally {
    leaveNested();
  }
}
