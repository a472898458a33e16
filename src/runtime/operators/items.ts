/** Subscripts and membership. */
import { findAttribute, getAttribute } from "../attributes/get.ts";
import { isTrue } from "../conversions.ts";
import { attempt } from "../exceptions/catching.ts";
import { attributeError, typeError } from "../exceptions/errors.ts";
import { TypeErrorType } from "../exceptions/hierarchy.ts";
import { interpreter } from "../interpreter.ts";
import { pollInterrupt } from "../interrupts.ts";
import { iterate } from "../iteration.ts";
import type { PyObject, Value } from "../object.ts";
import { callee, callSpecial } from "../special.ts";
import { PyType, TypeType } from "../type.ts";
import { None, typeName, typeOf } from "../values.ts";
import { sameOrEqual } from "./compare.ts";

export function getItem(container: Value, key: Value): Value {
  if (typeof container === "object") return container.slotGetItem(key);
  return callSpecial(container, "__getitem__", key) ?? itemRules.getWithoutMethod(container, key);
}

/** Only a class can be subscripted without a `__getitem__`. */
function getItemWithoutMethod(container: Value, key: Value): Value {
  if (!(container instanceof PyType)) throw typeError(`'${typeName(container)}' object is not subscriptable`);
  if (container === TypeType) {
    return callee(getAttribute(interpreter.services.importModule("types"), "GenericAlias")).call(container, key);
  }
  const method = findAttribute(container, "__class_getitem__");
  if (method === undefined || method === None) throw typeError(`type '${container.displayName}' is not subscriptable`);
  return callee(method).call(key);
}

export const itemRules = { getWithoutMethod: getItemWithoutMethod };

export function setItem(container: Value, key: Value, value: Value): void {
  if (typeof container !== "object") throw cannotAssignItem(container);
  container.slotSetItem(key, value);
}

export function cannotAssignItem(container: Value): PyObject {
  if (typeOf(container).lookup("__delitem__") !== undefined) return attributeError("__setitem__");
  return typeError(`'${typeName(container)}' object does not support item assignment`);
}

export function deleteItem(container: Value, key: Value): void {
  if (callSpecial(container, "__delitem__", key) !== undefined) return;
  const type = typeOf(container);
  if (type.lookup("__setitem__") !== undefined) throw attributeError("__delitem__");
  // CPython words this one way for what has a sequence's slots and an integer key, and another way for the rest.
  const isSequenceLike = type.isHeap || type.lookup("__len__") !== undefined;
  const verb = isSequenceLike && typeOf(key).lookup("__index__") !== undefined ? "doesn't" : "does not";
  throw typeError(`'${type.displayName}' object ${verb} support item deletion`);
}

/** `item in container`. */
export function contains(container: Value, item: Value): boolean {
  if (typeof container === "object") return container.slotContains(item);
  const result = callSpecial(container, "__contains__", item);
  return result === undefined ? containsByIteration(container, item) : isTrue(result);
}

export function containsByIteration(container: Value, item: Value): boolean {
  const iterator = attempt(() => iterate(container), TypeErrorType);
  if (iterator === undefined) throw typeError(`argument of type '${typeName(container)}' is not iterable`);
  for (let candidate = iterator.next(); candidate !== undefined; candidate = iterator.next()) {
    if (sameOrEqual(candidate, item)) return true;
    pollInterrupt();
  }
  return false;
}
