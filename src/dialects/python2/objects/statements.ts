/** What the `class` statement and two-part slices do. */
import type { PyDict } from "../../../runtime/dict.ts";
import type { Value } from "../../../runtime/object.ts";
import { deleteItem, getItem, setItem } from "../../../runtime/operators/items.ts";
import { callee } from "../../../runtime/special.ts";
import { TypeType } from "../../../runtime/type.ts";
import { None, PySlice, type PyTuple, typeOf } from "../../../runtime/values.ts";

type Bound = Value | undefined;

export function buildClass(name: string, bases: PyTuple, namespace: PyDict, globals: PyDict): Value {
  const inherited = bases.items.length > 0 ? typeOf(bases.items[0]) : globals.get("__metaclass__");
  return callee(namespace.get("__metaclass__") ?? inherited ?? TypeType).call(name, bases, namespace);
}

export function getSlice(container: Value, low: Bound, high: Bound): Value {
  return getItem(container, new PySlice(low ?? None, high ?? None, None));
}

export function setSlice(container: Value, low: Bound, high: Bound, value: Value): void {
  setItem(container, new PySlice(low ?? None, high ?? None, None), value);
}

export function deleteSlice(container: Value, low: Bound, high: Bound): void {
  deleteItem(container, new PySlice(low ?? None, high ?? None, None));
}
