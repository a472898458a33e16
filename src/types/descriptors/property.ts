import { findAttribute } from "../../runtime/attributes/get.ts";
import { refreshClass } from "../../runtime/attributes/invalidation.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { repr } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { attributeError } from "../../runtime/exceptions/errors.ts";
import { AttributeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, ObjectType } from "../../runtime/type.ts";
import { None, typeOf } from "../../runtime/values.ts";
import { PropertyType, PyProperty } from "../../runtime/wrappers.ts";
import { readOnly } from "../object/arguments.ts";
import { descriptorGetter, descriptorSetters, isAbstractMethod } from "./protocol.ts";

type Role = "getter" | "setter" | "deleter";

function nameOf(property: PyProperty): Value | undefined {
  return property.name ?? findAttribute(property.getter, "__name__");
}

function accessor(property: PyProperty, role: Role, instance: Value): PyObject {
  if (property[role] !== None) return callee(property[role]);
  const name = nameOf(property);
  const subject = name === undefined ? "property" : `property ${repr(name)}`;
  throw attributeError(`${subject} of ${repr(typeOf(instance).qualifiedName)} object has no ${role}`);
}

/** A subclass has a `__doc__` of its own, which would hide the member, so its instances keep theirs as an attribute. */
function storeDoc(property: PyProperty, doc: Value): void {
  if (property.type === PropertyType) property.doc = doc;
  else if (property.hasGetterDoc) setAttribute(property, "__doc__", doc);
  else attempt(() => setAttribute(property, "__doc__", doc), AttributeErrorType);
}

function initialise(property: PyProperty, getter: Value, setter: Value, deleter: Value, doc: Value): Value {
  const mayBeCached = property.getter !== None || property.setter !== None;
  Object.assign(property, { getter, setter, deleter, name: undefined });
  if (mayBeCached) refreshClass(ObjectType);
  const getterDoc = doc === None && getter !== None ? (findAttribute(getter, "__doc__") ?? None) : None;
  property.hasGetterDoc = getterDoc !== None;
  storeDoc(property, property.hasGetterDoc ? getterDoc : doc);
  return None;
}

function copyWith(role: Role): Member<PyProperty> {
  return {
    signature: "object, /",
    doc: `A copy of the property with another ${role}.`,
    call(property, replacement) {
      const pick = (wanted: Role): Value => (wanted === role && replacement !== None ? replacement : property[wanted]);
      const doc = property.hasGetterDoc && pick("getter") !== None ? None : property.doc;
      const copy = property.type.call(pick("getter"), pick("setter"), pick("deleter"), doc);
      if (copy instanceof PyProperty) copy.name = property.name;
      return copy;
    },
  };
}

export const propertyMethods = methods(PropertyType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyProperty))() },
  __get__: descriptorGetter((property, instance) =>
    instance === undefined ? property : accessor(property, "getter", instance).call(instance),
  ),
  ...descriptorSetters<PyProperty>((property, instance, value) => {
    if (value === undefined) accessor(property, "deleter", instance).call(instance);
    else accessor(property, "setter", instance).call(instance, value);
  }),
  __init__: { signature: "fget=None, fset=None, fdel=None, doc=None", call: initialise },
  getter: copyWith("getter"),
  setter: copyWith("setter"),
  deleter: copyWith("deleter"),
  __set_name__: {
    signature: "owner, name, /",
    doc: "Tells the property its name.",
    arityError: (given) => `__set_name__() takes 2 positional arguments but ${given} were given`,
    call(property, _owner, name) {
      property.name = name;
      return None;
    },
  },
  fget: readOnly((property) => property.getter),
  fset: readOnly((property) => property.setter),
  fdel: readOnly((property) => property.deleter),
  __doc__: {
    isMember: true,
    get: (property) => property.doc,
    set(property, doc = None) {
      property.doc = doc;
    },
  },
  __name__: {
    get(property) {
      const name = nameOf(property);
      if (name === undefined) throw attributeError("'property' object has no attribute '__name__'");
      return name;
    },
    set(property, name) {
      property.name = name;
    },
  },
  __isabstractmethod__: { get: ({ getter, setter, deleter }) => [getter, setter, deleter].some(isAbstractMethod) },
}));
