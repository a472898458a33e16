/** What the `class` statement and two-part slices do. */

import { warnOfFinalizer } from "../../../builtins/finalizers.ts";
import { wordValue } from "../../../builtins/iteration/sequences.ts";
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { findIndex, lengthOf } from "../../../runtime/conversions.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { caught, currentDepth } from "../../../runtime/exceptions/catching.ts";
import { PyException } from "../../../runtime/exceptions/exception.ts";
import { TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { callingFunction, sites } from "../../../runtime/frames.ts";
import type { Int, PyObject, Value } from "../../../runtime/object.ts";
import { deleteItem, getItem, setItem } from "../../../runtime/operators/items.ts";
import { callee, specialMethod } from "../../../runtime/special.ts";
import { None, narrow, PySlice, PyTuple, reportedTypeOf, typeOf } from "../../../runtime/values.ts";
import { MAX_INT, MIN_INT } from "../numbers/long.ts";
import { isNativeError } from "../wording.ts";
import { ClassType } from "./old/class.ts";

type Bound = Value | undefined;

function metaclassFor({ items }: PyTuple, namespace: PyDict, globals: PyDict): Value {
  const explicit = namespace.get("__metaclass__");
  if (explicit !== undefined) return explicit;
  if (items.length === 0) return globals.get("__metaclass__") ?? ClassType;
  return findAttribute(items[0], "__class__") ?? reportedTypeOf(items[0]);
}

export function buildClass(name: string, bases: PyTuple, namespace: PyDict, globals: PyDict): Value {
  const metaclass = metaclassFor(bases, namespace, globals);
  const depth = currentDepth();
  try {
    const cls = callee(metaclass).call(name, bases, namespace);
    const caller = callingFunction();
    if (caller !== undefined && namespace.has("__del__"))
      warnOfFinalizer(caller.code, name, caller.code.spanAt(sites[depth]).line);
    return cls;
  } catch (thrown) {
    const error = caught(thrown, depth);
    const [message] = error.args.items;
    if (error.type === TypeErrorType && isNativeError(error) && typeof message === "string") {
      error.args = new PyTuple([`Error when calling the metaclass bases\n    ${message}`]);
    }
    throw error;
  }
}

function isIndex(bound: Bound): boolean {
  return bound === undefined || typeof bound === "number" || typeOf(bound).lookup("__index__") !== undefined;
}

/** The slice method to call in place of the item method, if the container has one and the bounds suit it. */
function sliceMethod(container: Value, name: string, low: Bound, high: Bound): PyObject | undefined {
  // A built-in sequence's slice methods agree with its item methods, which have the fast paths.
  if (typeof container !== "object" || (!container.type.isHeap && !(container instanceof PyException)))
    return undefined;
  return isIndex(low) && isIndex(high) ? specialMethod(container.type, name) : undefined;
}

function clamped(bound: Bound, fallback: Int): Int {
  const index = (bound === undefined ? undefined : findIndex(bound)) ?? fallback;
  return index > MAX_INT ? MAX_INT : index < -MAX_INT ? MIN_INT : index;
}

/** The bounds that a slice method is given: a missing one is filled in, and a negative one has the length added. */
function sliceArguments(container: Value, low: Bound, high: Bound): Int[] {
  const bounds = [clamped(low, 0), clamped(high, MAX_INT)];
  if (bounds.every((bound) => bound >= 0) || typeOf(container).lookup("__len__") === undefined) return bounds;
  const length = BigInt(wordValue(lengthOf(container)));
  return bounds.map((bound) => (bound < 0 ? narrow(BigInt(bound) + length) : bound));
}

function sliceOf(low: Bound, high: Bound): PySlice {
  return new PySlice(low ?? None, high ?? None, None);
}

export function getSlice(container: Value, low: Bound, high: Bound): Value {
  const method = sliceMethod(container, "__getslice__", low, high);
  if (method === undefined) return getItem(container, sliceOf(low, high));
  return method.call(container, ...sliceArguments(container, low, high));
}

export function setSlice(container: Value, low: Bound, high: Bound, value: Value): void {
  const method = sliceMethod(container, "__setslice__", low, high);
  if (method === undefined) setItem(container, sliceOf(low, high), value);
  else method.call(container, ...sliceArguments(container, low, high), value);
}

export function deleteSlice(container: Value, low: Bound, high: Bound): void {
  const method = sliceMethod(container, "__delslice__", low, high);
  if (method === undefined) deleteItem(container, sliceOf(low, high));
  else method.call(container, ...sliceArguments(container, low, high));
}
