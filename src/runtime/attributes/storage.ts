/**
 * Where an instance keeps its own attributes.
 *
 * They start as `$` properties, which compiled code reads directly. Asking for `__dict__` moves them into a real
 * dict for good, and gives the object a prototype on which no attribute is cached.
 */
import { MemberDescriptor } from "../define/descriptors.ts";
import { PyDict } from "../dict.ts";
import { attributeError } from "../exceptions/errors.ts";
import { PyObject, type Value } from "../object.ts";
import { isDataDescriptor } from "../special.ts";
import { PyType } from "../type.ts";
import { factsOf, hooksOf } from "./hooks.ts";
import { type AttributeKeys, keysOf } from "./keys.ts";
import { absenceWording } from "./missing.ts";

export function hasPlainLookup(type: PyType): boolean {
  return hooksOf(type).hasPlainLookup;
}

function ownProperty(object: PyObject, key: `$${string}`): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Compiled code uses a cached method without looking at the instance, so none is cached under a name that one holds. */
function noteStored(type: PyType, name: string): void {
  if (type.storedNames.has(name)) return;
  type.addStoredName(name);
  type.instanceCache.forget(keysOf(name).method);
  type.instanceCache.forget(keysOf(name).value);
  type.instanceCache.forget(keysOf(name).computed);
  type.instanceCache.forget(keysOf(name).writable);
}

/** An entry of the object's `__dict__`. */
export function getOwn(object: PyObject, name: string): Value | undefined {
  return ownValue(object, name, object.type.storedNames.has(name) ? keysOf(name) : undefined);
}

/** `stored` has the keys of the name, if any instance of the class holds it as a property. */
export function ownValue(object: PyObject, name: string, stored: AttributeKeys | undefined): Value | undefined {
  const { dict } = object;
  if (dict !== undefined) return dict.get(name);
  if (object instanceof PyType) return object.ownAttribute(name);
  return stored === undefined ? undefined : ownProperty(object, stored.value);
}

export function setOwn(object: PyObject, name: string, value: Value): void {
  const { type } = object;
  const hooks = hooksOf(type);
  const { attribute, stored } = factsOf(type, name, hooks);
  if (object.dict !== undefined || !hooks.hasPlainLookup || (attribute !== undefined && isDataDescriptor(attribute))) {
    instanceDict(object).set(name, value);
  } else {
    if (stored === undefined) noteStored(type, name);
    const keys = stored ?? keysOf(name);
    // An attribute that comes back goes to the end of the order.
    if (object[keys.writable] === false) {
      Reflect.deleteProperty(object, keys.writable);
      Reflect.deleteProperty(object, keys.value);
    }
    object[keys.value] = value;
  }
}

/** Removes an entry of the object's `__dict__`, and tells whether it was there. */
export function deleteOwn(object: PyObject, name: string): boolean {
  if (object.dict !== undefined) return object.dict.delete(name) !== undefined;
  const keys = keysOf(name);
  if (ownProperty(object, keys.value) === undefined) return false;
  // Really removing a property would turn the object into a slow hash table. This sends its next store to `setOwn`.
  object[keys.value] = undefined;
  object[keys.writable] = false;
  return true;
}

function isMemberName(type: PyType, name: string): boolean {
  return type.mro.some((ancestor) => ancestor.ownAttribute(name) instanceof SlotsMember);
}

function storedKeys(object: PyObject): `$${string}`[] {
  return Object.keys(object).filter((key): key is `$${string}` => key[0] === "$");
}

/** The keys of the object's `__dict__`, without making one. */
export function ownNames(object: PyObject): Value[] {
  if (object.dict !== undefined) return object.dict.keys.filter((key) => key !== undefined);
  if (object instanceof PyType) return [...object.attributes.keys()];
  return storedKeys(object)
    .filter((key) => object[key] !== undefined)
    .map((key) => key.slice(1))
    .filter((name) => !isMemberName(object.type, name));
}

/** Takes every attribute out of compiled code's direct reach. */
function withdrawProperties(object: PyObject): PyDict {
  const dict = new PyDict();
  const keys = storedKeys(object);
  const values = keys.map((key) => object[key]);
  // Removing the newest property first lets V8 keep its fast layout.
  for (const key of keys.toReversed()) {
    if (object[key] === undefined) Reflect.deleteProperty(object, keysOf(key.slice(1)).writable);
    Reflect.deleteProperty(object, key);
  }
  for (const [index, value] of values.entries()) {
    const name = keys[index].slice(1);
    if (isMemberName(object.type, name)) object[keysOf(name).hidden] = value;
    else if (value !== undefined) dict.set(name, value);
  }
  return dict;
}

/** The object's `__dict__`. */
export function instanceDict(object: PyObject): PyDict {
  if (object.dict !== undefined) return object.dict;
  const dict = withdrawProperties(object);
  object.type.instanceCache.forDicts.becomePrototypeOf(object);
  object.dict = dict;
  return dict;
}

export function replaceInstanceDict(object: PyObject, dict: PyDict): void {
  instanceDict(object);
  object.dict = dict;
}

/** Assigns `__class__`. The caller has checked that the layouts agree. */
export function changeClass(object: PyObject, type: PyType): void {
  if (object instanceof PyType) {
    object.classCache.forgetWhere(() => true);
    Reflect.deleteProperty(object, "call");
    Object.setPrototypeOf(object, type.instanceClass.prototype);
    return;
  }
  if (type.hasDict) instanceDict(object);
  else withdrawProperties(object);
  (type.hasDict ? type.instanceCache.forDicts : type.instanceCache).becomePrototypeOf(object);
}

/** The descriptor for one name in `__slots__`. */
export class SlotsMember extends MemberDescriptor {
  constructor(name: string, owner: PyType) {
    const keys = keysOf(name);
    const read = (self: PyObject): Value | undefined => ownProperty(self, keys.value) ?? self[keys.hidden];
    super(name, owner, (value) => (value instanceof PyObject && value.type.isSubtypeOf(owner) ? value : undefined), {
      get(self: PyObject): Value {
        const value = read(self);
        if (value === undefined) throw absenceWording.unsetMember(self, name);
        return value;
      },
      set: (self: PyObject, value: Value | undefined): void => {
        if (value === undefined && read(self) === undefined) throw attributeError(name);
        if (value !== undefined && this.isDirectOn(self)) {
          noteStored(self.type, name);
          self[keys.value] = value;
        } else {
          Reflect.deleteProperty(self, keys.value);
          self[keys.hidden] = value;
        }
      },
    });
  }

  /** Whether `object.name` means this member, so that the value can sit where compiled code looks. */
  isDirectOn(object: PyObject): boolean {
    return object.dict === undefined && object.type.lookup(this.name) === this && hasPlainLookup(object.type);
  }
}
