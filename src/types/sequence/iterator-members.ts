/** The members that the iterators of every container have. */
import { toSize } from "../../runtime/conversions.ts";
import type { Member } from "../../runtime/define/methods.ts";
import { attributeError, typeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { intValue, None, tupleOf } from "../../runtime/values.ts";

export function lengthHintMember<Self>(remaining: (self: Self) => Int): Member<Self> {
  return { signature: "", doc: "How many items are likely to be left.", call: remaining };
}

/** `__reduce__`, given what to pass to the builtin that makes such an iterator, and perhaps a state to set then. */
export function reduceMember<Self>(
  maker: "iter" | "reversed",
  describe: (self: Self) => readonly [source: Value, state?: Value],
): Member<Self> {
  return {
    signature: "",
    doc: "How to pickle the iterator.",
    call(self) {
      const make = interpreter.services.builtins.get(maker);
      if (make === undefined) throw attributeError(maker);
      const [source, state] = describe(self);
      return tupleOf(state === undefined ? [make, tupleOf([source])] : [make, tupleOf([source]), state]);
    },
  };
}

export function setStateMember<Self>(moveTo: (self: Self, state: Value) => void): Member<Self> {
  return {
    signature: "state, /",
    doc: "Restores the position of an unpickled iterator.",
    call(self, state) {
      moveTo(self, state);
      return None;
    },
  };
}

/** A pickled position, brought within limits. */
export function restoredPosition(state: Value, lowest: number, highest: number): number {
  if (intValue(state) === undefined) throw typeError("an integer is required");
  return Math.max(lowest, Math.min(toSize(state, "Python int too large to convert to C ssize_t"), highest));
}
