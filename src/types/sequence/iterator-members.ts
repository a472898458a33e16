/** The members that the iterators of every container have. */

import type { Member } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { intValue, None } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { builtinNamed, reduction } from "../object/reduction.ts";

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
      const make = builtinNamed(maker);
      const [source, ...state] = describe(self);
      return reduction(make, [source], ...state.filter((part) => part !== undefined));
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

/** The position that an iterator's `__setstate__` was given. */
export function statePosition(state: Value): number {
  if (intValue(state) === undefined) throw typeError("an integer is required");
  return toCSize(state);
}

/** The same, brought within limits. */
export function restoredPosition(state: Value, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(statePosition(state), highest));
}
