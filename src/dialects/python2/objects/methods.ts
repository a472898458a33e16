/** `instancemethod`: a function together with a class, and with an instance unless it is unbound. */
import { findAttribute, findOnInstance, getAttribute } from "../../../runtime/attributes/get.ts";
import { repr } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { hashItems, wholeHash } from "../../../runtime/hash.ts";
import type { Keywords, PyObject, Value } from "../../../runtime/object.ts";
import { isLess, sameOrEqual } from "../../../runtime/operators/compare.ts";
import { callee, isCallable, MethodType, PyMethod } from "../../../runtime/special.ts";
import { PyType } from "../../../runtime/type.ts";
import { None, NotImplemented, reportedTypeOf, strValue, typeOf } from "../../../runtime/values.ts";
import { descriptorGetter } from "../../../types/descriptors/protocol.ts";
import { forwardedCall } from "../../../types/function/callable.ts";
import { readOnly } from "../../../types/object/arguments.ts";
import { describeCallable } from "./call-errors.ts";
import { isInstance, isSubclass } from "./instance-checks.ts";
import { aliases } from "./tables.ts";

/** A method that was given its class. For any other, that is the class of the instance. */
class MethodOfClass extends PyMethod {
  constructor(
    target: Value,
    self: Value,
    readonly owner: Value,
  ) {
    super(target, self);
  }
}

function nameOf(value: Value): string {
  return strValue(findAttribute(value, "__name__") ?? None) ?? "?";
}

export class UnboundMethod extends MethodOfClass {
  constructor(target: Value, owner: Value) {
    super(target, None, owner);
  }

  override call(...args: Value[]): Value {
    this.check(args[0]);
    return callee(this.target).call(...args);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    this.check(args.length > keywords.length ? args[0] : undefined);
    return callee(this.target).callWith(args, keywords);
  }

  private check(first: Value | undefined): void {
    const { owner } = this;
    if (first === undefined) throw this.refusal("nothing");
    if ((owner instanceof PyType && typeOf(first).isSubtypeOf(owner)) || isInstance(first, owner)) return;
    throw this.refusal(`${nameOf(findAttribute(first, "__class__") ?? reportedTypeOf(first))} instance`);
  }

  private refusal(given: string): PyObject {
    const expected = `${nameOf(this.owner)} instance as first argument`;
    return typeError(
      `unbound method ${describeCallable(this.target)} must be called with ${expected} (got ${given} instead)`,
    );
  }
}

function ownerOf(method: PyMethod): Value {
  return method instanceof MethodOfClass ? method.owner : typeOf(method.self);
}

function bind(method: PyMethod, instance: Value | undefined, owner: Value): Value {
  if (!(method instanceof UnboundMethod) || !isSubclass(owner, method.owner)) return method;
  return instance === undefined
    ? new UnboundMethod(method.target, owner)
    : new MethodOfClass(method.target, instance, owner);
}

function order(left: Value, right: Value): number {
  return sameOrEqual(left, right) ? 0 : isLess(left, right) ? -1 : 1;
}

/** An unbound method comes first, and the instance of the other is not asked. */
function orderSelves(left: Value, right: Value): number {
  return left === None || right === None ? Number(right === None) - Number(left === None) : order(left, right);
}

export const methodTables = [
  methods(MethodType, () => ({
    __new__: {
      signature: "function, instance, cls=?, /",
      create(_type, target, self, owner?: Value) {
        if (!isCallable(target)) throw typeError("first argument must be callable");
        if (self !== None) return new MethodOfClass(target, self, owner ?? None);
        if (owner === undefined) throw typeError("unbound methods must have non-NULL im_class");
        return new UnboundMethod(target, owner);
      },
    },
    __repr__: {
      call(method) {
        const name = `${nameOf(ownerOf(method))}.${nameOf(method.target)}`;
        return method instanceof UnboundMethod
          ? `<unbound method ${name}>`
          : `<bound method ${name} of ${repr(method.self)}>`;
      },
    },
    __hash__: { call: ({ target, self }) => wholeHash(hashItems([target, self])) },
    __cmp__: {
      signature: "other, /",
      doc: "The value of cmp(self, other).",
      call: ({ target, self }, other) =>
        other instanceof PyMethod ? order(target, other.target) || orderSelves(self, other.self) : NotImplemented,
    },
    __call__: forwardedCall,
    __getattribute__: { find: (method, name) => findOnInstance(method, name) ?? getAttribute(method.target, name) },
    __get__: descriptorGetter(bind),
    im_func: readOnly(({ target }) => target),
    im_self: readOnly(({ self }) => self),
    im_class: readOnly(ownerOf),
    __doc__: { get: ({ target }) => getAttribute(target, "__doc__") },
  })),
  aliases(MethodType, { __func__: "im_func", __self__: "im_self" }),
];
