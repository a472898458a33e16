/** The descriptor protocol, and special methods, which are looked up on the type and never on the instance. */

import { attempt } from "./exceptions/catching.ts";
import { typeError } from "./exceptions/errors.ts";
import { ExceptionType } from "./exceptions/hierarchy.ts";
import { type Keywords, PyObject, type Value } from "./object.ts";
import { nativeType, type PyType } from "./type.ts";
import { None, NotImplemented, typeName, typeOf } from "./values.ts";

/** A descriptor of a final native type, which can be asked without looking up `__get__`. */
export abstract class NativeDescriptor extends PyObject {
  /** `instance` is undefined when the attribute is read from the class. */
  abstract get(instance: Value | undefined, owner: PyType): Value;
}

/** A descriptor for which `get(x).call(...)` is `call(x, ...)`, so that a method call needs no bound method. */
export abstract class MethodLike extends NativeDescriptor {}

/** Stands in for a primitive that a program tries to call, so that the arguments are evaluated first. */
class Uncallable extends PyObject {
  constructor(readonly value: Value) {
    super();
  }
  override callWith(): Value {
    throw notCallable(this.value);
  }
}

export function notCallable(value: Value): PyObject {
  return typeError(`'${typeName(value)}' object is not callable`);
}

/** Any value as something to call: `callee(key).call(item)`. */
export function callee(value: Value): PyObject {
  return typeof value === "object" ? value : new Uncallable(value);
}

export function isCallable(value: Value): boolean {
  return typeOf(value).offers(value, "__call__");
}

/** What reading a class attribute gives, through an instance or through the class. */
export function descriptorGet(attribute: Value, instance: Value | undefined, owner: PyType): Value {
  if (typeof attribute !== "object") return attribute;
  if (attribute instanceof NativeDescriptor) return attribute.get(instance, owner);
  const get = attribute.type.lookup("__get__");
  return get === undefined ? attribute : callee(get).call(attribute, instance ?? None, owner);
}

export function isDataDescriptor(attribute: Value): boolean {
  if (typeof attribute !== "object" || attribute instanceof MethodLike) return false;
  return attribute.type.lookup("__set__") !== undefined || attribute.type.lookup("__delete__") !== undefined;
}

const COMPARISON_NAMES = new Set(["__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__"]);

/** Lets any class attribute be called with the instance as its first argument. */
class BindingCall extends PyObject {
  constructor(
    readonly attribute: Value,
    private readonly isComparison: boolean,
  ) {
    super();
  }
  override callWith(args: Value[], keywords: Keywords): Value {
    const bind = (): Value => descriptorGet(this.attribute, args[0], typeOf(args[0]));
    // CPython takes a comparison that cannot be bound for one that declines.
    const bound = this.isComparison ? attempt(bind, ExceptionType) : bind();
    return bound === undefined ? NotImplemented : callee(bound).callWith(args.slice(1), keywords);
  }
}

/** A type's special method, to be called with the instance first: `specialMethod(type, "__len__")?.call(value)`. */
export function specialMethod(type: PyType, name: string): PyObject | undefined {
  const attribute = type.lookup(name);
  if (attribute === undefined || attribute instanceof MethodLike) return attribute;
  return new BindingCall(attribute, COMPARISON_NAMES.has(name));
}

/** Calls a special method of a value, or gives undefined if its type has none. */
export function callSpecial(value: Value, name: string, ...args: Value[]): Value | undefined {
  return specialMethod(typeOf(value), name)?.call(value, ...args);
}

/** Puts a value before the arguments of a call. `unshift` would leave compiled code to make room. */
export function withFirst(first: Value, args: Value[]): Value[] {
  args.push(first);
  for (let i = args.length - 1; i > 0; i--) args[i] = args[i - 1];
  args[0] = first;
  return args;
}

/** A function together with its first argument. */
export class PyMethod extends PyObject {
  constructor(
    readonly target: Value,
    readonly self: Value,
  ) {
    super();
  }
  override call(...args: Value[]): Value {
    return callee(this.target).call(this.self, ...args);
  }
  override callWith(args: Value[], keywords: Keywords): Value {
    return callee(this.target).callWith(withFirst(this.self, args), keywords);
  }
}
export const MethodType = nativeType("method", PyMethod, {
  isFinal: true,
  hasWeakReferences: true,
  doc: "A function bound to an instance.",
});
