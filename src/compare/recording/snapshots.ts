/** Taking snapshots of values. Nothing here runs Python code. */

import { decodeText } from "../../embedding/content.ts";
import { PyDict } from "../../runtime/dict.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { toHostText } from "../../runtime/strings.ts";
import { PyType } from "../../runtime/type.ts";
import { intValue, None, PyBytes, PyFloat, PyList, PyTuple, strValue, typeOf } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import {
  attributesOf,
  entriesInLoopOrder,
  entriesOf,
  hasNativeClass,
  isInstance,
  isIterator,
  isOrderedDict,
  isScalar,
  itemOfView,
  itemsOf,
  sizeOf,
} from "../../tracing/values/inspect.ts";
import { isRoutine, routineName } from "../../tracing/values/routines.ts";
import { messageOf, show } from "../../tracing/values/show.ts";
import { DictView } from "../../types/dict/views.ts";
import { floatRepr } from "../../types/float/text.ts";
import { PyRange } from "../../types/range/range.ts";
import { SetTable } from "../../types/set/table.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { maskAccidents } from "../masks.ts";
import { classFamilyOf } from "./families.ts";
import { condensed, joinedContent, type Kind, type Moment, type Snapshot } from "./moments.ts";

const MAX_PARTS = 2000;
const MAX_DEPTH = 6;
const CHARACTERS_IN_PART = 50;
/** The classes that a program may tell apart by their names. Many others are functions in one dialect. */
const DATA_CLASSES = words("int float str bool list tuple dict set frozenset complex NoneType");

/** What the recorder knows about objects. */
export interface Memory {
  /** The last change of each object that has had one. */
  readonly changes: WeakMap<PyObject, Moment>;
  readonly births: WeakMap<PyObject, { moment?: Moment }>;
  /** The definition of each function of the user's. */
  readonly definitions: WeakMap<PyObject, Node>;
}

/** Bytes read as UTF-8 if they can be, so that a literal has one content in both dialects. */
function textOfBytes(units: string): string {
  return (/[\x80-\xff]/.test(units) && decodeText(Uint8Array.from(units, (unit) => unit.charCodeAt(0)))) || units;
}

function kindOfText(value: Value): Kind {
  if (value instanceof PyBytes) return "bytes";
  return hasNativeClass(value, "unicode") ? "unicode" : "str";
}

function ofNumber(value: Value): Snapshot | undefined {
  const type = typeOf(value).name;
  if (value instanceof PyFloat) {
    const text = floatRepr(value.value);
    return { kind: "float", type, content: Number.isInteger(value.value) ? `${BigInt(value.value)}` : text, text };
  }
  const integer = intValue(value);
  if (integer === undefined) return undefined;
  if (typeof value === "boolean") return { kind: "bool", type, content: `${value}` };
  const content = condensed(`${integer}`);
  return { kind: type === "long" ? "long" : "int", type, content, text: content };
}

/** Takes one snapshot. */
export class Camera {
  /** How many values have been looked at. */
  cost = 0;
  /** The last changes of the objects among them. */
  readonly changes: Moment[] = [];
  private readonly open: PyObject[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly allowance: number,
  ) {}

  take(value: Value): Snapshot {
    this.cost++;
    if (value === None) return { kind: "none", type: "NoneType", content: "None" };
    const simple = ofNumber(value) ?? this.ofText(value);
    if (simple !== undefined || typeof value !== "object") return simple ?? this.opaque("other", value);
    if (this.open.includes(value)) return { kind: "other", type: value.type.name, content: "itself" };
    const change = this.memory.changes.get(value instanceof DictView ? value.source : value);
    if (change !== undefined) this.changes.push(change);
    this.open.push(value);
    const snapshot = this.ofObject(value);
    this.open.pop();
    return snapshot;
  }

  private ofText(value: Value): Snapshot | undefined {
    const size = value instanceof PyBytes ? value.data.length : strValue(value)?.length;
    if (size === undefined) return undefined;
    const kind = kindOfText(value);
    if (size > CHARACTERS_IN_PART && !this.affords(size / CHARACTERS_IN_PART)) return this.opaque(kind, value);
    this.cost += size / CHARACTERS_IN_PART;
    const units = value instanceof PyBytes ? textOfUnits(value.data) : (strValue(value) ?? "");
    const text = kind === "bytes" || (kind === "str" && isPython2()) ? textOfBytes(units) : toHostText(units);
    return { kind, type: typeOf(value).name, content: condensed(JSON.stringify(maskAccidents(text))), text };
  }

