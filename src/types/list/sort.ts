import { optimisations } from "../../compiler/optimisations.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, type PyList } from "../../runtime/values.ts";
import { newItems } from "../sequence/arrays.ts";
import { chooseLess, looksShuffled } from "./sorting/keys.ts";
import type { Less } from "./sorting/merge.ts";
import { mergeSort } from "./sorting/merge-sort.ts";
import { radixOrder } from "./sorting/radix.ts";

/** Below this length, setting up a radix sort costs more than it saves. */
const RADIX_THRESHOLD = 256;

const sorts = { running: 0 };

/** Call after removing items. A sort can then tell a list that grew and shrank again from one that was left alone. */
export function noteRemoval(list: PyList): void {
  if (sorts.running > 0 && list.items.length === 0) list.items = [];
}

/**
 * Sorts in place. `key` is a callable or None, and `less` takes the place of `<`.
 * The list looks empty meanwhile, and must not be changed.
 */
export function sortList(list: PyList, key: Value, reverse: boolean, less?: Less<Value>): void {
  const { items } = list;
  const placeholder: Value[] = [];
  let isUntouched = true;
  list.items = placeholder;
  sorts.running++;
  try {
    sortItems(items, key === None ? items : keysOf(items, key), reverse, less);
    isUntouched = list.items === placeholder && placeholder.length === 0;
  } finally {
    sorts.running--;
    list.items = items;
  }
  if (!isUntouched) throw valueError("list modified during sort");
}

function keysOf(items: readonly Value[], key: Value): Value[] {
  const target = callee(key);
  const keys = newItems(items.length);
  for (let i = 0; i < items.length; i++) keys[i] = target.call(items[i]);
  return keys;
}

function sortItems(items: Value[], keys: Value[], reverse: boolean, less: Less<Value> | undefined): void {
  if (items.length < 2) return;
  // Reversing both before and after keeps equal items in their first order.
  if (reverse) items.reverse();
  if (reverse && keys !== items) keys.reverse();
  try {
    const mayUseRadix = optimisations.areOn && less === undefined && items.length >= RADIX_THRESHOLD;
    const order = mayUseRadix && looksShuffled(keys) ? radixOrder(keys) : undefined;
    if (order !== undefined) arrange(items, order);
    else if (keys === items) mergeSort(items, less ?? chooseLess(items));
    else sortByKeys(items, keys, less ?? chooseLess(keys));
  } finally {
    if (reverse) items.reverse();
  }
}

function sortByKeys(items: Value[], keys: readonly Value[], less: Less<Value>): void {
  const order = keys.map((_, position) => position);
  try {
    mergeSort(order, (left, right) => less(keys[left], keys[right]));
  } finally {
    arrange(items, order);
  }
}

function arrange(items: Value[], order: ArrayLike<number>): void {
  const unsorted = items.slice();
  for (let i = 0; i < items.length; i++) items[i] = unsorted[order[i]];
}
