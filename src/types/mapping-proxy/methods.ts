import { callMethod } from "../../runtime/attributes/get.ts";
import { lengthOf, repr, textObject } from "../../runtime/conversions.ts";
import { comparisons, type Member, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { hashOf, wholeHash } from "../../runtime/hash.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { binaryOperation, OR } from "../../runtime/operators/binary.ts";
import { compare } from "../../runtime/operators/compare.ts";
import { contains, getItem } from "../../runtime/operators/items.ts";
import { PyList, PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { MappingProxyType, PyMappingProxy } from "./mapping-proxy.ts";

function unwrapped(value: Value): Value {
  return value instanceof PyMappingProxy ? value.mapping : value;
}

function forwarded(name: string, doc: string): Member<PyMappingProxy> {
  return { signature: "", doc, call: ({ mapping }) => callMethod(mapping, name) };
}

export const mappingProxyMethods = methods(MappingProxyType, () => ({
  __new__: {
    signature: "mapping",
    create(_cls, mapping) {
      const isSequence = mapping instanceof PyList || mapping instanceof PyTuple;
      if (!isSequence && typeOf(mapping).lookup("__getitem__") !== undefined) return new PyMappingProxy(mapping);
      throw typeError(`mappingproxy() argument must be a mapping, not ${typeName(mapping)}`);
    },
  },
  __repr__: { call: ({ mapping }) => `mappingproxy(${repr(mapping)})` },
  __str__: { call: ({ mapping }) => textObject(mapping, "__str__") },
  __hash__: { call: ({ mapping }) => wholeHash(hashOf(mapping)) },
  ...comparisons<PyMappingProxy>((operator, { mapping }, other) => compare(operator, mapping, other)),
  __iter__: { call: ({ mapping }) => iterate(mapping) },
  __len__: { call: ({ mapping }) => lengthOf(mapping) },
  __getitem__: {
    call: (self, key) => (self.isDirect(key) ? self.lookUp(key) : undefined) ?? getItem(self.mapping, key),
  },
  __contains__: {
    call: (self, key) => (self.isDirect(key) ? self.lookUp(key) !== undefined : contains(self.mapping, key)),
  },
  __or__: { call: ({ mapping }, other) => binaryOperation(OR, mapping, unwrapped(other)) },
  __ror__: { call: ({ mapping }, other) => binaryOperation(OR, unwrapped(other), mapping) },
  __ior__: {
    call() {
      throw typeError("'|=' is not supported by mappingproxy; use '|' instead");
    },
  },
  __reversed__: forwarded("__reversed__", "An iterator over the keys, from last to first."),
  __class_getitem__: classGetItem,
  get: {
    signature: "key, default=None, /",
    doc: "The value of a key, or the default if it is not there.",
    call: (self, key, fallback) =>
      self.isDirect(key) ? (self.lookUp(key) ?? fallback) : callMethod(self.mapping, "get", key, fallback),
  },
  keys: forwarded("keys", "The mapping's keys."),
  values: forwarded("values", "The mapping's values."),
  items: forwarded("items", "The mapping's (key, value) pairs."),
  copy: forwarded("copy", "A copy of the mapping."),
}));
