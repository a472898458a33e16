/** Keeping the caches true when a class changes. */

import { noticeFinalizer } from "../lifetimes/finalizers.ts";
import type { Value } from "../object.ts";
import { isAttributeKey, isSlotKey } from "../property-cache.ts";
import { isDataDescriptor } from "../special.ts";
import { specialNames } from "../special-names.ts";
import { ObjectType, type PyType } from "../type.ts";
import { keysOf } from "./keys.ts";
import { hasPlainLookup, SlotsMember } from "./storage.ts";

/**
 * Compiled code trusts an instance's `$` property without asking its class. That is wrong once a class gains a data
 * descriptor, or a `__getattribute__`, over attributes that its instances already hold. Those instances cannot be
 * found, so from then on every read takes the slow path. Until then V8 compiles the test of this flag away.
 */
export const storedAttributes = { areShadowed: false };

function withSubclasses(type: PyType): Set<PyType> {
  const family = new Set([type]);
  for (const member of family) for (const subclass of member.subclasses) family.add(subclass);
  return family;
}

function forgetEverything(type: PyType): void {
  type.forgetLookups();
  // A native type cannot change, and its hand-written slots could not be built again.
  type.instanceCache.forgetWhere((key) => type.isHeap || isAttributeKey(key));
  type.classCache.forgetWhere(() => true);
  Reflect.deleteProperty(type, "call");
}

function forgetName(type: PyType, name: string): void {
  const keys = keysOf(name);
  type.forgetLookups(name);
  type.instanceCache.forget(keys.value);
  type.instanceCache.forget(keys.method);
  type.instanceCache.forget(keys.writable);
  type.instanceCache.forget(keys.computed);
  type.instanceCache.forget(keys.settable);
  type.classCache.forget(keys.value);
  type.classCache.forget(keys.computed);
  type.classCache.forget(keys.method);
}

function distrustStoredAttributes(): void {
  storedAttributes.areShadowed = true;
  for (const type of withSubclasses(ObjectType)) forgetEverything(type);
}

function isShadowed(type: PyType, name: string): boolean {
  const attribute = type.lookupAttribute(name);
  return attribute !== undefined && isDataDescriptor(attribute) && !(attribute instanceof SlotsMember);
}

const ATTRIBUTE_HOOKS = new Set(["__getattribute__", "__getattr__", "__setattr__", "__delattr__"]);
const DESCRIPTOR_HOOKS = new Set(["__get__", "__set__", "__delete__"]);

/** Assigns an attribute of a class that may be in use, or deletes it if `value` is undefined. */
export function changeClassAttribute(cls: PyType, name: string, value: Value | undefined): void {
  const wasMember = cls.lookup(name) instanceof SlotsMember;
  if (value === undefined) {
    cls.attributes.delete(name);
    cls.mirror?.delete(name);
  } else {
    cls.attributes.set(name, value);
    cls.mirror?.set(name, value);
  }
  // The instances of a metaclass, and the classes that hold a descriptor, have cached what these say.
  if (cls.isMetatype || DESCRIPTOR_HOOKS.has(name)) refreshClass(ObjectType);
  else if (ATTRIBUTE_HOOKS.has(name)) refreshClass(cls);
  for (const type of cls.subclasses.length === 0 ? [cls] : withSubclasses(cls)) {
    forgetName(type, name);
    if (name === "__del__") noticeFinalizer(type);
    if ((name.startsWith("__") && name.endsWith("__")) || name === specialNames.next) {
      type.instanceCache.forgetWhere(isSlotKey);
      if (Object.hasOwn(type, "call")) Reflect.deleteProperty(type, "call");
    }
    if (type.storedNames.has(name) && (wasMember || isShadowed(type, name))) distrustStoredAttributes();
  }
}

/** Call after a class's bases or method resolution order have changed. */
export function refreshClass(cls: PyType): void {
  const family = withSubclasses(cls);
  for (const type of family) forgetEverything(type);
  for (const type of family) {
    for (const name of type.storedNames) {
      if (isShadowed(type, name) || !hasPlainLookup(type)) {
        distrustStoredAttributes();
        return;
      }
    }
  }
}
