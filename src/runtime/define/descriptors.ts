/** The objects that stand for a built-in type's methods and attributes. `methods` makes them. */
import { attributeError, typeError } from "../exceptions/errors.ts";
import type { Keywords, PyObject, Value } from "../object.ts";
import { MethodLike, NativeDescriptor, withFirst } from "../special.ts";
import { nativeType, PyType } from "../type.ts";
import { typeName } from "../values.ts";
import type { Argument, Builtin } from "./builtin.ts";
import { BuiltinCallable, BuiltinFunction, fullCallOf } from "./builtin-function.ts";

/** Declared as methods, so that each type's own `Self` can stand for `unknown`. */
interface Bodies {
  method(self: unknown, ...args: Argument[]): Value;
  classMethod(cls: PyType, ...args: Argument[]): Value;
}

type Unwrap = (value: Value) => unknown;

function doesNotApply(name: string, owner: PyType, instance: Value): PyObject {
  return typeError(
    `descriptor '${name}' for '${owner.displayName}' objects doesn't apply to a '${typeName(instance)}' object`,
  );
}

export class MethodDescriptor extends MethodLike {
  /** For a sequence's `+` and `*`: see `isLastResort`. */
  isLastResort = false;
  /** For `__getattribute__`: the same lookup, giving undefined instead of raising. */
  find: ((self: Value, name: string) => Value | undefined) | undefined = undefined;
  isOrdinaryLookup = false;

  constructor(
    readonly builtin: Builtin,
    readonly owner: PyType,
    readonly unwrap: Unwrap,
    readonly body: Bodies["method"],
  ) {
    super();
    const { fallbacks } = builtin;
    if (fallbacks !== undefined) this.call = directCall(this, fallbacks);
  }

  override get(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    if (this.unwrap(instance) === undefined) throw doesNotApply(this.builtin.ownName, this.owner, instance);
    return this.builtin.style === "function" ? new BoundBuiltin(this, instance) : new MethodWrapper(this, instance);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    const self = args.length > keywords.length ? this.unwrap(args[0]) : undefined;
    if (self !== undefined) return this.body(self, ...this.builtin.bind(args, keywords, 1));
    const { ownName: name, qualifiedName, style } = this.builtin;
    const ownerName = this.owner.displayName;
    if (args.length === keywords.length) {
      if (style === "function") throw typeError(`unbound method ${qualifiedName}() needs an argument`);
      throw typeError(`descriptor '${name}' of '${ownerName}' object needs an argument`);
    }
    if (style === "function") throw doesNotApply(name, this.owner, args[0]);
    throw typeError(`descriptor '${name}' requires a '${ownerName}' object but received a '${typeName(args[0])}'`);
  }
}
export const MethodDescriptorType = nativeType("method_descriptor", MethodDescriptor, { isFinal: true });

/** A special method that CPython keeps in a slot. It differs from other methods only in how it describes itself. */
export class SlotWrapper extends MethodDescriptor {}
export const SlotWrapperType = nativeType("wrapper_descriptor", SlotWrapper, { isFinal: true });

function directCall(target: MethodDescriptor, fallbacks: readonly Argument[]): (...args: Value[]) => Value {
  const { body, unwrap } = target;
  const { requiredCount, positional } = target.builtin.signature;
  const most = positional.length;
  const [first, second, third, fourth] = fallbacks;
  const withDefaults = (self: unknown, a = first, b = second, c = third, d = fourth): Value => body(self, a, b, c, d);
  const invoke = requiredCount === fallbacks.length ? body : withDefaults;
  const inFull = fullCallOf(target);
  return (receiver?: Value, ...args) => {
    if (receiver === undefined) return inFull();
    const self = unwrap(receiver);
    if (self !== undefined && args.length >= requiredCount && args.length <= most) return invoke(self, ...args);
    return inFull(receiver, ...args);
  };
}

/** A built-in method together with its instance. */
export class BoundBuiltin extends BuiltinCallable {
  constructor(
    readonly descriptor: MethodDescriptor,
    self: Value,
  ) {
    super(descriptor.builtin, self);
  }
  override call(...args: Value[]): Value {
    return this.descriptor.call(this.self, ...args);
  }
  override callWith(args: Value[], keywords: Keywords): Value {
    return this.descriptor.callWith(withFirst(this.self, args), keywords);
  }
}

class MethodWrapper extends BoundBuiltin {}
export const MethodWrapperType = nativeType("method-wrapper", MethodWrapper, { isFinal: true });

export class ClassMethodDescriptor extends NativeDescriptor {
  constructor(
    readonly builtin: Builtin,
    readonly owner: PyType,
    readonly body: Bodies["classMethod"],
  ) {
    super();
  }

  override get(_instance: Value | undefined, cls: Value): BuiltinFunction {
    const checked = this.checked(cls);
    return new BuiltinFunction(this.builtin, (...args) => this.body(checked, ...args), undefined, cls);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    if (args.length === keywords.length) {
      throw typeError(`descriptor '${this.builtin.name}' of '${this.owner.displayName}' object needs an argument`);
    }
    return this.body(this.checked(args[0]), ...this.builtin.bind(args, keywords, 1));
  }

  private checked(cls: Value): PyType {
    if (cls instanceof PyType && cls.isSubtypeOf(this.owner)) return cls;
    const subject = `descriptor '${this.builtin.name}'`;
    const ownerName = this.owner.displayName;
    if (cls instanceof PyType) {
      throw typeError(`${subject} requires a subtype of '${ownerName}' but received '${cls.displayName}'`);
    }
    throw typeError(`${subject} for type '${ownerName}' needs a type, not a '${typeName(cls)}' as arg 2`);
  }
}
export const ClassMethodDescriptorType = nativeType("classmethod_descriptor", ClassMethodDescriptor, { isFinal: true });

export interface Accessors<Self = unknown> {
  readonly doc?: string;
  get?(self: Self): Value;
  /** `value` is undefined for `del`. */
  set?(self: Self, value: Value | undefined): void;
}

/** An attribute that native code computes. */
export class AttributeDescriptor extends NativeDescriptor {
  constructor(
    readonly name: string,
    readonly owner: PyType,
    readonly unwrap: Unwrap,
    readonly accessors: Accessors,
  ) {
    super();
  }

  override get(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    const value = this.accessors.get?.(this.checked(instance));
    if (value === undefined) throw attributeError(`${this.subject} is not readable`);
    return value;
  }

  set(instance: Value, value: Value | undefined): void {
    const self = this.checked(instance);
    if (this.accessors.set !== undefined) this.accessors.set(self, value);
    else
      throw attributeError(this instanceof MemberDescriptor ? "readonly attribute" : `${this.subject} is not writable`);
  }

  private get subject(): string {
    return `attribute '${this.name}' of '${this.owner.displayName}' objects`;
  }

  private checked(instance: Value): unknown {
    const self = this.unwrap(instance);
    if (self === undefined) throw doesNotApply(this.name, this.owner, instance);
    return self;
  }
}
export const AttributeDescriptorType = nativeType("getset_descriptor", AttributeDescriptor, { isFinal: true });

/** An attribute that CPython stores as a field. It differs only in its type and its wording. */
export class MemberDescriptor extends AttributeDescriptor {
  declare readonly isMember: true;
}
export const MemberDescriptorType = nativeType("member_descriptor", MemberDescriptor, { isFinal: true });
