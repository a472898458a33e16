/** Calling a special method of an old-style instance, which is an attribute like any other. */
import { findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { PyFunction } from "../../../../runtime/calls/function.ts";
import type { Keywords, PyObject, Value } from "../../../../runtime/object.ts";
import { callee, MethodLike } from "../../../../runtime/special.ts";
import { nativeType } from "../../../../runtime/type.ts";
import type { OldClass } from "../old-classes.ts";

export type Body = (self: PyObject, ...args: Value[]) => Value;
/** Gives undefined if the instance has no such method. */
export type Attempt = (self: PyObject, ...args: Value[]) => Value | undefined;
export type SpecialMaker = (cls: OldClass, name: string) => Body;

const FEW_ARGUMENTS = 8;

/** What the runtime finds when it looks for a special method in an old-style class. Programs never see one. */
export class Dispatcher extends MethodLike {
  constructor(
    readonly name: string,
    body: Body,
  ) {
    super();
    this.call = body;
  }

  override get(instance: Value | undefined): Value {
    return instance === undefined ? this : getAttribute(instance, this.name);
  }

  /** Only `__call__` can be given keywords, or more arguments than are safe to spread. */
  override callWith(args: Value[], keywords: Keywords): Value {
    const isFew = keywords.length === 0 && args.length <= FEW_ARGUMENTS;
    const method = isFew ? undefined : findAttribute(args[0], this.name);
    return method === undefined
      ? this.call(...args.slice(0, FEW_ARGUMENTS))
      : callee(method).callWith(args.slice(1), keywords);
  }
}
nativeType("wrapper_descriptor", Dispatcher, { isFinal: true });

function holds({ dict }: PyObject, name: string): boolean {
  return dict?.has(name) === true;
}

/** The function that a name means for every instance that does not hold the name in a dict. */
function sharedFunction(cls: OldClass, name: string): PyFunction | undefined {
  const definition = cls.lookupDefinition(name);
  return definition instanceof PyFunction && !cls.storedNames.has(name) ? definition : undefined;
}

/** Whether no instance has an attribute, unless it holds the name in a dict. */
export function isAbsent(cls: OldClass, name: string): boolean {
  const isDefined = cls.lookupDefinition(name) !== undefined || cls.attributeHooks.get("__getattr__") !== undefined;
  return !isDefined && !cls.storedNames.has(name);
}

/** Calls a method whose absence is an `AttributeError`. */
export function required(cls: OldClass, name: string): Body {
  const inFull: Body = (self, ...args) => callee(getAttribute(self, name)).call(...args);
  const target = sharedFunction(cls, name);
  if (target === undefined) return inFull;
  return (self, ...args) => (holds(self, name) ? inFull(self, ...args) : target.call(self, ...args));
}

export function optional(cls: OldClass, name: string): Attempt {
  const inFull: Attempt = (self, ...args) => {
    const method = findAttribute(self, name);
    return method === undefined ? undefined : callee(method).call(...args);
  };
  const target = sharedFunction(cls, name);
  if (target !== undefined)
    return (self, ...args) => (holds(self, name) ? inFull(self, ...args) : target.call(self, ...args));
  if (isAbsent(cls, name)) return (self, ...args) => (holds(self, name) ? inFull(self, ...args) : undefined);
  return inFull;
}

/** Tests whether an instance has an attribute. */
export function presence(cls: OldClass, name: string): (self: PyObject) => boolean {
  return isAbsent(cls, name) ? (self) => holds(self, name) : (self) => findAttribute(self, name) !== undefined;
}
