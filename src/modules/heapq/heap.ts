/**
 * Binary heaps in lists.
 *
 * The order of the comparisons decides where equal items end up, and programs can see it. So a root is replaced as
 * CPython documents it: the hole sinks to a leaf, and the new item rises from there.
 */

import { isExactFloat, isExactTuple } from "../../runtime/exact.ts";
import { indexError, runtimeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { isLess, orderText } from "../../runtime/operators/compare.ts";
import { None, type PyList } from "../../runtime/values.ts";

/** Orders two items if that needs no Python code: negative, zero or positive. Otherwise gives NaN. */
function plainOrder(left: Value, right: Value): number {
  if (typeof left === "number") return typeof right === "number" ? left - right : Number.NaN;
  if (typeof left === "string") return typeof right === "string" ? orderText(left, right) : Number.NaN;
  if (typeof left !== "object" || typeof right !== "object") return Number.NaN;
  return isExactFloat(left) && isExactFloat(right) ? left.value - right.value : Number.NaN;
}

/** Whether `left < right`, if that is known without running Python code. */
function isPlainlyLess(left: Value, right: Value): boolean | undefined {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (!isExactTuple(left) || !isExactTuple(right)) return undefined;
  const leftItems = left.items;
  const rightItems = right.items;
  for (let i = 0; i < leftItems.length && i < rightItems.length; i++) {
    const order = plainOrder(leftItems[i], rightItems[i]);
    if (order !== 0) return Number.isNaN(order) ? undefined : order < 0;
  }
  return leftItems.length < rightItems.length;
}

/** How a dialect compares items that are not plain. */
export const heapRules = { isLess };

/** Whether the item at one position belongs nearer the root than the item at another. */
function outranks(heap: PyList, position: number, other: number, isMaxHeap: boolean): boolean {
  const { items } = heap;
  const left = items[isMaxHeap ? other : position];
  const right = items[isMaxHeap ? position : other];
  return isPlainlyLess(left, right) ?? isLessAndUnchanged(heap, left, right);
}

function isLessAndUnchanged(heap: PyList, left: Value, right: Value): boolean {
  const { length } = heap.items;
  const result = heapRules.isLess(left, right);
  if (heap.items.length !== length) throw runtimeError("list changed size during iteration");
  return result;
}

function swap(items: Value[], first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}

/** Moves an item toward `root` until its parent is no worse. */
export function rise(heap: PyList, root: number, start: number, isMaxHeap: boolean): void {
  for (let position = start; position > root; ) {
    const parent = (position - 1) >> 1;
    if (!outranks(heap, position, parent, isMaxHeap)) return;
    swap(heap.items, position, parent);
    position = parent;
  }
}

/** Sinks an item for as long as no Python code has to run, and so need not see it on its way. Gives where it got to. */
function sinkPlainly(items: Value[], root: number): number {
  const item = items[root];
  let position = root;
  for (let child = 2 * root + 1; child + 1 < items.length; child = 2 * position + 1) {
    const left = items[child];
    const right = items[child + 1];
    const isLeftLess = isPlainlyLess(left, right);
    if (isLeftLess === undefined) break;
    items[position] = isLeftLess ? left : right;
    position = isLeftLess ? child : child + 1;
  }
  items[position] = item;
  return position;
}

/** Puts the item at `root` in its place, given that both of its subtrees are heaps. */
function settle(heap: PyList, root: number, isMaxHeap: boolean): void {
  const { length } = heap.items;
  let position = isMaxHeap ? root : sinkPlainly(heap.items, root);
  for (let child = 2 * position + 1; child < length; child = 2 * position + 1) {
    if (child + 1 < length && !outranks(heap, child, child + 1, isMaxHeap)) child++;
    swap(heap.items, position, child);
    position = child;
  }
  rise(heap, root, position, isMaxHeap);
}

export function replaceRoot(heap: PyList, item: Value, isMaxHeap: boolean): Value {
  if (heap.items.length === 0) throw indexError("index out of range");
  const root = heap.items[0];
  heap.items[0] = item;
  settle(heap, 0, isMaxHeap);
  return root;
}

export function popRoot(heap: PyList, isMaxHeap: boolean): Value {
  const last = heap.items.pop();
  if (last === undefined) throw indexError("index out of range");
  return heap.items.length === 0 ? last : replaceRoot(heap, last, isMaxHeap);
}

export function heapify(heap: PyList, isMaxHeap: boolean): Value {
  for (let root = (heap.items.length >> 1) - 1; root >= 0; root--) settle(heap, root, isMaxHeap);
  return None;
}
