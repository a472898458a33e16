/**
 * Old-style classes. Each is a `PyType` whose instances have it as their `type`, so that they share the caches of
 * other classes, while programs are told that the type is `instance`.
 *
 * `specialMethod` and `callSpecial` work on the instances: they look in the instance, the class and `__getattr__`.
 * The arithmetic methods that they give call `__coerce__` themselves, and these and the comparison methods
 * (`__cmp__` and `__coerce__` too) give `NotImplemented` when the instance has no such method.
 */
import type { PyObject, Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";

export class OldClass extends PyType {
  declare readonly isOld: true;
}

export function isOldClass(value: Value): value is OldClass {
  return value instanceof OldClass;
}

export function isOldInstance(value: Value): value is PyObject & { readonly type: OldClass } {
  return typeof value === "object" && value.type instanceof OldClass;
}
