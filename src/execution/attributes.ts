/**
 * The slow paths of attribute sites. Each does the operation by the full rules and, where the answer will hold for
 * every object of the class, caches it under the key that compiled code tries first: see `attributes/keys.ts`.
 */
import { getAttribute } from "../runtime/attributes/get.ts";
import { storedAttributes } from "../runtime/attributes/invalidation.ts";
import { keysOf } from "../runtime/attributes/keys.ts";
import { hasPlainAssignment, setAttribute } from "../runtime/attributes/set.ts";
import { getOwn, hasPlainLookup, SlotsMember } from "../runtime/attributes/storage.ts";
import { PyFunction } from "../runtime/calls/function.ts";
import { ModuleType, PyModule } from "../runtime/module.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { isDataDescriptor, MethodLike, NativeDescriptor } from "../runtime/special.ts";
import { PyType, TypeType } from "../runtime/type.ts";
import { PyStr, typeOf } from "../runtime/values.ts";
import {
  ClassMethodType,
  PropertyType,
  PyClassMethod,
  PyProperty,
  PyStaticMethod,
  StaticMethodType,
} from "../runtime/wrappers.ts";

/** Stands in for a string when compiled code looks for a cached method. */
export const textMethods = new PyStr("");

/** The second result of `loadMethod`. */
export const loaded: { receiver: Value | undefined } = { receiver: undefined };

/** What reading a class attribute gives, if that depends on nothing else. */
function constantOf(attribute: Value): Value | undefined {
  if (attribute instanceof PyStaticMethod && attribute.type === StaticMethodType) return attribute.target;
  return typeOf(attribute).lookup("__get__") === undefined && !isDataDescriptor(attribute) ? attribute : undefined;
}

function getterOf(attribute: Value): ((this: PyObject) => Value) | undefined {
  if (attribute instanceof NativeDescriptor && isDataDescriptor(attribute) && !(attribute instanceof SlotsMember)) {
    return function () {
      return attribute.get(this, this.type);
    };
  }
  if (!(attribute instanceof PyProperty && attribute.type === PropertyType)) return undefined;
  const { getter } = attribute;
  if (!(getter instanceof PyObject)) return undefined;
  return function () {
    return getter.call(this);
  };
}

function cacheForInstances(type: PyType, name: string): void {
  const attribute = type.lookup(name);
  if (attribute === undefined || attribute instanceof MethodLike || !hasPlainLookup(type)) return;
  const constant = constantOf(attribute);
  if (constant !== undefined) type.instanceCache.offer(keysOf(name).value, constant);
  else if (!storedAttributes.areShadowed && type.lookup("__getattr__") === undefined) {
    const getter = getterOf(attribute);
    if (getter !== undefined) type.instanceCache.setGetter(keysOf(name).value, getter);
  }
}

/** What `Class.name` finds in the class itself, if its metaclass has no say. */
function plainClassAttribute(cls: PyType, name: string): Value | undefined {
  const isPlain = cls.type.lookup("__getattribute__") === TypeType.lookup("__getattribute__");
  return isPlain && cls.type.lookup(name) === undefined ? cls.lookup(name) : undefined;
}

function cacheForClass(cls: PyType, name: string): void {
  const attribute = plainClassAttribute(cls, name);
  const constant = attribute === undefined || attribute instanceof MethodLike ? attribute : constantOf(attribute);
  if (constant !== undefined) cls.classCache.offer(keysOf(name).value, constant);
}

/** A module's attribute is read from the cell of its global, through a getter on a prototype of the module's own. */
function cacheForModule(module: PyModule, name: string): void {
  const key = keysOf(name).value;
  if (key in module || ModuleType.lookup(name) !== undefined || !module.dict.has(name)) return;
  if (Object.getPrototypeOf(module) === PyModule.prototype)
    Object.setPrototypeOf(module, Object.create(PyModule.prototype));
  const cell = module.dict.cell(name);
  Object.defineProperty(Object.getPrototypeOf(module), key, { get: () => cell.value });
}

export function loadAttribute(object: Value, name: string): Value {
  if (object instanceof PyType) cacheForClass(object, name);
  else if (object instanceof PyModule && isPlainModule(object)) cacheForModule(object, name);
  else if (typeof object === "object" && object.dict === undefined) cacheForInstances(object.type, name);
  return getAttribute(object, name);
}

/** A module whose `__class__` was ever assigned is on a prototype that it shares. */
function isPlainModule(module: PyModule): boolean {
  return (
    module.type === ModuleType && Object.getPrototypeOf(module) !== ModuleType.instanceCache.prototypeWithoutAttributes
  );
}

function unboundMethod(object: Value, name: string): PyObject | undefined {
  if (object instanceof PyType) {
    const attribute = plainClassAttribute(object, name);
    if (
      !(
        attribute instanceof PyClassMethod &&
        attribute.type === ClassMethodType &&
        attribute.target instanceof PyFunction
      )
    )
      return undefined;
    object.classCache.offer(keysOf(name).method, attribute.target);
    return attribute.target;
  }
  const type = typeOf(object);
  const method = type.lookup(name);
  if (!(method instanceof MethodLike) || !hasPlainLookup(type)) return undefined;
  if (typeof object === "object" && type.hasDict && getOwn(object, name) !== undefined) return undefined;
  if (
    typeof object === "string" ||
    (typeof object === "object" && object.dict === undefined && !type.storedNames.has(name))
  ) {
    type.instanceCache.offer(keysOf(name).method, method);
  }
  return method;
}

/** What to call for `object.name(...)`. `loaded.receiver` is its first argument, or undefined if it needs none. */
export function loadMethod(object: Value, name: string): Value {
  const unbound = unboundMethod(object, name);
  const method = unbound ?? loadAttribute(object, name);
  loaded.receiver = unbound === undefined ? undefined : object;
  return method;
}

function isPlainStore(object: PyObject, name: string): boolean {
  const { type } = object;
  if (object.dict !== undefined || !type.storedNames.has(name) || !hasPlainAssignment(type) || !hasPlainLookup(type))
    return false;
  const attribute = type.lookup(name);
  return (
    attribute instanceof SlotsMember || (type.hasDict && (attribute === undefined || !isDataDescriptor(attribute)))
  );
}

export function storeAttribute(object: Value, name: string, value: Value): void {
  setAttribute(object, name, value);
  if (typeof object === "object" && isPlainStore(object, name))
    object.type.instanceCache.offer(keysOf(name).writable, true);
}
