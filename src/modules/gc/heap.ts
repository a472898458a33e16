/** Which objects hold which. It is worked out when asked, by searching from the modules and the frames. */

import { PyDict } from "../../runtime/dict.ts";
import { DEPTH, functions, registers } from "../../runtime/frames.ts";
import { contentsOf, isContainer } from "../../runtime/lifetimes/contents.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { ObjectType, PyType } from "../../runtime/type.ts";
import { PyCell, PyList, PyTuple } from "../../runtime/values.ts";
import { SetTable } from "../../types/set/table.ts";
import { isCollected } from "../../types/type/layout.ts";

/** In the order in which CPython visits them. A dict whose keys are all text leaves those out. */
function itemsOf(object: PyObject): readonly Value[] | undefined {
  if (object instanceof PyList || object instanceof PyTuple) return object.items.toReversed();
  if (object instanceof PyCell) return object.value === undefined ? [] : [object.value];
  if (object instanceof PyType) return [...object.attributes.values(), ...object.bases];
  const items: Value[] = [];
  if (object instanceof SetTable) {
    object.forEach((key) => {
      items.push(key);
    });
    return items;
  }
  if (!(object instanceof PyDict)) return undefined;
  object.forEach((key, value) => {
    items.push(value);
    if (!object.hasOnlyText) items.push(key);
  });
  return items;
}

const isAttribute = (field: string): boolean => field === "dict" || /^(hidden)?\$/.test(field);

/** The engine's own callables are `PyObject`s without a type, which no program sees. */
function isObject(content: unknown): content is PyObject {
  return content instanceof PyObject && "type" in content;
}

function isValue(content: unknown): content is Value {
  return isObject(content) || ["string", "number", "bigint", "boolean"].includes(typeof content);
}

/** The objects in a native object's fields, however they are packed. A bare number there may be no Python value. */
function objectsWithin(fields: readonly unknown[]): PyObject[] {
  const found = new Set(fields);
  for (const content of found) {
    if (isObject(content) || !isContainer(content)) continue;
    for (const inner of contentsOf(content)) if (typeof inner === "object") found.add(inner);
  }
  return [...found].filter(isObject);
}

export function referentsOf(value: Value): Value[] {
  if (typeof value !== "object" || !isCollected(value.type) || (value instanceof PyType && !value.isHeap)) return [];
  const fields = Object.entries(value);
  const attributes = fields.flatMap(([field, content]) => (isAttribute(field) && isValue(content) ? [content] : []));
  const items =
    itemsOf(value) ?? objectsWithin(fields.flatMap(([field, content]) => (isAttribute(field) ? [] : [content])));
  return [...attributes, ...(value.type.isHeap ? [value.type] : []), ...items];
}

function mayBeInCycle(value: Value): value is PyObject {
  return typeof value === "object" && (value instanceof PyType ? value.isHeap : isCollected(value.type));
}

/** As CPython has it after a collection, which stops tracking the tuples and dicts that can be in no cycle. */
export function isTracked(value: Value): boolean {
  if (!mayBeInCycle(value)) return false;
  if (value.type.isHeap || !(value instanceof PyTuple || value instanceof PyDict)) return true;
  const pending = new Set(referentsOf(value));
  for (const item of pending) {
    if (!mayBeInCycle(item)) continue;
    if (!(item instanceof PyTuple) || item.type.isHeap) return true;
    for (const inner of item.items) pending.add(inner);
  }
  return false;
}

export function trackedObjects(): PyObject[] {
  const reached = new Set<PyObject>([loadedModules, ObjectType]);
  for (const running of functions.slice(1, registers[DEPTH] + 1)) if (running !== undefined) reached.add(running);
  for (const object of reached) {
    for (const referent of referentsOf(object)) if (mayBeInCycle(referent)) reached.add(referent);
    if (object instanceof PyType) for (const subclass of object.subclasses) reached.add(subclass);
  }
  return [...reached].filter(isTracked);
}

export function referrersOf(targets: readonly Value[]): PyObject[] {
  return trackedObjects().filter((object) => referentsOf(object).some((referent) => targets.includes(referent)));
}
