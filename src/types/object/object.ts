import { findOnInstance, getAttribute } from "../../runtime/attributes/get.ts";
import { storeOnInstance } from "../../runtime/attributes/set.ts";
import { changeClass } from "../../runtime/attributes/storage.ts";
import { isTrue, str, textObject, toSize } from "../../runtime/conversions.ts";
import { Constructor } from "../../runtime/define/constructor.ts";
import { attributeName, comparisons, type Members, type MethodTable, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { addressOf, hashIdentity, hashOf, wholeHash } from "../../runtime/hash.ts";
import { ModuleType } from "../../runtime/module.ts";
import type { Keywords, PyObject, Value } from "../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { callSpecial } from "../../runtime/special.ts";
import { type NativeType, ObjectType, PyType } from "../../runtime/type.ts";
import { None, NotImplemented, type PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { textArgument } from "../str/arguments.ts";
import { checkSameLayout } from "../type/layout.ts";
import { fullName } from "../type/names.ts";
import { constructorBuiltin } from "./arguments.ts";
import { instanceDirectory, sortedNames } from "./directory.ts";
import { idOf } from "./identity.ts";
import { defaultState, reduceByDefault, reduceForProtocol } from "./reduce.ts";
import { shortcut } from "./shortcuts.ts";
import { sizeMember, sizeOfObject } from "./sizes.ts";

export function overrides(cls: PyType, name: string): boolean {
  return cls.lookup(name) !== ObjectType.lookup(name);
}

/** When `object` refuses to make an instance. */
export const instantiation = {
  /** Called when `object.__new__` is given arguments. */
  checkExcess(cls: PyType): void {
    if (overrides(cls, "__new__")) {
      throw typeError("object.__new__() takes exactly one argument (the type to instantiate)");
    }
    if (!overrides(cls, "__init__")) throw typeError(`${cls.displayName}() takes no arguments`);
  },
  describeAbstract: (names: readonly string[]): string =>
    `without an implementation for abstract method${names.length > 1 ? "s" : ""} '${names.join("', '")}'`,
};

function abstractClassError(cls: PyType): PyObject {
  const names = sortedNames(getAttribute(cls, "__abstractmethods__")).items.map(str);
  return typeError(`Can't instantiate abstract class ${cls.displayName} ${instantiation.describeAbstract(names)}`);
}

function createInstance(cls: PyType, args: PyTuple, keywords: PyDict): Value {
  if (args.items.length > 0 || keywords.size > 0) instantiation.checkExcess(cls);
  if (cls.isAbstract) throw abstractClassError(cls);
  return new cls.instanceClass();
}

function isPlainlyMade(cls: Value): cls is PyType {
  return cls instanceof PyType && cls.layout === ObjectType.layout && !cls.isAbstract;
}

/** Spares the usual call, which has no arguments, the binding of `*args` and `**kwargs`. */
class ObjectConstructor extends Constructor {
  constructor() {
    super(constructorBuiltin("object", "*args, **kwargs"), ObjectType, createInstance);
  }

  override specialise(cls: PyType): (...args: Value[]) => Value {
    const inFull = super.specialise(cls);
    const { instanceClass } = cls;
    return (...args) => (args.length === 0 ? new instanceClass() : inFull(...args));
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    const [cls] = args;
    const isUsual = args.length === 1 && keywords.length === 0 && isPlainlyMade(cls);
    return isUsual ? new cls.instanceClass() : super.callWith(args, keywords);
  }
}

function checkInitArguments(self: Value, args: PyTuple, keywords: PyDict): Value {
  if (args.items.length === 0 && keywords.size === 0) return None;
  const cls = typeOf(self);
  const complaint = "__init__() takes exactly one argument (the instance to initialize)";
  if (overrides(cls, "__init__")) throw typeError(`object.${complaint}`);
  if (!overrides(cls, "__new__")) throw typeError(`${cls.displayName}.${complaint}`);
  return None;
}

function compareByIdentity(operator: Comparison, self: Value, other: Value): Value {
  if (operator === EQUAL) return self === other || NotImplemented;
  if (operator !== NOT_EQUAL) return NotImplemented;
  const equality = callSpecial(self, "__eq__", other) ?? NotImplemented;
  return equality === NotImplemented ? equality : !isTrue(equality);
}

function store(method: string, self: Value, name: Value, value: Value | undefined): Value {
  if (self instanceof PyType) throw typeError(`can't apply this ${method} to ${typeName(self)} object`);
  storeOnInstance(self, attributeName(name), value);
  return None;
}

function assignClass(self: Value, cls: Value | undefined): void {
  if (cls === undefined) throw typeError("can't delete __class__ attribute");
  if (!(cls instanceof PyType)) throw typeError(`__class__ must be set to a class, not '${typeName(cls)}' object`);
  const both = [cls, typeOf(self)];
  const isAllowed = both.every((type) => type.isHeap) || both.every((type) => type.isSubtypeOf(ModuleType));
  if (!isAllowed || typeof self !== "object") {
    throw typeError("__class__ assignment only supported for mutable types or ModuleType subclasses");
  }
  checkSameLayout(self.type, cls, "__class__");
  if (cls !== self.type) changeClass(self, cls);
}

const ordinaryLookup: Members<unknown> = { __getattribute__: { ordinaryFind: findOnInstance } };

/** CPython restates `object.__getattribute__` in many native types, where it hides that of any later base. */
export function restatedLookup(type: NativeType<unknown>): MethodTable {
  return methods<unknown>(type, ordinaryLookup);
}

export const objectMethods = methods(ObjectType, () => ({
  __new__: { value: new ObjectConstructor() },
  __repr__: {
    call(self) {
      const address = typeof self === "object" ? addressOf(self) : `0x${idOf(self).toString(16)}`;
      return `<${fullName(typeOf(self))} object at ${address}>`;
    },
  },
  __hash__: {
    call: (self) => (typeof self === "object" ? wholeHash(hashIdentity(self)) : wholeHash(hashOf(idOf(self)))),
  },
  __str__: { call: (self) => callSpecial(self, "__repr__") ?? None },
  ...ordinaryLookup,
  __setattr__: { call: (self, name, value) => store("__setattr__", self, name, value) },
  __delattr__: { call: (self, name) => store("__delattr__", self, name, undefined) },
  ...comparisons(compareByIdentity),
  __init__: { call: checkInitArguments },
  __reduce_ex__: {
    signature: "protocol, /",
    doc: "How to rebuild the object, for pickle and copy.",
    call: (self, protocol) => reduceForProtocol(self, toSize(protocol)),
  },
  __reduce__: { doc: "How to rebuild the object, for pickle.", call: (self) => reduceByDefault(self, 0) },
  __getstate__: { doc: "The attributes that pickle and copy carry over.", call: (self) => defaultState(self, false) },
  __subclasshook__: {
    signature: "object, /",
    doc: "Lets an abstract class decide issubclass. NotImplemented leaves it to the usual rules.",
    classCall: () => NotImplemented,
  },
  __init_subclass__: {
    signature: "*args, **kwargs",
    doc: "Called when a subclass has been made. Does nothing unless overridden.",
    classCall(cls, args: PyTuple, keywords: PyDict) {
      const subject = `${cls.qualifiedName}.__init_subclass__()`;
      if (keywords.size > 0) throw typeError(`${subject} takes no keyword arguments`);
      if (args.items.length > 0) throw typeError(`${subject} takes no arguments (${args.items.length} given)`);
      return None;
    },
  },
  __format__: {
    signature: "format_spec, /",
    doc: "The same as str(self). Only an empty specification is accepted.",
    call(self, spec) {
      if (textArgument(spec, "__format__() argument") === "") return textObject(self, "__str__");
      throw typeError(`unsupported format string passed to ${typeName(self)}.__format__`);
    },
  },
  __sizeof__: sizeMember(sizeOfObject),
  __dir__: { doc: "The names of the object's attributes.", call: instanceDirectory },
  __class__: { doc: "The class of the object.", get: typeOf, set: assignClass },
}));

export const objectShortcut = shortcut(
  ObjectType,
  "__init__",
  (inFull) =>
    (...args) =>
      args.length === 1 ? None : inFull(args),
);
