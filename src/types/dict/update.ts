import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { runtimeError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { hashHigh } from "../../runtime/hash.ts";
import { forEach } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { typeName } from "../../runtime/values.ts";
import { findItems } from "../sequence/collect.ts";

/** Whether a value is a dict whose storage can be read directly, because it iterates as any dict does. */
function isPlainDict(value: Value): value is PyDict {
  if (!(value instanceof PyDict)) return false;
  return value.type === DictType || value.type.lookup("__iter__") === DictType.lookup("__iter__");
}

function mergeDict(target: PyDict, source: PyDict): void {
  if (source === target || source.size === 0) return;
  const entryCount = source.keys.length;
  if (target.size === 0 && source.isCompact) {
    target.copyFrom(source);
    return;
  }
  target.reserve(source.size, source.hasOnlyText);
  for (let entry = 0; entry < entryCount; entry++) {
    const key = source.keys[entry];
    if (key === undefined) continue;
    if (typeof key !== "object") target.set(key, source.valueAt(entry));
    else target.setHashed(key, source.hashAt(entry), hashHigh[0], source.valueAt(entry));
    if (source.keys.length !== entryCount) throw runtimeError("dict mutated during update");
  }
}

/** How one dict is read into another without going through its methods, and which dicts are. */
export const dictMerging = { isDirect: isPlainDict, merge: mergeDict, reserve: reserveRoom };

function reserveRoom(target: PyDict, count: number, areAllText: boolean): void {
  target.reserve(count, areAllText);
}

/** The keys of any object that has a `keys` method. */
export function mappingKeys(mapping: Value): readonly Value[] {
  const keys = callMethod(mapping, "keys");
  const items = findItems(keys);
  if (items !== undefined) return items;
  throw typeError(`${typeName(mapping)}.keys() returned a non-iterable (type ${typeName(keys)})`);
}

/** Adds the entries of a mapping. Raises `AttributeError` if it has no `keys` method. */
export function mergeMapping(target: PyDict, mapping: Value): void {
  if (dictMerging.isDirect(mapping)) dictMerging.merge(target, mapping);
  else for (const key of mappingKeys(mapping)) target.set(key, getItem(mapping, key));
}

function mergePairs(target: PyDict, pairs: Value): void {
  let position = 0;
  forEach(pairs, (element) => {
    const pair = findItems(element);
    if (pair === undefined) {
      throw typeError(`cannot convert dictionary update sequence element #${position} to a sequence`);
    }
    if (pair.length !== 2) {
      throw valueError(`dictionary update sequence element #${position} has length ${pair.length}; 2 is required`);
    }
    target.set(pair[0], pair[1]);
    position++;
  });
}

/** Adds the entries of a mapping, or of an iterable of pairs. */
export function updateDict(target: PyDict, source: Value): void {
  const isMapping =
    (source instanceof PyDict && source.type === DictType) || findAttribute(source, "keys") !== undefined;
  if (isMapping) mergeMapping(target, source);
  else mergePairs(target, source);
}

/** An exact dict with the same entries. */
export function copyDict(source: PyDict): PyDict {
  const copy = new PyDict();
  if (source.size === 0) return copy;
  if (dictMerging.isDirect(source) && source.size >= Math.floor((source.keys.length * 2) / 3))
    return copy.copyFrom(source);
  mergeMapping(copy, source);
  return copy;
}
