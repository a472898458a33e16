/** Members that the kinds of function and method have in common. */

import { callUnpacked } from "../../runtime/calls/forward.ts";
import type { Member } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyTuple } from "../../runtime/values.ts";
import { builtinNamed } from "../object/reduction.ts";

/** `__call__` for a layout that defines `callWith`. */
export const forwardedCall: Member<PyObject> = {
  call: (target, args: PyTuple, keywords: PyDict) => callUnpacked(target, args.items, keywords),
};

/** `__reduce__` for what pickle finds again with `getattr`, or by its name alone if it has no owner. */
export function reducedToAttribute<Self>(
  locate: (self: Self) => [owner: Value | undefined, name: Value],
): Member<Self> {
  return {
    doc: "How to find the object again, for pickle.",
    call(self) {
      const [owner, name] = locate(self);
      return owner === undefined ? name : new PyTuple([builtinNamed("getattr"), new PyTuple([owner, name])]);
    },
  };
}
