/** Values in words: much as `repr` would put them, but short, and without calling any `__repr__`. */

import { errorText, shorten } from "../../reports/phrases.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { repr, str } from "../../runtime/conversions.ts";
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { PyDict } from "../../runtime/dict.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { PyMethod } from "../../runtime/special.ts";
import { systemText } from "../../runtime/system-text.ts";
import { PyType } from "../../runtime/type.ts";
import {
  Ellipsis,
  intValue,
  None,
  NotImplemented,
  PyBytes,
  PyFloat,
  PyList,
  PySlice,
  PyTuple,
  typeOf,
} from "../../runtime/values.ts";
import { floatRepr } from "../../types/float/text.ts";
import { SetType } from "../../types/set/set.ts";
import { isPython2 } from "../dialect.ts";
import { quote } from "../quoting.ts";
import {
  attributesOf,
  definitionOf,
  firstEntries,
  isDecimal,
  isInert,
  isScalar,
  itemsOf,
  type Maybe,
  sizeOf,
  textIn,
} from "./inspect.ts";
import { isBoundMethod, isRoutine, routineName } from "./routines.ts";

const MAX_LENGTH = 100;
const MAX_ITEMS = 12;
const MAX_DEPTH = 3;
/** Beyond this, writing an integer out may be refused, and is slow in any case. */
const HUGE = 10n ** 100n;

function joined<Item>(items: readonly Item[], size: number, showItem: (item: Item) => string): string {
  const shown: string[] = [];
  let length = 0;
  for (const item of items.slice(0, MAX_ITEMS)) {
    if (length > MAX_LENGTH - 20) break;
    shown.push(showItem(item));
    length += shown[shown.length - 1].length + 2;
  }
  return (shown.length < size ? [...shown, "..."] : shown).join(", ");
}

function showScalar(value: Value): string {
  if (typeof value === "bigint" && (value > HUGE || value < -HUGE))
    return `<an int of ${value.toString(2).length} bits>`;
  if (value instanceof PyBytes && value.data.length > MAX_LENGTH)
    return showScalar(new PyBytes(value.data.slice(0, MAX_LENGTH)));
  const isLongText = typeof value === "string" && value.length > MAX_LENGTH;
  return shorten(systemText.toHost(repr(isLongText ? shorten(value, MAX_LENGTH) : value)), MAX_LENGTH);
}

function showArray(array: ShapedArray, axis: number, start: number): string {
  if (axis === array.shape.length) return showAt(array.itemAt(start), MAX_DEPTH);
  const length = array.shape[axis];
  const stride = array.shape.slice(axis + 1).reduce((product, size) => product * size, 1);
  const positions = Array.from({ length: Math.min(length, axis < MAX_DEPTH ? MAX_ITEMS : 1) }, (_, index) => index);
  return `[${joined(positions, length, (index) => showArray(array, axis + 1, start + index * stride))}]`;
}

function showContainer(container: PyObject, size: number, depth: number): string {
  const inner = (value: Value): string => showAt(value, depth + 1);
  const isCut = depth >= MAX_DEPTH;
  const { name, isHeap } = container.type;
  if (container instanceof PyDict) {
    const entries = isCut ? [] : firstEntries(container, MAX_ITEMS, MAX_LENGTH);
    const body = joined(entries, size, ([key, value]) => `${inner(key)}: ${inner(value)}`);
    return name === "dict" ? `{${body}}` : `${name}({${body}})`;
  }
  const body = joined(isCut ? [] : (itemsOf(container, MAX_ITEMS) ?? []), size, inner);
  if (container instanceof PyTuple) return isHeap ? `${name}(${body})` : `(${body}${size === 1 ? "," : ""})`;
  if (container instanceof PyList && !isHeap) return `[${body}]`;
  if (container.type === SetType && !isPython2()) return size === 0 ? "set()" : `{${body}}`;
  return `${name}([${body}])`;
}

function showRoutine(value: PyObject): string {
  const name = routineName(value) ?? "?";
  if (value instanceof PyType) return `<class ${name}>`;
  if (value instanceof PyMethod) return `<method ${name}>`;
  if (value instanceof PyFunction) return name === "<lambda>" ? name : `<function ${name}>`;
  return `<built-in ${name}>`;
}

function showObject(object: PyObject, depth: number): string {
  const { name } = object.type;
  if (isDecimal(object)) return showScalar(object);
  const primitive = textIn(object) ?? intValue(object);
  if (primitive !== undefined) return `${name}(${showScalar(primitive)})`;
  if (object instanceof PyFloat) return `${name}(${floatRepr(object.value)})`;
  const attributes = attributesOf(object).filter(([key]) => !key.startsWith("__"));
  if (attributes.length === 0 || depth >= MAX_DEPTH - 1) return `<${name} object>`;
  const showAttribute = ([key, value]: [string, Value]): string =>
    `${systemText.toHost(key)}=${showAt(value, depth + 1)}`;
  return `<${name} ${joined(attributes, attributes.length, showAttribute)}>`;
}

function showAt(value: Value, depth: number): string {
  if (typeof value !== "object" || isScalar(value) || value === NotImplemented || value === Ellipsis)
    return showScalar(value);
  if (value instanceof ShapedArray) return `array(${showArray(value, 0, 0)})`;
  if (value instanceof PySlice)
    return `slice(${[value.start, value.stop, value.step].map((bound) => showAt(bound, MAX_DEPTH)).join(", ")})`;
  if (value instanceof PyModule) return `<module ${systemText.toHost(textIn(value.dict.get("__name__")) ?? "?")}>`;
  if (value instanceof PyType || value instanceof MethodDescriptor || isRoutine(value)) return showRoutine(value);
  const size = sizeOf(value);
  return size === undefined ? showObject(value, depth) : showContainer(value, size, depth);
}

export function show(value: Maybe): string {
  return value === undefined ? "nothing" : showAt(value, 0);
}

/** A value as it stands in a sentence. */
export function shown(value: Maybe): string {
  return quote(show(value));
}

/** `str(error)` where that runs no Python code, and otherwise its arguments. */
export function messageOf(error: PyException): string {
  const { items } = error.args;
  const hasNativeText = definitionOf(error, "__str__") instanceof MethodDescriptor;
  const isPlain = items.every(
    (item) => isScalar(item) && !(typeof item === "bigint" || (isPython2() && typeof item === "object")),
  );
  if (hasNativeText && (isPlain || (items.length > 1 && isInert(error.args)))) return systemText.toHost(str(error));
  return items.map((item) => (typeof item === "string" ? systemText.toHost(item) : show(item))).join(", ");
}

export function showError(error: PyException): string {
  return errorText({ type: error.type.name, message: messageOf(error) });
}

/** The name of a value's type, with its article. */
export function kindOf(value: Value): string {
  if (value === None) return "None";
  if (value instanceof ShapedArray) return "an array";
  if (value instanceof PyType) return "a class";
  if (value instanceof PyFunction) return "a function";
  if (isRoutine(value)) return isBoundMethod(value) ? "a method" : "a built-in function";
  const { name } = typeOf(value);
  return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}
