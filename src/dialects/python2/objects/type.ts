/** `type`, and how it makes a new-style class. */

import { getAttribute } from "../../../runtime/attributes/get.ts";
import { changeClassAttribute, refreshClass } from "../../../runtime/attributes/invalidation.ts";
import { callUnpacked } from "../../../runtime/calls/forward.ts";
import { PyFunction } from "../../../runtime/calls/function.ts";
import { attributeName, comparisons, fastSlots, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { attributeError, typeError } from "../../../runtime/exceptions/errors.ts";
import { callingFunction } from "../../../runtime/frames.ts";
import { hashIdentity, identityOf, wholeHash } from "../../../runtime/hash.ts";
import { noticeFinalizer } from "../../../runtime/lifetimes/finalizers.ts";
import type { Value } from "../../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL, richCompare } from "../../../runtime/operators/compare.ts";
import { descriptorGet } from "../../../runtime/special.ts";
import { classFor, ObjectType, PyType, TypeType } from "../../../runtime/type.ts";
import {
  None,
  NotImplemented,
  PyList,
  PyTuple,
  reportedTypeOf,
  strValue,
  typeName,
  typeOf,
} from "../../../runtime/values.ts";
import { PyStaticMethod } from "../../../runtime/wrappers.ts";
import { wrongArgument } from "../../../types/object/arguments.ts";
import { checkMutable, typeAttributes } from "../../../types/type/attributes.ts";
import { checkClassName, mostDerivedMetaclass } from "../../../types/type/create.ts";
import { bestBase, checkedBases } from "../../../types/type/layout.ts";
import { hasCustomOrder, resolutionOrder } from "../../../types/type/mro.ts";
import { addStorage } from "../../../types/type/slots.ts";
import { storeOnClass, typeMethods, typeShortcut } from "../../../types/type/type.ts";
import { byteStringValue, isUnicode } from "../text/unicode.ts";
import { isSubclassByDefault } from "./instance-checks.ts";
import { fullName, moduleOf } from "./names.ts";
import { isOldClass } from "./old-classes.ts";

export function isNewClass(value: Value): value is PyType {
  return value instanceof PyType && !isOldClass(value);
}

function fillNamespace({ attributes }: PyType, namespace: PyDict): void {
  namespace.forEach((key, value) => {
    const name = strValue(key);
    if (name === undefined) return;
    attributes.set(name, name === "__new__" && value instanceof PyFunction ? new PyStaticMethod(value) : value);
  });
  const module = attributes.get("__module__") ?? callingFunction()?.globals.get("__name__");
  if (module !== undefined) attributes.set("__module__", module);
}

function assemble(metaclass: PyType, name: string, bases: PyType[], namespace: PyDict): PyType {
  const base = bestBase(bases);
  checkClassName(name);
  const cls = new (classFor(metaclass, PyType))(name, base);
  cls.isHeap = true;
  cls.bases = bases;
  fillNamespace(cls, namespace);
  addStorage(cls, base);
  if (!cls.attributes.has("__doc__")) cls.attributes.set("__doc__", None);
  cls.mro = resolutionOrder(cls);
  // A program's own `mro` may have looked things up in the unfinished class.
  if (hasCustomOrder(cls)) refreshClass(cls);
  for (const parent of bases) parent.subclasses.push(cls);
  noticeFinalizer(cls);
  return cls;
}

const CLASS_PARTS = ["name", "bases", "dict"];

function createClass(metaclass: PyType, args: PyTuple, keywords: PyDict): Value {
  if (metaclass === TypeType && args.items.length === 1 && keywords.size === 0) return reportedTypeOf(args.items[0]);
  if (args.items.length + keywords.size !== 3) throw typeError("type() takes 1 or 3 arguments");
  const items = CLASS_PARTS.map((part, index) => {
    const item = args.items.at(index) ?? keywords.get(part);
    if (item === undefined) throw typeError(`Required argument '${part}' (pos ${index + 1}) not found`);
    return item;
  });
  const [name, bases, namespace] = items;
  const wrong = (position: number, expected: string): Value =>
    wrongArgument(`type() argument ${position}`, expected, items[position - 1]);
  const text = strValue(name);
  if (text === undefined || isUnicode(name)) throw wrong(1, "string");
  if (!(bases instanceof PyTuple)) throw wrong(2, "tuple");
  if (!(namespace instanceof PyDict)) throw wrong(3, "dict");
  const winner = mostDerivedMetaclass(
    metaclass,
    bases.items.filter((base) => !isOldClass(base)),
  );
  if (winner !== metaclass && winner.lookup("__new__") !== TypeType.lookup("__new__")) {
    return callUnpacked(getAttribute(winner, "__new__"), [winner, ...args.items], keywords);
  }
  return assemble(winner, text, bases.items.length === 0 ? [ObjectType] : checkedBases(bases.items), namespace);
}

function compareClasses(operator: Comparison, cls: PyType, other: Value): Value {
  if (!isNewClass(other) || [cls, other].some((each) => typeOf(each).lookup("__cmp__") !== undefined))
    return NotImplemented;
  return operator.holds(identityOf(cls) - identityOf(other));
}

function equalitySlot(operator: Comparison): (this: PyType, other: Value) => Value {
  return function (other) {
    if (typeOf(other) === TypeType) return (this === other) === (operator === EQUAL);
    return richCompare(operator, this, other);
  };
}

export const typeTables = [
  typeMethods,
  typeShortcut,
  typeAttributes,
  withoutMembers(
    TypeType,
    ...["__or__", "__ror__", "__prepare__", "__dir__", "__qualname__", "__text_signature__"],
    ...["__annotations__", "__type_params__"],
  ),
  methods(TypeType, () => ({
    __new__: { signature: "*args, **kwargs", create: createClass },
    __repr__: { call: (cls) => `<${cls.isHeap ? "class" : "type"} '${fullName(cls)}'>` },
    __delattr__: {
      call(cls, name) {
        const text = attributeName(name);
        const isAbsent = cls.isHeap && !cls.attributes.has(text) && cls.type.lookup(text) === undefined;
        if (isAbsent) throw attributeError(text);
        return storeOnClass(cls, text, undefined);
      },
    },
    __hash__: { call: (cls) => wholeHash(hashIdentity(cls)) },
    ...comparisons(compareClasses),
    __subclasses__: { doc: "The direct subclasses.", call: (cls) => new PyList(cls.subclasses.filter(isNewClass)) },
    __subclasscheck__: {
      signature: "subclass, /",
      doc: "Whether a class derives from this one.",
      call: (cls, subclass) => isSubclassByDefault(subclass, cls),
    },
    __name__: {
      get: (cls) => cls.name,
      set(cls, value) {
        checkMutable(cls, "__name__");
        if (value === undefined) throw typeError(`can't delete ${cls.name}.__name__`);
        const name = byteStringValue(value);
        if (name === undefined)
          throw typeError(`can only assign string to ${cls.name}.__name__, not '${typeName(value)}'`);
        checkClassName(name);
        cls.name = name;
      },
    },
    __module__: {
      get(cls) {
        const module = moduleOf(cls);
        if (module === undefined) throw attributeError("__module__");
        return module;
      },
      set(cls, module) {
        checkMutable(cls, "__module__");
        if (module === undefined) throw typeError(`can't delete ${cls.name}.__module__`);
        changeClassAttribute(cls, "__module__", module);
      },
    },
    __doc__: {
      get: (cls) =>
        cls.isHeap ? descriptorGet(cls.attributes.get("__doc__") ?? None, undefined, cls) : (cls.doc ?? None),
    },
  })),
  fastSlots(TypeType, {
    op$eq: equalitySlot(EQUAL),
    op$ne: equalitySlot(NOT_EQUAL),
    slotHash() {
      return hashIdentity(this);
    },
  }),
];
