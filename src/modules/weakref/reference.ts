/** `weakref.ref`. */

import { getAttribute } from "../../runtime/attributes/get.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { addressOf, hashOf, wholeHash } from "../../runtime/hash.ts";
import { type Int, NO_KEYWORDS, type Value } from "../../runtime/object.ts";
import { type Comparison, compare, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { descriptorGet } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, type PyTuple, strValue } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { linkTo, WeakLink } from "./links.ts";

export function describeLink(kind: string, link: WeakLink, ending = ""): string {
  if (link.handle.target === undefined) return `<${kind} at ${addressOf(link)}; dead>`;
  const { type } = link.referent;
  const module = strValue(getAttribute(type, "__module__")) ?? "builtins";
  const prefix = module === "builtins" || module === "__main__" ? "" : `${module}.`;
  return `<${kind} at ${addressOf(link)}; to '${prefix}${type.qualifiedName}' at ${addressOf(link.referent)}${ending}>`;
}

class Reference extends WeakLink {
  hash: Int | undefined = undefined;

  override call(...args: Value[]): Value {
    return args.length === 0 ? (this.handle.target ?? None) : this.callWith(args, NO_KEYWORDS);
  }
}
export const ReferenceType = nativeType("ReferenceType", Reference, {
  module: "weakref",
  doc: "A reference to an object, which calling it gives.",
});

function checkCount(method: string, { items }: PyTuple): void {
  if (items.length < 1) throw typeError(`${method} expected at least 1 argument, got 0`);
  if (items.length > 2) throw typeError(`${method} expected at most 2 arguments, got ${items.length}`);
}

/** Once either is dead, a reference is equal only to itself. */
function compareReferences(operator: Comparison, self: Reference, other: Value): Value {
  if (!(other instanceof Reference) || (operator !== EQUAL && operator !== NOT_EQUAL)) return NotImplemented;
  const [left, right] = [self.handle.target, other.handle.target];
  if (left === undefined || right === undefined) return (self === other) === (operator === EQUAL);
  return compare(operator, left, right);
}

export const referenceMethods = methods(ReferenceType, () => ({
  __new__: {
    signature: "*args, **kwargs",
    create(cls, args: PyTuple) {
      checkCount("__new__", args);
      const [referent, callback = None] = args.items;
      const sharedKind = cls === ReferenceType && callback === None ? "reference" : undefined;
      return linkTo(referent, sharedKind, (object) => new (classFor(cls, Reference))(object, callback));
    },
  },
  __init__: {
    call(_self, args: PyTuple, keywords: PyDict) {
      if (keywords.size > 0) throw typeError("ref() takes no keyword arguments");
      checkCount("__init__", args);
      return None;
    },
  },
  __call__: {
    call(self, { items }: PyTuple, keywords: PyDict) {
      if (keywords.size > 0) throw typeError("weakref() takes no keyword arguments");
      if (items.length > 0) throw typeError(`weakref expected 0 arguments, got ${items.length}`);
      return self.handle.target ?? None;
    },
  },
  __hash__: {
    call(self) {
      if (self.hash === undefined && self.handle.target === undefined) throw typeError("weak object has gone away");
      self.hash ??= wholeHash(hashOf(self.referent));
      return self.hash;
    },
  },
  ...comparisons(compareReferences),
  __repr__: {
    call(self) {
      const referent = self.handle.target ?? None;
      const name = strValue(descriptorGet(referent.type.lookup("__name__") ?? None, referent, referent.type));
      return describeLink("weakref", self, name === undefined ? "" : ` (${name})`);
    },
  },
  __class_getitem__: classGetItem,
  __callback__: { isMember: true, get: (self) => self.callback },
}));
