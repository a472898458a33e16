import { findAttribute, findOnInstance } from "../../runtime/attributes/get.ts";
import { missingAttribute } from "../../runtime/attributes/missing.ts";
import { methods } from "../../runtime/define/methods.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { callingFunction } from "../../runtime/frames.ts";
import { findInMapping } from "../../runtime/namespaces.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { descriptorGet } from "../../runtime/special.ts";
import { classFor, nativeType, PyType } from "../../runtime/type.ts";
import { None, typeName, typeOf } from "../../runtime/values.ts";
import { readOnly, wrongArgument } from "../object/arguments.ts";

class PySuper extends PyObject {
  /** The search starts after this class. */
  thisClass: PyType | undefined = undefined;
  self: Value = None;
  /** The class whose order is searched. */
  selfClass: PyType | undefined = undefined;
}
export const SuperType = nativeType("super", PySuper, {
  doc: "super(cls, self) finds attributes in the classes that follow cls in the resolution order of self.",
});

export const superRules = {
  /** Whether a class may be the first argument. */
  accepts: (_cls: PyType): boolean => true,
};

function searchedClass(cls: PyType, self: Value): PyType {
  if (self instanceof PyType && self.isSubtypeOf(cls)) return self;
  if (typeOf(self).isSubtypeOf(cls)) return typeOf(self);
  const claimed = findAttribute(self, "__class__");
  if (claimed instanceof PyType && claimed.isSubtypeOf(cls)) return claimed;
  const given = self instanceof PyType ? `type ${self.displayName}` : `instance of ${typeName(self)}`;
  throw typeError(`super(type, obj): obj (${given}) is not an instance or subtype of type (${cls.displayName}).`);
}

function initialise(proxy: PySuper, cls: Value, self: Value): PySuper {
  if (!(cls instanceof PyType && superRules.accepts(cls))) throw wrongArgument("super() argument 1", "a type", cls);
  proxy.selfClass = self === None ? undefined : searchedClass(cls, self);
  proxy.thisClass = cls;
  proxy.self = self;
  return proxy;
}

/** The first definition of a name that follows `cls` in the order of `selfClass`. */
export function inheritedAttribute({ mro }: PyType, cls: PyType, name: string): Value | undefined {
  for (let i = mro.indexOf(cls) + 1; i > 0 && i < mro.length; i++) {
    const attribute = mro[i].ownAttribute(name);
    if (attribute !== undefined) return attribute;
  }
  return undefined;
}

function findInherited(cls: PyType, self: Value, selfClass: PyType, name: string): Value | undefined {
  const attribute = name === "__class__" ? undefined : inheritedAttribute(selfClass, cls, name);
  return attribute === undefined
    ? undefined
    : descriptorGet(attribute, self === selfClass ? undefined : self, selfClass);
}

function findThrough(proxy: PySuper, name: string): Value | undefined {
  const { thisClass, self, selfClass } = proxy;
  const inherited = thisClass && selfClass && findInherited(thisClass, self, selfClass, name);
  return inherited ?? findOnInstance(proxy, name);
}

/** `super(cls, self).name`, usually without making the `super` object. */
export function superAttribute(cls: Value, self: Value, name: string): Value {
  const isBound = cls instanceof PyType && self !== None && superRules.accepts(cls);
  const inherited = isBound ? findInherited(cls, self, searchedClass(cls, self), name) : undefined;
  if (inherited !== undefined) return inherited;
  const proxy = initialise(new PySuper(), cls, self);
  const own = findOnInstance(proxy, name);
  if (own === undefined) throw missingAttribute(proxy, name);
  return own;
}

/** The compiler supplies the arguments wherever it sees a `super()` that has them. Elsewhere only a frame can. */
function impliedArguments(): [cls: Value, self: Value] {
  const caller = callingFunction();
  if (caller === undefined || caller.code.unit.positionalCount === 0) throw runtimeError("super(): no arguments");
  const { freeNames, variableNames } = caller.code.unit;
  const cell = caller.closure[freeNames.indexOf("__class__")];
  if (cell === undefined) throw runtimeError("super(): __class__ cell not found");
  if (cell.value === undefined) throw runtimeError("super(): empty __class__ cell");
  const locals = caller.frame?.snapshot();
  if (locals === undefined) throw runtimeError("super(): without arguments it must be called under its own name");
  const self = findInMapping(locals, variableNames[0]);
  if (self === undefined) throw runtimeError("super(): arg[0] deleted");
  return [cell.value, self];
}

export const superMethods = methods(SuperType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PySuper))() },
  __repr__: {
    call({ thisClass, selfClass }) {
      const subject = selfClass === undefined ? "NULL" : `<${selfClass.displayName} object>`;
      return `<super: <class '${thisClass?.displayName ?? "NULL"}'>, ${subject}>`;
    },
  },
  __getattribute__: { find: findThrough },
  __get__: {
    call(proxy, instance) {
      if (instance === None || proxy.self !== None) return proxy;
      return proxy.type.call(proxy.thisClass ?? None, instance);
    },
  },
  __init__: {
    signature: "type=?, object_or_type=None, /",
    arityError: (given) => `super() expected at most 2 arguments, got ${given}`,
    call(proxy, cls: Value | undefined, self: Value) {
      if (cls === undefined) initialise(proxy, ...impliedArguments());
      else initialise(proxy, cls, self);
      return None;
    },
  },
  __thisclass__: readOnly((proxy) => proxy.thisClass ?? None),
  __self__: readOnly((proxy) => proxy.self),
  __self_class__: readOnly((proxy) => proxy.selfClass ?? None),
}));
