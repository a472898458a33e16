/** Looking at a program's values. Nothing here runs Python code, hashes a key or asks for an identity. */

import type { Deque } from "../../modules/collections/deque.ts";
import { findAttribute } from "../../runtime/attributes/get.ts";
import { getOwn, ownNames, SlotsMember } from "../../runtime/attributes/storage.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { repr } from "../../runtime/conversions.ts";
import { BuiltinCallable } from "../../runtime/define/builtin-function.ts";
import { PyDict } from "../../runtime/dict.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ArrayScalar, ShapedArray } from "../../runtime/shaped.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { PyType } from "../../runtime/type.ts";
import {
  intValue,
  None,
  PyBytes,
  PyFloat,
  PyList,
  PySlice,
  PyStr,
  PyTuple,
  strValue,
  typeOf,
} from "../../runtime/values.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { DictView, ItemsView, ValuesView } from "../../types/dict/views.ts";
import { PyRange } from "../../types/range/range.ts";
import { PyFrozenSet, PySet } from "../../types/set/set.ts";
import { SetTable } from "../../types/set/table.ts";
import { isPython2 } from "../dialect.ts";

export type Maybe = Value | undefined;

/** How many items of a container are looked at, unless a caller says otherwise. */
export const SCAN_LIMIT = 1000;

export function numberIn(value: Maybe): number | undefined {
  if (value === undefined) return undefined;
  if (value instanceof PyFloat) return value.value;
  if (value instanceof ArrayScalar) return numberIn(value.plainValue);
  const integer = intValue(value);
  return integer === undefined ? undefined : Number(integer);
}

export function isNone(value: Maybe): boolean {
  return value === None;
}

export function isNumber(value: Maybe): boolean {
  return numberIn(value) !== undefined;
}

export function isNaNValue(value: Maybe): boolean {
  if (typeof value !== "object") return false;
  return Number.isNaN(numberIn(value)) || (isDecimal(value) && repr(value).includes("NaN"));
}

/** Its class is in a chunk of its own. */
export function isDecimal({ type }: PyObject): boolean {
  return type.name === "Decimal" && !type.isHeap;
}

export function textIn(value: Maybe): string | undefined {
  return value === undefined ? undefined : strValue(value);
}

/** For the classes of a chunk or of one dialect, which cannot be imported here. */
export function hasNativeClass(value: Value, name: string): boolean {
  return typeOf(value).mro.some((base) => base.name === name && !base.isHeap);
}

/** Its class is in a chunk of its own, which a program that has no deque should not have to load. */
function isDeque(value: Maybe): value is Deque {
  return typeof value === "object" && hasNativeClass(value, "deque");
}

export function isSequence(value: Maybe): value is PyList | PyTuple {
  return value instanceof PyList || value instanceof PyTuple;
}

export function isMutableContainer(value: Maybe): value is PyObject {
  if (typeof value !== "object") return false;
  return (
    value instanceof PyList ||
    value instanceof PyDict ||
    value instanceof PySet ||
    value instanceof ShapedArray ||
    isDeque(value)
  );
}

export function isIterator(value: Maybe): boolean {
  return typeof value === "object" && definitionOf(value, specialNames.next) !== undefined;
}

/** An instance of a class that is written in Python. */
export function isInstance(value: Maybe): value is PyObject & { readonly type: { readonly isHeap: true } } {
  return typeof value === "object" && value.type.isHeap && !(value instanceof PyType);
}

/** What a value's class has under a name, as it was written. */
export function definitionOf(value: Value, name: string): Maybe {
  return typeOf(value).lookupAttribute(name);
}

export function sizeOf(value: Maybe): number | undefined {
  if (isSequence(value)) return value.items.length;
  if (value instanceof DictView) return value.source.size;
  const isSized =
    value instanceof PyDict || value instanceof SetTable || value instanceof ShapedArray || isDeque(value);
  return isSized ? value.size : undefined;
}

/** In the order of insertion, which in 2.7 is not that of a loop. */
export function entriesOf(dict: PyDict, limit = SCAN_LIMIT): [Value, Value][] {
  const entries: [Value, Value][] = [];
  for (let entry = 0; entry < dict.keys.length && entries.length < limit; entry++) {
    const key = dict.keys[entry];
    if (key !== undefined) entries.push([key, dict.valueAt(entry)]);
  }
  return entries;
}

export function isOrderedDict(dict: PyDict): boolean {
  return dict.type.mro.some(({ name }) => name === "OrderedDict");
}

/** All of them, in the order of a plain dict's loop. In 2.7, working that out takes a pass over the whole dict. */
export function entriesInLoopOrder(dict: PyDict): [Value, Value][] {
  const entries: [Value, Value][] = [];
  dict.forEach((key, value) => void entries.push([key, value]));
  return entries;
}

