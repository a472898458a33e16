/** The objects that can be reached at one moment, the nearest first. Nothing here runs Python code. */

import { PyFunction } from "../../runtime/calls/function.ts";
import { PyDict } from "../../runtime/dict.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { systemText } from "../../runtime/system-text.ts";
import { PyType } from "../../runtime/type.ts";
import { PyTuple } from "../../runtime/values.ts";
import { firstEntries, isIterator, isNumber, isScalar, itemsOf, sizeOf, textIn } from "../../tracing/values/inspect.ts";
import { isRoutine, routineName } from "../../tracing/values/routines.ts";
import { show } from "../../tracing/values/show.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { SetTable } from "../../types/set/table.ts";
import { gridOf } from "./arrays.ts";
import { type Named, namesOfClass, namesOfFunction, namesOfInstance } from "./names.ts";
import type { HeapArray, HeapEntry, HeapObject, Held } from "./results.ts";

const MAX_OBJECTS = 60;
const MAX_ITEMS = 50;
const MAX_KEY_PARTS = 4;
/** Working out 2.7's order takes a pass over the whole dict. */
const MAX_KEYS_TO_ORDER = 2000;
/** How `show` ends what it has had to shorten. */
const SHORTENED = /\.\.\.$|^<an int of/;

export type Masks = ReadonlyMap<ShapedArray, NonNullable<HeapArray["mask"]>>;

/** Numbers objects in the order in which they are first shown. Python's own `id` would change what programs print. */
export class Identities {
  private readonly known = new WeakMap<PyObject, number>();
  private count = 0;

  of(object: PyObject): number {
    const id = this.known.get(object) ?? ++this.count;
    this.known.set(object, id);
    return id;
  }
}

/** A box is for what has parts or can change. Anything else would only crowd the picture. */
function deservesBox(value: Value, definitions: WeakSet<PyObject>): value is PyObject {
  if (typeof value !== "object" || value instanceof PyModule) return false;
  if (value instanceof PyFunction) return definitions.has(value) && namesOfFunction(value).length > 0;
  if (value instanceof PyType) return definitions.has(value);
  if (value instanceof PyTuple) return value.items.length > 0;
  if (value instanceof PyByteArray) return true;
  if (isScalar(value) || isRoutine(value)) return false;
  return value.type.isHeap || sizeOf(value) !== undefined || isIterator(value) || namesOfInstance(value).length > 0;
}

export class Heap {
  isCut = false;
  private readonly reached = new Set<PyObject>();

  constructor(
    private readonly identities: Identities,
    /** The functions and classes that the program itself has made. */
    private readonly definitions: WeakSet<PyObject>,
    private readonly masks: Masks,
  ) {}

  hold(value: Value): Held {
    if (!deservesBox(value, this.definitions)) return this.write(value);
    if (this.reached.size < MAX_OBJECTS) this.reached.add(value);
    if (this.reached.has(value)) return this.identities.of(value);
    this.isCut = true;
    return show(value);
  }

  holdNames(names: readonly Named[]): { entries: HeapEntry[]; omitted: number } {
    const shown = names.slice(0, MAX_ITEMS);
    const entries = shown.map(([name, value]) => ({ key: systemText.toHost(name), value: this.hold(value) }));
    return { entries, omitted: this.omit(names.length, entries.length) };
  }

  /** Call last. Describing an object reaches others, which a set's iterator then gets to as well. */
  describeAll(): HeapObject[] {
    return Array.from(this.reached, (object) => this.describe(object));
  }

  /** A key such as `(1, 2)` can never change, and is easier to read in its place. */
  private holdKey(key: Value): Held {
    return key instanceof PyTuple && key.items.length <= MAX_KEY_PARTS && key.items.every(isScalar)
      ? this.write(key)
      : this.hold(key);
  }

  private write(value: Value): string {
    const text = show(value);
    this.isCut ||= SHORTENED.test(text);
    return text;
  }

  private omit(size: number, shown: number): number {
    this.isCut ||= shown < size;
    return size - shown;
  }

  private describe(object: PyObject): HeapObject {
    const head = { id: this.identities.of(object), title: titleOf(object) };
    if (object instanceof ShapedArray) return { ...head, ...this.describeArray(object) };
    if (object instanceof PyDict) {
      const pairs = firstEntries(object, MAX_ITEMS, MAX_KEYS_TO_ORDER);
      const entries = pairs.map(([key, value]) => ({ key: this.holdKey(key), value: this.hold(value) }));
      return { ...head, kind: "mapping", entries, omitted: this.omit(object.size, entries.length) };
    }
    const isBytes = object instanceof PyByteArray;
    const items = isBytes ? [...object.data.subarray(0, MAX_ITEMS)] : itemsOf(object, MAX_ITEMS);
    if (items === undefined) return { ...head, kind: "object", ...this.holdNames(namesOf(object)) };
    const omitted = this.omit(isBytes ? object.data.length : (sizeOf(object) ?? 0), items.length);
    const kind = object instanceof SetTable ? "set" : "sequence";
    return {
      ...head,
      kind,
      items: items.map((item) => (kind === "set" ? this.holdKey(item) : this.hold(item))),
      omitted,
    };
  }

  private describeArray(array: ShapedArray): Omit<HeapArray, "id" | "title"> {
    const rows = gridOf(array, (position) => this.write(array.itemAt(position)));
    const omitted = this.omit(array.size, rows.flat().length);
    const mask = this.masks.get(array);
    return { kind: "array", dtype: array.dtypeName, shape: [...array.shape], rows, omitted, ...(mask && { mask }) };
  }
}

function titleOf(object: PyObject): string {
  if (isNumber(object) || textIn(object) !== undefined) return show(object);
  if (object instanceof PyType) return systemText.toHost(`class ${object.name}`);
  return systemText.toHost(object instanceof PyFunction ? `function ${routineName(object)}` : object.type.name);
}

function namesOf(object: PyObject): Named[] {
  if (object instanceof PyType) return namesOfClass(object);
  return object instanceof PyFunction ? namesOfFunction(object) : namesOfInstance(object);
}
