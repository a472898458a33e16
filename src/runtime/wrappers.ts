/** The decorators that attribute caches see through. Their methods are in `types/descriptors`. */
import { PyObject, type Value } from "./object.ts";
import { nativeType } from "./type.ts";
import { None } from "./values.ts";

export class PyStaticMethod extends PyObject {
  declare readonly isStaticMethod: true;
  constructor(public target: Value = None) {
    super();
  }
}
export const StaticMethodType = nativeType("staticmethod", PyStaticMethod, {
  hasDict: true,
  doc: "Makes a function in a class take no implicit first argument.",
});

export class PyClassMethod extends PyObject {
  declare readonly isClassMethod: true;
  constructor(public target: Value = None) {
    super();
  }
}
export const ClassMethodType = nativeType("classmethod", PyClassMethod, {
  hasDict: true,
  doc: "Makes a function in a class take the class as its first argument.",
});

export class PyProperty extends PyObject {
  getter: Value = None;
  setter: Value = None;
  deleter: Value = None;
  doc: Value = None;
  /** Whether `doc` came from the getter, and so follows it when the getter is replaced. */
  hasGetterDoc = false;
  name: Value | undefined = undefined;
}
export const PropertyType = nativeType("property", PyProperty, {
  doc: "An attribute that is read, assigned and deleted through functions.",
});
