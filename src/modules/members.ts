/** Kinds of member that many native classes have. */

import type { Member } from "../runtime/define/methods.ts";
import { attributeError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { None } from "../runtime/values.ts";

/** The body of a method that gives None. */
export function returningNone<Self>(
  act: (self: Self, ...args: Value[]) => unknown,
): (self: Self, ...args: Value[]) => Value {
  return (self, ...args) => {
    act(self, ...args);
    return None;
  };
}

/** A method that gives None. */
export function action<Self>(
  signature: string,
  doc: string,
  act: (self: Self, ...args: Value[]) => unknown,
): Member<Self> {
  return { signature, doc, call: returningNone(act) };
}

/** An attribute that can be assigned, but not deleted. */
export function assignable<Self>(get: (self: Self) => Value, assign: (self: Self, value: Value) => void): Member<Self> {
  return {
    get,
    set(self, value) {
      if (value === undefined) throw attributeError("cannot delete attribute");
      assign(self, value);
    },
  };
}
