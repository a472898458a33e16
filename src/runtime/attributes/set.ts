/** Assigning and deleting attributes, by the full rules. */
import { AttributeDescriptor } from "../define/descriptors.ts";
import { attributeError } from "../exceptions/errors.ts";
import type { PyObject, Value } from "../object.ts";
import { callSpecial, isDataDescriptor } from "../special.ts";
import { ObjectType, type PyType } from "../type.ts";
import { typeOf } from "../values.ts";
import { factsOf, hooksOf } from "./hooks.ts";
import { absenceWording, missingAttribute } from "./missing.ts";
import { deleteOwn, setOwn } from "./storage.ts";

function hasPlainAssignment(type: PyType): boolean {
  return hooksOf(type).hasPlainAssignment;
}

/** Assigns through a data descriptor, or deletes if `value` is undefined. */
export function descriptorSet(descriptor: Value, instance: Value, value: Value | undefined): void {
  if (descriptor instanceof AttributeDescriptor) descriptor.set(instance, value);
  else if (value === undefined) {
    if (callSpecial(descriptor, "__delete__", instance) === undefined) throw attributeError("__delete__");
  } else if (callSpecial(descriptor, "__set__", instance, value) === undefined) throw attributeError("__set__");
}

function hasNowhereToStore(object: Value, name: string): PyObject {
  const type = typeOf(object);
  if (type.lookupAttribute(name) !== undefined) {
    return attributeError(`'${type.displayName}' object attribute '${name}' is read-only`);
  }
  return missingAttribute(object, name, hasPlainAssignment(type) ? " and no __dict__ for setting new attributes" : "");
}

/** `object.__setattr__`, or `object.__delattr__` if `value` is undefined. */
export function storeOnInstance(object: Value, name: string, value: Value | undefined): void {
  const type = typeOf(object);
  const { attribute } = factsOf(type, name);
  if (attribute !== undefined && isDataDescriptor(attribute)) descriptorSet(attribute, object, value);
  else if (!type.hasDict || typeof object !== "object") throw hasNowhereToStore(object, name);
  else if (value !== undefined) setOwn(object, name, value);
  else if (!deleteOwn(object, name)) throw absenceWording.nothingToDelete(object, name);
}

export function setAttribute(object: Value, name: string, value: Value): void {
  if (hasPlainAssignment(typeOf(object))) storeOnInstance(object, name, value);
  else callSpecial(object, "__setattr__", name, value);
}

export function deleteAttribute(object: Value, name: string): void {
  if (typeOf(object).lookup("__delattr__") === ObjectType.lookup("__delattr__"))
    storeOnInstance(object, name, undefined);
  else callSpecial(object, "__delattr__", name);
}
