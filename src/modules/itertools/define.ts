/** What the classes of `itertools` share. */

import type { Member, Members } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { takesBetween } from "../arguments.ts";

export const IN_ITERTOOLS = "itertools";

export function warnOfRemoval(): void {
  const message = "Pickle, copy, and deepcopy support will be removed from itertools in Python 3.14.";
  interpreter.services.warn(DeprecationWarningType, message);
}

interface Copying<Self> {
  /** The constructor's arguments for a copy. */
  args(self: Self): readonly Value[];
  /** What `restore` needs besides, if anything. */
  state?(self: Self): Value | undefined;
  restore?(self: Self, state: Value): void;
}

/** `__reduce__` and `__setstate__`, which are deprecated throughout this module. */
export function copying<Self extends PyObject>({ args, state, restore }: Copying<Self>): Members<Self> {
  const members: Members<Self> = {
    __reduce__: {
      doc: "How to make the iterator again.",
      call(self) {
        warnOfRemoval();
        const saved = state?.(self);
        return saved === undefined ? reduction(self.type, args(self)) : reduction(self.type, args(self), saved);
      },
    },
  };
  return restore === undefined ? members : { ...members, __setstate__: restoring(restore) };
}

export function restoring<Self>(restore: (self: Self, state: Value) => void): Member<Self> {
  return {
    signature: "state, /",
    doc: "Resumes from a saved state.",
    call(self, saved) {
      warnOfRemoval();
      restore(self, saved);
      return None;
    },
  };
}

/** The items of a saved state, of which there must be between `least` and `most`. */
export function stateItems(state: Value, least: number, most = least): readonly Value[] {
  if (!(state instanceof PyTuple)) throw typeError("state is not a tuple");
  const { length } = state.items;
  if (length >= least && length <= most) return state.items;
  throw typeError(`function ${takesBetween(least, most, length)}`);
}
