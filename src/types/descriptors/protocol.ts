/** The descriptor protocol as methods that a program can call. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, typeOf } from "../../runtime/values.ts";

/** `__get__`. The body's `instance` is undefined for a read from the class. */
export function descriptorGetter<Self>(
  get: (self: Self, instance: Value | undefined, owner: Value) => Value,
): Member<Self> {
  return {
    arityError: (given) => ` expected at ${given === 0 ? "least 1 argument" : "most 2 arguments"}, got ${given}`,
    call(self, instance, owner) {
      if (instance === None && owner === None) throw typeError("__get__(None, None) is invalid");
      return get(self, instance === None ? undefined : instance, owner === None ? typeOf(instance) : owner);
    },
  };
}

/** `__set__` and `__delete__`. The body's `value` is undefined for a deletion. */
export function descriptorSetters<Self>(set: (self: Self, instance: Value, value?: Value) => void): Members<Self> {
  const call = (self: Self, instance: Value, value?: Value): Value => {
    set(self, instance, value);
    return None;
  };
  return { __set__: { call }, __delete__: { call } };
}

export function isAbstractMethod(method: Value): boolean {
  return isTrue(findAttribute(method, "__isabstractmethod__") ?? false);
}
