import { findAttribute, findOnInstance, getAttribute } from "../../runtime/attributes/get.ts";
import { repr } from "../../runtime/conversions.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { isCallable, MethodType, PyMethod } from "../../runtime/special.ts";
import { None, NotImplemented, strValue } from "../../runtime/values.ts";
import { descriptorGetter } from "../descriptors/protocol.ts";
import { equalityOnly, readOnly } from "../object/arguments.ts";
import { idOf } from "../object/identity.ts";
import { forwardedCall, reducedToAttribute } from "./callable.ts";

export const boundMethodMethods = methods(MethodType, () => ({
  __new__: {
    signature: "function, instance, /",
    create(_cls, target, self) {
      if (!isCallable(target)) throw typeError("first argument must be callable");
      if (self === None) throw typeError("instance must not be None");
      return new PyMethod(target, self);
    },
  },
  __repr__: {
    call({ target, self }) {
      const name = findAttribute(target, "__qualname__") ?? findAttribute(target, "__name__") ?? None;
      return `<bound method ${strValue(name) ?? "?"} of ${repr(self)}>`;
    },
  },
  __hash__: { call: ({ target, self }) => wholeHash(hashItems([target, idOf(self)])) },
  __call__: forwardedCall,
  __getattribute__: { find: (method, name) => findOnInstance(method, name) ?? getAttribute(method.target, name) },
  ...comparisons<PyMethod>((operator, { target, self }, other) =>
    other instanceof PyMethod
      ? equalityOnly(operator, () => sameOrEqual(target, other.target) && self === other.self)
      : NotImplemented,
  ),
  __get__: descriptorGetter((method) => method),
  __reduce__: reducedToAttribute(({ target, self }) => [self, getAttribute(target, "__name__")]),
  __func__: readOnly(({ target }) => target),
  __self__: readOnly(({ self }) => self),
  __doc__: { get: ({ target }) => getAttribute(target, "__doc__") },
}));
