/** Reading attributes, by the full rules. */
import { MethodDescriptor } from "../define/descriptors.ts";
import { attempt, caught, currentDepth } from "../exceptions/catching.ts";
import type { PyException } from "../exceptions/exception.ts";
import { AttributeErrorType } from "../exceptions/hierarchy.ts";
import type { PyObject, Value } from "../object.ts";
import { callee, descriptorGet, isDataDescriptor, specialMethod } from "../special.ts";
import type { PyType } from "../type.ts";
import { typeOf } from "../values.ts";
import { factsOf, hooksOf, type NameFacts } from "./hooks.ts";
import { missingAttribute } from "./missing.ts";
import { getOwn, ownValue } from "./storage.ts";

function takesPrecedence(attribute: Value | undefined): attribute is PyObject {
  return attribute !== undefined && isDataDescriptor(attribute) && typeOf(attribute).lookup("__get__") !== undefined;
}

/** `object.__getattribute__`: a data descriptor, then the instance, then the rest of the class. */
export function findOnInstance(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  return findByFacts(object, type, name, factsOf(type, name));
}

function findByFacts(object: Value, type: PyType, name: string, { attribute, stored }: NameFacts): Value | undefined {
  if (typeof object === "object" && !takesPrecedence(attribute)) {
    const own = ownValue(object, name, stored);
    if (own !== undefined && type.hasDict) return own;
  }
  return attribute === undefined ? undefined : descriptorGet(attribute, object, type);
}

/** `type.__getattribute__`: a data descriptor of the metaclass, then the class and its bases, then the metaclass. */
export function findOnClass(cls: PyType, name: string): Value | undefined {
  const inherited = cls.type.lookup(name);
  const attribute = takesPrecedence(inherited) ? undefined : cls.lookup(name);
  if (attribute !== undefined) return descriptorGet(attribute, undefined, cls);
  return inherited === undefined ? undefined : descriptorGet(inherited, cls, cls.type);
}

function callGetAttribute(object: Value, type: PyType, name: string): Value | undefined {
  if (hooksOf(type).hasPlainLookup) return findOnInstance(object, name);
  const hook = type.lookup("__getattribute__");
  if (hook instanceof MethodDescriptor && hook.find !== undefined) return hook.find(object, name);
  return specialMethod(type, "__getattribute__")?.call(object, name);
}

/** May raise `AttributeError`, or give undefined when nothing on the way had a message of its own. */
function search(object: Value, name: string): Value | undefined {
  const type = typeOf(object);
  const hooks = hooksOf(type);
  const { fallback } = hooks;
  if (fallback === undefined && hooks.hasPlainLookup)
    return findByFacts(object, type, name, factsOf(type, name, hooks));
  if (fallback === undefined) return callGetAttribute(object, type, name);
  return attempt(() => callGetAttribute(object, type, name), AttributeErrorType) ?? fallback.call(object, name);
}

/** An `AttributeError` from a program's own hook learns what was asked for, which "Did you mean" needs. */
function withSubject(error: PyException, object: Value, name: string): PyException {
  if (
    error.type.isSubtypeOf(AttributeErrorType) &&
    error.fields?.name === undefined &&
    error.fields?.obj === undefined
  ) {
    error.fields = { ...error.fields, name, obj: object };
  }
  return error;
}

export function getAttribute(object: Value, name: string): Value {
  const depth = currentDepth();
  let value: Value | undefined;
  try {
    value = search(object, name);
  } catch (thrown) {
    throw withSubject(caught(thrown, depth), object, name);
  }
  if (value === undefined) throw missingAttribute(object, name);
  return value;
}

/** Whether an attribute is missing, and no hook or descriptor has a say in that. */
export function isPlainlyAbsent(object: Value, name: string): boolean {
  const type = typeOf(object);
  const { hasPlainLookup, fallback } = hooksOf(type);
  if (!hasPlainLookup || fallback !== undefined || type.lookupAttribute(name) !== undefined) return false;
  return !type.hasDict || typeof object !== "object" || getOwn(object, name) === undefined;
}

/** Like `getAttribute`, but gives undefined for an attribute that is not there, usually without a throw. */
export function findAttribute(object: Value, name: string): Value | undefined {
  const depth = currentDepth();
  try {
    return search(object, name);
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (error.type.isSubtypeOf(AttributeErrorType)) return undefined;
    throw error;
  }
}

/** `object.name(*args)`. */
export function callMethod(object: Value, name: string, ...args: Value[]): Value {
  return callee(getAttribute(object, name)).call(...args);
}
