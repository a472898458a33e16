import { MethodDescriptor } from "../define/descriptors.ts";
import type { PyObject } from "../object.ts";
import { specialMethod } from "../special.ts";
import { ObjectType, type PyType } from "../type.ts";

/** How a class has customised attribute access. Every slow path asks, so the answers are kept with the class. */
export interface AttributeHooks {
  readonly hasPlainLookup: boolean;
  readonly hasPlainAssignment: boolean;
  /** Whether `instance.__class__` is sure to be the real type. */
  readonly isCandid: boolean;
  /** `__getattr__`. */
  readonly fallback: PyObject | undefined;
}

function findHooks(type: PyType): AttributeHooks {
  const inherits = (name: string): boolean => type.lookup(name) === ObjectType.lookup(name);
  const lookup = type.lookup("__getattribute__");
  const hasPlainLookup = lookup instanceof MethodDescriptor && lookup.isOrdinaryLookup;
  return {
    hasPlainLookup,
    hasPlainAssignment: inherits("__setattr__"),
    isCandid: hasPlainLookup && inherits("__class__"),
    fallback: specialMethod(type, "__getattr__"),
  };
}

export function hooksOf(type: PyType): AttributeHooks {
  type.hooks ??= findHooks(type);
  return type.hooks;
}
