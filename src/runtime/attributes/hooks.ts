import { MethodDescriptor } from "../define/descriptors.ts";
import type { PyObject, Value } from "../object.ts";
import { specialMethod } from "../special.ts";
import { ObjectType, type PyType } from "../type.ts";
import { type AttributeKeys, keysOf } from "./keys.ts";

/** What a class says about one name of its instances. */
export interface NameFacts {
  readonly attribute: Value | undefined;
  /** Set if some instance holds the name as a `$` property. */
  readonly stored: AttributeKeys | undefined;
}

/**
 * How a class has customised attribute access. Every slow path asks, so the answers are kept with the class. They are
 * kept together because each class has a shape of its own, which makes any read from it slow in shared code.
 */
export interface AttributeHooks {
  readonly hasPlainLookup: boolean;
  readonly hasPlainAssignment: boolean;
  /** Whether `instance.__class__` is sure to be the real type. */
  readonly isCandid: boolean;
  /** `__getattr__`. */
  readonly fallback: PyObject | undefined;
  /** Read this through `factsOf`. */
  readonly facts: Map<string, NameFacts | undefined>;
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
    facts: new Map(),
  };
}

export function hooksOf(type: PyType): AttributeHooks {
  type.hooks ??= findHooks(type);
  return type.hooks;
}

export function factsOf(type: PyType, name: string, hooks = hooksOf(type)): NameFacts {
  let known = hooks.facts.get(name);
  if (known === undefined) {
    known = { attribute: type.lookupAttribute(name), stored: type.storedNames.has(name) ? keysOf(name) : undefined };
    hooks.facts.set(name, known);
  }
  return known;
}
