/**
 * Weak references that never die.
 *
 * There are no reference counts, and JavaScript clears its own weak references only between turns of the event loop,
 * which a running program never reaches. So a referent lives as long as a reference to it, and no callback is called.
 */

import { getAttribute } from "../../runtime/attributes/get.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { addressOf, hashOf, wholeHash } from "../../runtime/hash.ts";
import { type Int, NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { compare, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { descriptorGet } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, type PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";

export abstract class WeakLink extends PyObject {
  constructor(
    readonly referent: PyObject,
    readonly callback: Value,
  ) {
    super();
  }
}

interface Links {
  /** The reference without a callback, which everyone who asks for one shares. */
  reference?: WeakLink;
  proxy?: WeakLink;
  readonly others: WeakLink[];
}

const linksByReferent = new WeakMap<PyObject, Links>();

/** Makes and records a link, unless it is of a shared kind that exists already. */
export function linkTo(
  referent: Value,
  sharedKind: "reference" | "proxy" | undefined,
  make: (referent: PyObject) => WeakLink,
): WeakLink {
  if (typeof referent !== "object" || !referent.type.hasWeakReferences) {
    throw typeError(`cannot create weak reference to '${typeName(referent)}' object`);
  }
  const links = linksByReferent.get(referent) ?? { others: [] };
  linksByReferent.set(referent, links);
  const link = (sharedKind && links[sharedKind]) ?? make(referent);
  if (sharedKind === undefined) links.others.push(link);
  else links[sharedKind] = link;
  return link;
}

/** The shared links to a value, and then the others from newest to oldest. */
export function linksTo(referent: Value): Value[] {
  const links = typeof referent === "object" ? linksByReferent.get(referent) : undefined;
  if (links === undefined) return [];
  return [links.reference, links.proxy, ...links.others.toReversed()].filter((link) => link !== undefined);
}

export function describeLink(kind: string, link: WeakLink, ending = ""): string {
  const { type } = link.referent;
  const module = strValue(getAttribute(type, "__module__")) ?? "builtins";
  const prefix = module === "builtins" || module === "__main__" ? "" : `${module}.`;
  return `<${kind} at ${addressOf(link)}; to '${prefix}${type.qualifiedName}' at ${addressOf(link.referent)}${ending}>`;
}

class Reference extends WeakLink {
  hash: Int | undefined = undefined;

  override call(...args: Value[]): Value {
    return args.length === 0 ? this.referent : this.callWith(args, NO_KEYWORDS);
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
      return self.referent;
    },
  },
  __hash__: {
    call(self) {
      self.hash ??= wholeHash(hashOf(self.referent));
      return self.hash;
    },
  },
  ...comparisons((operator, self: Reference, other) =>
    other instanceof Reference && (operator === EQUAL || operator === NOT_EQUAL)
      ? compare(operator, self.referent, other.referent)
      : NotImplemented,
  ),
  __repr__: {
    call(self) {
      const { referent } = self;
      const name = strValue(descriptorGet(referent.type.lookup("__name__") ?? None, referent, referent.type));
      return describeLink("weakref", self, name === undefined ? "" : ` (${name})`);
    },
  },
  __class_getitem__: classGetItem,
  __callback__: { isMember: true, get: (self) => self.callback },
}));
