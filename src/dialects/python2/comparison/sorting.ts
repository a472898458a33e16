/** Sorting as 2.7 does it: with a `cmp` function, and with the runs and merges of the first timsort. */

import { functions } from "../../../runtime/define/builtin-function.ts";
import { methods } from "../../../runtime/define/methods.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { ListType, None, PyList, typeName } from "../../../runtime/values.ts";
import { sortList } from "../../../types/list/sort.ts";
import type { Less, Merger } from "../../../types/list/sorting/merge.ts";
import { endOfAscent, mergeAt, type Run, reverseRange, sizeOf } from "../../../types/list/sorting/merge-sort.ts";
import { itemsOf } from "../../../types/sequence/collect.ts";
import { longArgument } from "../arguments/integers.ts";
import { plainIntValue } from "../numbers/long.ts";

/** A run never falls, or else falls at every step. */
export function findRun<Item>(items: Item[], start: number, less: Less<Item>): number {
  if (start + 1 === items.length) return items.length;
  if (!less(items[start + 1], items[start])) return endOfAscent(items, start + 2, less);
  let end = start + 2;
  while (end < items.length && less(items[end], items[end - 1])) end++;
  reverseRange(items, start, end);
  return end;
}

/** Merges until each waiting run is longer than the next two together. */
export function pushRun<Item>(merger: Merger<Item>, runs: Run[], start: number, end: number): void {
  const fromTop = (place: number): number =>
    place < runs.length ? sizeOf(runs[runs.length - 1 - place]) : Number.POSITIVE_INFINITY;
  runs.push({ start, end, depth: 0 });
  while (runs.length > 1) {
    const isTooEven =
      fromTop(2) <= fromTop(1) + fromTop(0) || (runs.length > 3 && fromTop(3) <= fromTop(2) + fromTop(1));
    if (!isTooEven && fromTop(1) > fromTop(0)) return;
    mergeAt(merger, runs, runs.length - (fromTop(2) < fromTop(0) ? 3 : 2));
  }
}

function lessBy(comparer: Value): Less<Value> {
  const target = callee(comparer);
  return (left, right) => {
    const result = target.call(left, right);
    const order = plainIntValue(result);
    if (order === undefined) throw typeError(`comparison function must return int, not ${typeName(result)}`);
    return order < 0;
  };
}

function sort(list: PyList, comparer: Value, key: Value, reverse: Value): Value {
  sortList(list, key, longArgument(reverse) !== 0, comparer === None ? undefined : lessBy(comparer));
  return None;
}

export const sortMethods = methods(ListType, {
  sort: {
    signature: "cmp=None, key=None, reverse=False",
    doc: "Sorts in place, keeping equal items in their order. cmp(a, b) is negative, zero or positive.",
    call: sort,
  },
});

export const sortingFunctions = functions({
  sorted: {
    signature: "iterable, cmp=None, key=None, reverse=False",
    doc: "A new list of the items in ascending order, of themselves or of key(item). Equal items keep their order.",
    call(iterable, comparer, key, reverse) {
      const list = new PyList(itemsOf(iterable));
      sort(list, comparer, key, reverse);
      return list;
    },
  },
});
