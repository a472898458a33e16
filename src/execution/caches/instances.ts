/** Caching attributes for the instances of a class. */
import { hooksOf } from "../../runtime/attributes/hooks.ts";
import { storedAttributes } from "../../runtime/attributes/invalidation.ts";
import { keysOf } from "../../runtime/attributes/keys.ts";
import { getOwn, SlotsMember } from "../../runtime/attributes/storage.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import type { PropertyCache } from "../../runtime/property-cache.ts";
import { isDataDescriptor, NativeDescriptor } from "../../runtime/special.ts";
import type { PyType } from "../../runtime/type.ts";
import { typeOf } from "../../runtime/values.ts";
import { type Accessors, accessorsOf, constantOf, unboundOf } from "./entries.ts";

/** A getter runs before compiled code finds out that it cannot trust the value, and has no `__getattr__` to fall back on. */
function allowsGetters(type: PyType): boolean {
  return !storedAttributes.areShadowed && hooksOf(type).fallback === undefined;
}

function binding(method: NativeDescriptor): Accessors {
  return {
    get() {
      return method.get(this, this.type);
    },
  };
}

/** For an instance that keeps its attributes in a dict. */
function dictAccessors(name: string, fallback: Value | undefined): Accessors {
  return {
    get() {
      return this.dict?.get(name) ?? fallback;
    },
    set(value) {
      this.dict?.set(name, value);
    },
  };
}

/** Caches a data descriptor, and tells whether it can now be assigned through `computed`. */
function cacheDescriptor(cache: PropertyCache, name: string, descriptor: Value): boolean {
  const accessors = accessorsOf(descriptor);
  return (
    accessors !== undefined && cache.offerAccessors(keysOf(name).computed, accessors) && accessors.set !== undefined
  );
}

/** Caches accessors for an instance that has a dict. Gives the key of the mark that would let assignments use them. */
function cacheWithDict(type: PyType, name: string): string | undefined {
  const attribute = type.lookupAttribute(name);
  const cache = type.instanceCache.forDicts;
  const keys = keysOf(name);
  if (attribute !== undefined && isDataDescriptor(attribute))
    return allowsGetters(type) && cacheDescriptor(cache, name, attribute) ? keys.settable : undefined;
  const accessors = dictAccessors(name, attribute === undefined ? undefined : constantOf(attribute));
  return cache.offerAccessors(keys.value, accessors) ? keys.writable : undefined;
}

function hasDictPrototype(object: PyObject): boolean {
  return object.type.instanceCache.forDicts.isDirectlyBehind(object);
}

export function cacheRead(object: PyObject, name: string): void {
  const { type } = object;
  if (!hooksOf(type).hasPlainLookup || storedAttributes.areShadowed) return;
  if (object.dict !== undefined) {
    if (hasDictPrototype(object)) cacheWithDict(type, name);
    return;
  }
  const attribute = type.lookupAttribute(name);
  if (attribute === undefined) return;
  const constant = constantOf(attribute);
  if (constant !== undefined) type.instanceCache.offer(keysOf(name).value, constant);
  else if (allowsGetters(type) && !type.storedNames.has(name)) {
    const isBinding = attribute instanceof NativeDescriptor && !isDataDescriptor(attribute);
    if (!isBinding) cacheDescriptor(type.instanceCache, name, attribute);
    else if (attribute instanceof PyFunction) type.instanceCache.offerAccessors(keysOf(name).value, binding(attribute));
    else type.instanceCache.offerAccessors(keysOf(name).computed, binding(attribute));
  }
}

/** What to call with the object first for `object.name(...)`, if anything. */
export function cacheMethod(object: Value, name: string): PyObject | undefined {
  const type = typeOf(object);
  const method = hooksOf(type).hasPlainLookup ? unboundOf(type.lookupAttribute(name)) : undefined;
  if (method === undefined) return undefined;
  if (typeof object === "string") type.instanceCache.offer(keysOf(name).method, method);
  if (typeof object !== "object") return method;
  if (type.hasDict && getOwn(object, name) !== undefined) return undefined;
  if (object.dict === undefined) {
    if (!type.storedNames.has(name)) type.instanceCache.offer(keysOf(name).method, method);
  } else if (hasDictPrototype(object)) {
    type.instanceCache.forDicts.offerAccessors(keysOf(name).method, {
      get(this: PyObject) {
        return this.dict?.has(name) ? undefined : method;
      },
    });
  }
  return method;
}

/** Call after the full rules have stored an attribute. */
export function cacheWrite(object: PyObject, name: string): void {
  const { type } = object;
  const { hasPlainAssignment, hasPlainLookup } = hooksOf(type);
  if (!hasPlainAssignment || !hasPlainLookup) return;
  const keys = keysOf(name);
  if (object.dict !== undefined) {
    const mark = hasDictPrototype(object) ? cacheWithDict(type, name) : undefined;
    if (mark !== undefined) type.instanceCache.forDicts.offer(mark, true);
    return;
  }
  const attribute = type.lookupAttribute(name);
  if (attribute === undefined || attribute instanceof SlotsMember || !isDataDescriptor(attribute)) {
    if (type.storedNames.has(name)) type.instanceCache.offer(keys.writable, true);
    return;
  }
  if (allowsGetters(type) && !type.storedNames.has(name) && cacheDescriptor(type.instanceCache, name, attribute))
    type.instanceCache.offer(keys.settable, true);
}
