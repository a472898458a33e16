/** Caching the attributes of one class or one module, on that very object. */
import { storedAttributes } from "../../runtime/attributes/invalidation.ts";
import { keysOf } from "../../runtime/attributes/keys.ts";
import { ClassMethodDescriptor } from "../../runtime/define/descriptors.ts";
import { ModuleType, PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { isDataDescriptor, MethodLike } from "../../runtime/special.ts";
import { type PyType, TypeType } from "../../runtime/type.ts";
import { accessorsOf, classMethodTarget, constantOf } from "./entries.ts";

function hasPlainMetaclass({ type }: PyType): boolean {
  return type.lookup("__getattribute__") === TypeType.lookup("__getattribute__");
}

/** What `Class.name` finds in the class itself, if its metaclass has no say. */
function plainClassAttribute(cls: PyType, name: string): Value | undefined {
  const inherited = cls.type.lookup(name);
  return hasPlainMetaclass(cls) && (inherited === undefined || !isDataDescriptor(inherited))
    ? cls.lookup(name)
    : undefined;
}

/** Caches what `Class.name` makes of an attribute of the class itself, and tells whether it is of a kind that can be. */
export function offerClassAttribute(cls: PyType, name: string, attribute: Value): boolean {
  const key = keysOf(name).value;
  if (attribute instanceof MethodLike && attribute.get(undefined, cls) !== attribute) {
    cls.classCache.offerAccessors(key, { get: () => attribute.get(undefined, cls) });
    return true;
  }
  const constant = attribute instanceof MethodLike ? attribute : constantOf(attribute);
  if (constant !== undefined) cls.classCache.offer(key, constant);
  return constant !== undefined;
}

export function cacheClassRead(cls: PyType, name: string): void {
  const key = keysOf(name).value;
  if (!cls.classCache.isWorthOffering(key)) return;
  const attribute = plainClassAttribute(cls, name);
  if (attribute !== undefined && offerClassAttribute(cls, name, attribute)) return;
  if (hasPlainMetaclass(cls) && cls.type.lookup("__getattr__") === undefined && !storedAttributes.areShadowed) {
    const accessors = accessorsOf(cls.type.lookup(name) ?? 0);
    if (accessors !== undefined) cls.classCache.offerAccessors(keysOf(name).computed, accessors);
  }
}

/** What to call with the class first for `Class.name(...)`, if anything. */
export function cacheClassMethod(cls: PyType, name: string): PyObject | undefined {
  const attribute = plainClassAttribute(cls, name);
  const target = attribute instanceof ClassMethodDescriptor ? attribute : classMethodTarget(attribute);
  if (target !== undefined) cls.classCache.offer(keysOf(name).method, target);
  return target;
}

/** A module whose `__class__` was ever assigned is on a prototype that it shares. */
export function isPlainModule(object: Value): object is PyModule {
  return (
    object instanceof PyModule &&
    object.type === ModuleType &&
    !ModuleType.instanceCache.forDicts.isDirectlyBehind(object)
  );
}

/** A module's attribute is read from the cell of its global, through a getter on a prototype of the module's own. */
export function cacheModuleRead(module: PyModule, name: string): void {
  const key = keysOf(name).value;
  if (key in module || ModuleType.lookup(name) !== undefined || !module.dict.has(name)) return;
  if (Object.getPrototypeOf(module) === PyModule.prototype)
    Object.setPrototypeOf(module, Object.create(PyModule.prototype));
  const cell = module.dict.cell(name);
  Object.defineProperty(Object.getPrototypeOf(module), key, { get: () => cell.value });
}
