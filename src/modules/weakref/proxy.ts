/** Proxies, which pass every operation on to their referent. */

import { wordValue } from "../../builtins/iteration/sequences.ts";
import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { deleteAttribute, setAttribute } from "../../runtime/attributes/set.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { isTrue, lengthOf, str, toIndex } from "../../runtime/conversions.ts";
import { attributeName, comparisons, type Member, type Members, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import {
  BINARY_OPERATORS,
  binaryOperation,
  DIVMOD,
  inPlaceOperation,
  unaryOperation,
} from "../../runtime/operators/binary.ts";
import { compare } from "../../runtime/operators/compare.ts";
import { contains, deleteItem, getItem, setItem } from "../../runtime/operators/items.ts";
import { callSpecial, isCallable } from "../../runtime/special.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { nativeType } from "../../runtime/type.ts";
import { FloatType, IntType, None, type PyTuple, typeName } from "../../runtime/values.ts";
import { callImported } from "../imported.ts";
import { returningNone } from "../members.ts";
import { linkTo, WeakLink } from "./links.ts";
import { describeLink } from "./reference.ts";

class PlainProxy extends WeakLink {}
export const ProxyType = nativeType("ProxyType", PlainProxy, { module: "weakref", isFinal: true });

class CallableProxy extends WeakLink {}
export const CallableProxyType = nativeType("CallableProxyType", CallableProxy, { module: "weakref", isFinal: true });

export function createProxy(referent: Value, callback: Value): Value {
  const layout = isCallable(referent) ? CallableProxy : PlainProxy;
  return linkTo(referent, callback === None ? "proxy" : undefined, (object) => new layout(object, callback));
}

function unwrap(value: Value): Value {
  const isProxy = value instanceof WeakLink && (value.type === ProxyType || value.type === CallableProxyType);
  return isProxy ? value.referent : value;
}

function operatorMembers(): Members<WeakLink> {
  const members = comparisons<WeakLink>((operator, self, other) => compare(operator, self.referent, unwrap(other)));
  for (const operator of BINARY_OPERATORS) {
    members[operator.method] = { call: (self, other) => binaryOperation(operator, self.referent, unwrap(other)) };
    members[operator.reflected] = { call: (self, other) => binaryOperation(operator, unwrap(other), self.referent) };
    if (operator === DIVMOD) continue;
    members[operator.inPlace] = { call: (self, other) => inPlaceOperation(operator, self.referent, unwrap(other)) };
  }
  return members;
}

function onReferent(act: (referent: PyObject, first: Value, second: Value) => void): Member<WeakLink> {
  return { call: returningNone((self, first, second) => act(self.referent, first, second)) };
}

function sharedMembers(): Members<WeakLink> {
  return {
    ...operatorMembers(),
    __pow__: {
      call: (self, exponent, modulus) =>
        callImported("builtins", "pow", self.referent, unwrap(exponent), unwrap(modulus)),
    },
    __neg__: { call: (self) => unaryOperation("unary -", self.referent) },
    __pos__: { call: (self) => unaryOperation("unary +", self.referent) },
    __invert__: { call: (self) => unaryOperation("unary ~", self.referent) },
    __abs__: { call: (self) => unaryOperation("abs()", self.referent) },
    __bool__: { call: (self) => isTrue(self.referent) },
    __int__: { call: (self) => IntType.call(self.referent) },
    __float__: { call: (self) => FloatType.call(self.referent) },
    __index__: { call: (self) => toIndex(self.referent) },
    __str__: { call: (self) => str(self.referent) },
    __repr__: { call: (self) => describeLink("weakproxy", self) },
    __hash__: { value: None },
    __getattribute__: { find: (self, name) => getAttribute(self.referent, name) },
    __setattr__: onReferent((referent, name, value) => setAttribute(referent, attributeName(name), value)),
    __delattr__: onReferent((referent, name) => deleteAttribute(referent, attributeName(name))),
    __len__: { call: (self) => wordValue(lengthOf(self.referent)) },
    __contains__: { call: (self, item) => contains(self.referent, item) },
    __getitem__: { call: (self, key) => getItem(self.referent, key) },
    __setitem__: onReferent(setItem),
    __delitem__: onReferent(deleteItem),
    __iter__: { call: (self) => iterate(self.referent) },
    __next__: {
      call({ referent }) {
        const item = callSpecial(referent, specialNames.next);
        if (item !== undefined) return item;
        throw typeError(`Weakref proxy referenced a non-iterator '${typeName(referent)}' object`);
      },
    },
  };
}

export const proxyMethods = methods(ProxyType, () => ({
  ...sharedMembers(),
  __bytes__: { doc: "The referent's bytes.", call: (self) => callMethod(self.referent, "__bytes__") },
  __reversed__: { doc: "The referent in reverse.", call: (self) => callMethod(self.referent, "__reversed__") },
}));

export const callableProxyMethods = methods(CallableProxyType, () => ({
  ...sharedMembers(),
  __call__: { call: (self, args: PyTuple, keywords: PyDict) => callUnpacked(self.referent, args.items, keywords) },
}));