/** The first entries as a loop would give them, unless there are too many to put in order. */
export function firstEntries(dict: PyDict, limit: number, mostToOrder: number): [Value, Value][] {
  const isWorthOrdering = isPython2() && dict.size <= mostToOrder && !isOrderedDict(dict);
  return isWorthOrdering ? entriesInLoopOrder(dict).slice(0, limit) : entriesOf(dict, limit);
}

/** What a view gives for one of its dict's entries. */
export function itemOfView(view: DictView, entry: [Value, Value]): Value {
  return view instanceof ItemsView ? new PyTuple(entry) : entry[view instanceof ValuesView ? 1 : 0];
}

/** The first items that a loop over a built-in container would give. */
export function itemsOf(value: Maybe, limit = SCAN_LIMIT): readonly Value[] | undefined {
  if (typeof value !== "object") return undefined;
  if (isSequence(value)) return value.items.slice(0, limit);
  if (value instanceof PyDict) return entriesOf(value, limit).map(([key]) => key);
  if (value instanceof DictView) return entriesOf(value.source, limit).map((entry) => itemOfView(value, entry));
  if (value instanceof SetTable) {
    const keys: Value[] = [];
    value.every((key) => keys.push(key) < limit);
    return keys;
  }
  const length = Math.min(sizeOf(value) ?? 0, limit);
  if (value instanceof ShapedArray) return Array.from({ length }, (_, position) => value.itemAt(position));
  return isDeque(value) ? Array.from({ length }, (_, position) => value.at(position)) : undefined;
}

/** The attributes that an instance holds itself. */
export function attributesOf(value: Maybe): [string, Value][] {
  if (!isInstance(value)) return [];
  const members = value.type.mro.flatMap(({ isHeap, attributes }) =>
    isHeap && attributes.has("__slots__") ? [...attributes] : [],
  );
  const slots = members.flatMap(([name, member]): [string, Maybe][] =>
    member instanceof SlotsMember ? [[name, value[`hidden$${name}`] ?? value[`$${name}`]]] : [],
  );
  const own =
    value.dict === undefined
      ? ownNames(value).map((name) => [name, typeof name === "string" ? getOwn(value, name) : undefined])
      : entriesOf(value.dict);
  return [...slots, ...own].flatMap(([name, held]) =>
    typeof name === "string" && held !== undefined ? [[name, held]] : [],
  );
}

/** Whatever a value holds directly: items, a dict's keys and values, or attributes. */
export function partsOf(value: Maybe, limit = SCAN_LIMIT): readonly Value[] {
  if (value instanceof PyDict) return entriesOf(value, limit).flat();
  return itemsOf(value, limit) ?? attributesOf(value).map(([, held]) => held);
}

export interface Content {
  readonly value: Value;
  readonly holder: Value;
}

/** What a value holds, the nearest first, down to some depth. */
export function contentsOf(value: Maybe, depth: number, limit = SCAN_LIMIT): Content[] {
  const found: Content[] = [];
  let level = value === undefined ? [] : [value];
  for (let reached = 0; reached < depth; reached++) {
    const start = found.length;
    for (const holder of level) {
      if (found.length < limit) for (const part of partsOf(holder, limit)) found.push({ value: part, holder });
    }
    level = found.slice(start).map((held) => held.value);
  }
  return found;
}

export function isScalar(value: Value): boolean {
  if (typeof value !== "object" || value === None) return true;
  if (value.type.isHeap) return false;
  if (value.type.module === "datetime")
    return (findAttribute(value, "tzinfo") ?? None) === None && !/tzinfo|timezone/.test(value.type.name);
  const isNumeric = isNumber(value) || isDecimal(value) || value instanceof PyComplex || value instanceof ArrayScalar;
  return isNumeric || value instanceof PyStr || value instanceof PyBytes || value instanceof PyRange;
}

/** Whether comparing or hashing a value is sure to run no Python code, so that it can be done again unnoticed. */
export function isInert(value: Value): boolean {
  const pending = [value];
  for (const next of pending) {
    if (isScalar(next) || next instanceof PyFunction) continue;
    if (typeOf(next).isHeap) return false;
    if (next instanceof PyType || next instanceof PyModule || next instanceof BuiltinCallable) continue;
    const parts = next instanceof PySlice ? [next.start, next.stop, next.step] : partsOf(next, SCAN_LIMIT + 1);
    const isKnown = isSequence(next) || next instanceof PyDict || next instanceof PySet || next instanceof PyFrozenSet;
    if (!(isKnown || next instanceof PySlice) || pending.length + parts.length > SCAN_LIMIT) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}

/** Equal integers and strings are one object here, but CPython promises that only for the smallest. */
export function isSharedOnlyHere(value: Value): boolean {
  if (typeof value === "number") return value < -5 || value > 256;
  return typeof value === "string" ? value.length > 1 : typeof value === "bigint";
}
