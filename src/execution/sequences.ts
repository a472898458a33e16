/** Displays, slices and unpacking. */

import { formatValue } from "../formatting/format-value.ts";
import { textObject } from "../runtime/conversions.ts";
import { DictType, PyDict } from "../runtime/dict.ts";
import { isExactDict, isExactList, isExactTuple } from "../runtime/exact.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { keyError, typeError, valueError } from "../runtime/exceptions/errors.ts";
import { AttributeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { collect, isIterable, iterate } from "../runtime/iteration.ts";
import type { PyObject, Value } from "../runtime/object.ts";
import {
  contains as containsItem,
  deleteItem as deleteAnyItem,
  getItem as getAnyItem,
} from "../runtime/operators/items.ts";
import {
  None,
  type PyBytes,
  PyList,
  PySlice,
  PyTuple,
  strValue,
  TupleType,
  tupleOf,
  typeName,
} from "../runtime/values.ts";
import { offsetOf } from "../text/searching.ts";
import { bytesOf } from "../types/bytes/methods.ts";
import { mergeMapping } from "../types/dict/update.ts";
import { extendList as extendWithItems } from "../types/list/edit.ts";
import { concatItems, newItems } from "../types/sequence/arrays.ts";
import { exactItems } from "../types/sequence/collect.ts";
import { frozenSetOf, PySet } from "../types/set/set.ts";
import { sliceItems } from "../types/slice/subscript.ts";
import { iterateText } from "../types/str/iterator.ts";
import { strItem, strSliceBy } from "../types/str/subscript.ts";

/** A list this short is most likely the arguments of a call, and needs no room to grow. */
const FEW_ITEMS = 8;

export function getItem(container: Value, key: Value): Value {
  return typeof container === "string" ? strItem(container, key) : getAnyItem(container, key);
}

export function getSlice(container: Value, start: Value, stop: Value, step: Value): Value {
  if (typeof container === "string") return strSliceBy(container, start, stop, step);
  if (isExactList(container) && isPlainBound(start) && isPlainBound(stop) && isPlainBound(step)) {
    return new PyList(sliceItems(container.items, start, stop, step));
  }
  if (isExactTuple(container)) {
    const items = sliceItems(container.items, start, stop, step);
    return items.length === container.items.length && (step === None || step === 1) ? container : tupleOf(items);
  }
  return getAnyItem(container, new PySlice(start, stop, step));
}

/** A bound whose `__index__` cannot change the list in the middle of slicing it. */
function isPlainBound(bound: Value): boolean {
  return typeof bound !== "object" || bound === None;
}

export function contains(container: Value, item: Value): boolean {
  return typeof container === "string" && typeof item === "string"
    ? offsetOf(container, item) >= 0
    : containsItem(container, item);
}

/** Like `iterate`, for a loop that keeps the iterator to itself. */
export function iterateQuickly(iterable: Value): PyObject {
  return typeof iterable === "string" ? iterateText(iterable) : iterate(iterable);
}

export function deleteItem(container: Value, key: Value): void {
  if (!isExactDict(container)) deleteAnyItem(container, key);
  else if (container.delete(key) === undefined) throw keyError(key);
}

export const newSlice = (start: Value, stop: Value, step: Value): PySlice => new PySlice(start, stop, step);
export const newSet = (): PySet => new PySet();
export const newDict = (): PyDict => new PyDict();
export const listFrom = (tuple: PyTuple): PyList => new PyList(tuple.items.slice());
export const tupleFromList = (list: PyList): PyTuple => tupleOf(list.items);
export const bytesConstant = (latin1: string): PyBytes =>
  bytesOf(Uint8Array.from(latin1, (byte) => byte.charCodeAt(0)));

/** CPython builds such a constant, and then a second from the first one's items, which can change their order. */
export function frozenSetConstant(items: readonly Value[]): Value {
  return frozenSetOf(collect(frozenSetOf(items)));
}

export function addToSet(set: PySet, key: Value): void {
  set.addKey(key);
}

export function addToDict(dict: PyDict, key: Value, value: Value): void {
  dict.set(key, value);
}

export function dictFromNames(names: readonly string[], values: Value[]): PyDict {
  return new PyDict(names, values);
}

export function dictFromPairs({ items }: PyList | PyTuple): PyDict {
  const dict = new PyDict();
  for (let i = 0; i < items.length; i += 2) dict.set(items[i], items[i + 1]);
  return dict;
}

/** Merges a mapping as `**` does, and tells whether it was one. */
export function tryMerge(dict: PyDict, mapping: Value): boolean {
  const merge = (): true => {
    mergeMapping(dict, mapping);
    return true;
  };
  return mapping instanceof PyDict && mapping.type === DictType ? merge() : attempt(merge, AttributeErrorType) === true;
}

export function unpackIntoDict(dict: PyDict, mapping: Value): void {
  if (!tryMerge(dict, mapping)) throw typeError(`'${typeName(mapping)}' object is not a mapping`);
}

export function extendList(list: PyList, iterable: Value): void {
  const items = exactItems(iterable);
  if (items !== undefined && list.items.length + items.length <= FEW_ITEMS) {
    list.items = concatItems(list.items, items);
    return;
  }
  if (!isIterable(iterable)) throw typeError(`Value after * must be an iterable, not ${typeName(iterable)}`);
  extendWithItems(list, iterable);
}

/** The items of a value that iterates as a list or a tuple does, such as a named tuple. */
function knownItems(value: Value): readonly Value[] | undefined {
  if (!(value instanceof PyTuple) || value.type === TupleType) return exactItems(value);
  return value.type.lookup("__iter__") === TupleType.lookup("__iter__") ? value.items : undefined;
}

function startUnpacking(iterable: Value): PyObject {
  if (!isIterable(iterable)) throw typeError(`cannot unpack non-iterable ${typeName(iterable)} object`);
  return iterate(iterable);
}

function take(iterator: PyObject, count: number): Value[] {
  const items: Value[] = [];
  while (items.length < count) {
    const item = iterator.next();
    if (item === undefined) break;
    items.push(item);
  }
  return items;
}

export function unpack(iterable: Value, count: number): readonly Value[] {
  const known = knownItems(iterable);
  if (known?.length === count) return known;
  const items = take(startUnpacking(iterable), count + 1);
  if (items.length > count) throw valueError(`too many values to unpack (expected ${count})`);
  if (items.length < count) throw valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}

export function unpackStarred(iterable: Value, before: number, after: number): Value[] {
  const known = knownItems(iterable);
  if (known !== undefined && known.length >= before + after) {
    const parts = newItems(before + 1 + after);
    for (let i = 0; i < before; i++) parts[i] = known[i];
    parts[before] = new PyList(known.slice(before, known.length - after));
    for (let i = 1; i <= after; i++) parts[parts.length - i] = known[known.length - i];
    return parts;
  }
  const iterator = startUnpacking(iterable);
  const items = take(iterator, before);
  const rest = items.length < before ? [] : collect(iterator);
  const total = items.length + rest.length;
  if (total < before + after)
    throw valueError(`not enough values to unpack (expected at least ${before + after}, got ${total})`);
  const last = rest.splice(rest.length - after);
  return items.concat([new PyList(rest)], last);
}

export const convertByStr = (value: Value): Value => textObject(value, "__str__");
export const convertByRepr = (value: Value): Value => textObject(value, "__repr__");

export function formatField(value: Value, spec: string): string {
  return spec === "" && typeof value === "string" ? value : (strValue(formatValue(value, spec)) ?? "");
}

export function concatenateAll({ items }: PyList): string {
  return items.join("");
}
