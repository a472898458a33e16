/** The attributes that every class has. */
import { changeClassAttribute } from "../../runtime/attributes/invalidation.ts";
import { missingAttribute } from "../../runtime/attributes/missing.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { BuiltinCallable } from "../../runtime/define/builtin-function.ts";
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { attributeError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { descriptorGet } from "../../runtime/special.ts";
import { type PyType, TypeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, type PyTuple, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { textSignature } from "../function/text-signature.ts";
import { classProxy } from "../mapping-proxy/mapping-proxy.ts";
import { readOnly } from "../object/arguments.ts";
import { assignBases } from "./bases.ts";
import { checkClassName } from "./create.ts";
import { flagsOf } from "./flags.ts";
import { unordered } from "./mro.ts";
import { moduleOf } from "./names.ts";

export function checkMutable(cls: PyType, name: string): void {
  if (!cls.isHeap) throw typeError(`cannot set '${name}' attribute of immutable type '${cls.displayName}'`);
}

/** An attribute that a program's class lets be assigned, but not deleted. */
function permanent(
  name: string,
  get: (cls: PyType) => Value,
  assign = (cls: PyType, value: Value): void => changeClassAttribute(cls, name, value),
): Member<PyType> {
  return {
    get,
    set(cls, value) {
      checkMutable(cls, name);
      if (value === undefined)
        throw typeError(`cannot delete '${name}' attribute of immutable type '${cls.displayName}'`);
      assign(cls, value);
    },
  };
}

function assignedName(cls: PyType, attribute: string, value: Value): string {
  const text = strValue(value);
  if (text !== undefined) return text;
  throw typeError(`can only assign string to ${cls.displayName}.${attribute}, not '${typeName(value)}'`);
}

function required(value: Value | undefined, name: string): Value {
  if (value === undefined) throw attributeError(name);
  return value;
}

function assignOrDelete(cls: PyType, name: string, value: Value | undefined): void {
  checkMutable(cls, name);
  required(value ?? cls.attributes.get(name), name);
  changeClassAttribute(cls, name, value);
}

const tuples = new WeakMap<readonly PyType[], PyTuple>();

/** The same tuple each time. The arrays of bases and of the order are replaced, never changed. */
function classTuple(classes: readonly PyType[]): PyTuple {
  const tuple = tuples.get(classes) ?? tupleOf(classes);
  tuples.set(classes, tuple);
  return tuple;
}

function annotationsOf(cls: PyType): Value {
  if (!cls.isHeap) throw missingAttribute(cls, "__annotations__");
  if (!cls.attributes.has("__annotations__")) changeClassAttribute(cls, "__annotations__", new PyDict());
  return descriptorGet(cls.attributes.get("__annotations__") ?? None, undefined, cls);
}

function constructorSignature(cls: PyType): Value {
  // CPython's dicts have none, and a dataclass that derives from one shows that in its docstring.
  if (cls.isHeap || cls.isSubtypeOf(DictType)) return None;
  if (cls.base === undefined) return "()";
  for (const method of [cls.attributes.get("__init__"), cls.attributes.get("__new__")]) {
    if (!(method instanceof MethodDescriptor || method instanceof BuiltinCallable)) continue;
    if (method.builtin.signature.text !== "*args, **kwargs") return textSignature(method.builtin, undefined);
  }
  return None;
}

export const typeAttributes = methods(TypeType, () => ({
  __flags__: readOnly(flagsOf),
  __base__: readOnly((cls) => cls.base ?? None),
  __name__: permanent(
    "__name__",
    (cls) => cls.name,
    (cls, value) => {
      const name = assignedName(cls, "__name__", value);
      checkClassName(name);
      cls.name = name;
    },
  ),
  __qualname__: permanent(
    "__qualname__",
    (cls) => cls.qualifiedName,
    (cls, value) => {
      cls.qualifiedName = assignedName(cls, "__qualname__", value);
    },
  ),
  __bases__: permanent("__bases__", (cls) => classTuple(cls.bases), assignBases),
  __mro__: { get: (cls) => (unordered.has(cls) ? None : classTuple(cls.mro)) },
  __module__: permanent(
    "__module__",
    (cls) => required(moduleOf(cls), "__module__"),
    (cls, value) => {
      changeClassAttribute(cls, "__firstlineno__", undefined);
      changeClassAttribute(cls, "__module__", value);
    },
  ),
  __abstractmethods__: {
    get: (cls) => required(cls.isHeap ? cls.attributes.get("__abstractmethods__") : undefined, "__abstractmethods__"),
    set(cls, names) {
      const isAbstract = names !== undefined && isTrue(names);
      assignOrDelete(cls, "__abstractmethods__", names);
      cls.isAbstract = isAbstract;
    },
  },
  __dict__: { get: classProxy },
  __doc__: permanent("__doc__", (cls) =>
    cls.isHeap ? descriptorGet(cls.attributes.get("__doc__") ?? None, undefined, cls) : (cls.doc ?? None),
  ),
  __text_signature__: { get: constructorSignature },
  __annotations__: { get: annotationsOf, set: (cls, value) => assignOrDelete(cls, "__annotations__", value) },
  __type_params__: permanent(
    "__type_params__",
    (cls) => (cls === TypeType ? undefined : cls.attributes.get("__type_params__")) ?? EMPTY_TUPLE,
  ),
}));
