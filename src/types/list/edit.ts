/** Changing a list in place. */
import { indexError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyList, PySlice } from "../../runtime/values.ts";
import { PyRange } from "../range/range.ts";
import { drainInto, exactItems, findItems, itemsOf } from "../sequence/collect.ts";
import { fitBounds, readBounds, type SliceIndices } from "../slice/indices.ts";
import { noteRemoval } from "./sort.ts";

function appendItems(list: PyList, added: readonly Value[]): void {
  const { items } = list;
  const count = added.length;
  checkSize(items.length + count);
  // Copying both at once is quickest, and takes linear time overall as long as each copy doubles the length.
  if (count > items.length + 16) list.items = items.concat(added);
  else for (let i = 0; i < count; i++) items.push(added[i]);
}

export function extendList(list: PyList, iterable: Value): void {
  const added = iterable === list ? list.items : exactItems(iterable);
  if (added !== undefined) appendItems(list, added);
  else if (!(iterable instanceof PyRange)) drainInto(list, iterate(iterable), iterable);
  else if (list.items.length === 0) list.items = itemsOf(iterable);
  else appendItems(list, itemsOf(iterable));
}

export function clearList(list: PyList): void {
  if (list.items.length > 0) list.items = [];
}

/** A loop moves this many items sooner than `splice` can start. */
const SHORT_MOVE = 16;

export function insertItem(list: PyList, given: number, item: Value): void {
  const { items } = list;
  const index = given < 0 ? Math.max(given + items.length, 0) : given;
  checkSize(items.length + 1);
  if (index >= items.length) items.push(item);
  else if (items.length - index <= SHORT_MOVE) {
    items.push(item);
    for (let i = items.length - 1; i > index; i--) items[i] = items[i - 1];
    items[index] = item;
  } else if (index === 0) items.unshift(item);
  else items.splice(index, 0, item);
}

/** Removes the item at a position that is in range. */
export function removeAt(list: PyList, position: number): Value {
  const { items } = list;
  const item = items[position];
  if (items.length - position <= SHORT_MOVE) {
    for (let i = position + 1; i < items.length; i++) items[i - 1] = items[i];
    items.pop();
  } else if (position === 0) items.shift();
  else items.splice(position, 1);
  noteRemoval(list);
  return item;
}

export function popItem(list: PyList, index: number): Value {
  const { length } = list.items;
  if (length === 0) throw indexError("pop from empty list");
  if (index >= length || index < -length) throw indexError("pop index out of range");
  return removeAt(list, index < 0 ? index + length : index);
}

/** So many values can safely be passed as arguments. */
const FEW_ARGUMENTS = 64;

/** Puts other items, which must not be the list's own array, in place of `count` adjacent ones. */
function replaceRun(list: PyList, start: number, count: number, added: readonly Value[]): void {
  const { items } = list;
  checkSize(items.length - count + added.length);
  if (added.length === count) {
    for (let i = 0; i < count; i++) items[start + i] = added[i];
  } else if (added.length <= FEW_ARGUMENTS) {
    items.splice(start, count, ...added);
    noteRemoval(list);
  } else {
    const tail = items.slice(start + count);
    items.length = start;
    appendItems(list, added);
    appendItems(list, tail);
  }
}

export const sliceAssignment = {
  /** The message for a value that cannot be iterated. */
  complaint: (_step: number): string => "must assign iterable to extended slice",
};

/** `list[start:stop] = added`, where both bounds are in order and in range. Tells whether they were. */
export function assignRun(list: PyList, start: number, stop: number, added: readonly Value[]): boolean {
  const isPlain = start >= 0 && start <= stop && stop <= list.items.length && added !== list.items;
  if (isPlain) replaceRun(list, start, stop - start, added);
  return isPlain;
}

export function assignSlice(list: PyList, slice: PySlice, value: Value): void {
  const bounds = readBounds(slice.start, slice.stop, slice.step);
  const added = value === list ? list.items.slice() : findItems(value);
  if (added === undefined) throw typeError(sliceAssignment.complaint(bounds.step));
  // Only now is the length known, since all of the above may have changed the list.
  const { start, step, count } = fitBounds(bounds, list.items.length);
  if (step === 1) {
    replaceRun(list, start, count, added);
    return;
  }
  if (added.length !== count) {
    throw valueError(`attempt to assign sequence of size ${added.length} to extended slice of size ${count}`);
  }
  for (let i = 0; i < count; i++) list.items[start + i * step] = added[i];
}

export function deleteSlice(list: PyList, slice: PySlice): void {
  const bounds = readBounds(slice.start, slice.stop, slice.step);
  const indices = fitBounds(bounds, list.items.length);
  if (indices.count === 0) return;
  if (indices.step === 1) list.items.splice(indices.start, indices.count);
  else deleteSpaced(list.items, indices);
  noteRemoval(list);
}

function deleteSpaced(items: Value[], { start, step, count }: SliceIndices): void {
  const first = step < 0 ? start + (count - 1) * step : start;
  let kept = first;
  for (let i = first, doomed = first; i < items.length; i++) {
    if (i === doomed && i - kept < count) doomed += Math.abs(step);
    else items[kept++] = items[i];
  }
  items.length = kept;
}