  private ofObject(object: PyObject): Snapshot {
    const type = object.type.name;
    if (object instanceof PyException && object.type.isSubtypeOf(BaseExceptionType))
      return { kind: "error", type, content: classFamilyOf(object.type), text: messageOf(object) };
    if (object instanceof PyType) return this.ofClass(object);
    if (isRoutine(object) || object instanceof PyModule)
      return { kind: "routine", type, content: "routine", text: routineName(object) };
    if (object instanceof PyDict) return this.ofDict(object);
    if (object instanceof PyRange) return { ...this.ofRange(object), birth: this.birthOf(object) };
    if (object instanceof DictView) {
      const entries = this.affords(object.source.size) ? entriesInLoopOrder(object.source) : undefined;
      const items = entries?.map((entry) => itemOfView(object, entry));
      return { ...this.ofItems("view", object, "list", items), birth: this.birthOf(object) };
    }
    const size = sizeOf(object);
    if (size !== undefined) return this.ofContainer(object, this.affords(size) ? itemsOf(object, size) : undefined);
    if (isInstance(object)) return this.ofInstance(object);
    if (isScalar(object) || type === "Decimal") return { kind: "other", type, content: show(object) };
    if (isIterator(object)) return { ...this.opaque("iterator", object), birth: this.birthOf(object) };
    return this.opaque("other", object);
  }

  private ofClass(type: PyType): Snapshot {
    const family = classFamilyOf(type);
    const content = type.isHeap || DATA_CLASSES.has(family) ? family : "routine";
    return { kind: "class", type: type.type.name, content, text: type.name, ...this.traitsOf(type) };
  }

  private ofRange(range: PyRange): Snapshot {
    const length = Number(range.length);
    const items = this.affords(length) ? Array.from({ length }, (_, position) => range.at(position)) : undefined;
    return this.ofItems(range.type.name === "range" ? "range" : "other", range, "list", items);
  }

  private ofContainer(container: PyObject, items: readonly Value[] | undefined): Snapshot {
    if (container instanceof SetTable) return this.ofItems("set", container, "set", items);
    if (container instanceof PyList) return this.ofItems("list", container, "list", items);
    const kind = container instanceof PyTuple ? "tuple" : "other";
    return this.ofItems(kind, container, kind, items);
  }

  private ofItems(kind: Kind, object: PyObject, label: string, items: readonly Value[] | undefined): Snapshot {
    const parts = items?.map((item) => this.take(item));
    const contents = parts?.map(({ content }) => content);
    const content = contents && joinedContent(label, kind === "set" ? contents.sort() : contents);
    return { kind, type: object.type.name, content, parts, ...this.traitsOf(object.type) };
  }

  private ofDict(dict: PyDict): Snapshot {
    if (!this.affords(dict.size * 2)) return this.opaque("dict", dict);
    const isOrdered = isOrderedDict(dict);
    const entries = isOrdered ? entriesOf(dict, dict.size) : entriesInLoopOrder(dict);
    const pairs = entries.map((entry) => entry.map((part) => this.take(part)));
    const contents = pairs.map(([key, value]) => joinedContent("", [key.content, value.content]));
    const content = joinedContent("dict", isOrdered ? contents : contents.sort());
    return { kind: "dict", type: dict.type.name, content, parts: pairs.flat(), ...this.traitsOf(dict.type) };
  }

  /** What the library keeps in its objects is not the same in both dialects. */
  private ofInstance(instance: PyObject): Snapshot {
    const traits = this.traitsOf(instance.type);
    const attributes = attributesOf(instance).sort(([left], [right]) => (left < right ? -1 : 1));
    const isOwn = instance.type.module === "__main__" || this.hasOwnMethod(instance.type);
    if (!isOwn || !this.affords(attributes.length)) return { ...this.opaque("instance", instance), ...traits };
    const parts = attributes.map(([, held]) => this.take(held));
    const { name } = instance.type;
    const contents = parts.map(({ content }) => content);
    return { kind: "instance", type: name, content: joinedContent(name, contents), parts, ...traits };
  }

  private hasOwnMethod(type: PyType): boolean {
    return [...type.attributes.values()].some((held) => typeof held === "object" && this.memory.definitions.has(held));
  }

  private traitsOf(type: PyType): Pick<Snapshot, "specials" | "isOldStyle"> {
    if (!type.isHeap) return {};
    const specials = new Map<string, Node>();
    for (const base of type.mro.filter(({ isHeap }) => isHeap).reverse()) {
      for (const [name, held] of base.attributes) {
        const definition = typeof held === "object" ? this.memory.definitions.get(held) : undefined;
        if (definition !== undefined && /^(?:__\w+__|next)$/.test(name)) specials.set(name, definition);
      }
    }
    return { specials, isOldStyle: type.type.name === "classobj" };
  }

  private birthOf(object: PyObject): Snapshot["birth"] {
    const birth = this.memory.births.get(object) ?? {};
    this.memory.births.set(object, birth);
    return birth;
  }

  private opaque(kind: Kind, value: Value): Snapshot {
    return { kind, type: typeOf(value).name, content: undefined };
  }

  private affords(parts: number): boolean {
    return this.open.length <= MAX_DEPTH && this.cost + parts <= Math.min(this.allowance, MAX_PARTS);
  }
}
