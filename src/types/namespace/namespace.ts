import { instanceDict } from "../../runtime/attributes/storage.ts";
import { repr } from "../../runtime/conversions.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { compare } from "../../runtime/operators/compare.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, NotImplemented, PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { updateDict } from "../dict/update.ts";
import { readOnly } from "../object/arguments.ts";
import { guardedRepr } from "../repr-guard.ts";

class PyNamespace extends PyObject {
  declare readonly isNamespace: true;
}
const NamespaceType = nativeType("SimpleNamespace", PyNamespace, {
  module: "types",
  hasDict: true,
  doc: "An object that is nothing but its attributes.",
});

export function newNamespace(record: Readonly<Record<string, Value>>): PyObject {
  const namespace = new PyNamespace();
  for (const [name, value] of Object.entries(record)) instanceDict(namespace).set(name, value);
  return namespace;
}

function assignAll(namespace: PyObject, attributes: PyDict): void {
  if (attributes.keys.some((key) => key !== undefined && strValue(key) === undefined)) {
    throw typeError("keywords must be strings");
  }
  attributes.forEach((name, value) => {
    instanceDict(namespace).set(name, value);
  });
}

function describe(namespace: PyNamespace): Value {
  const title = namespace.type === NamespaceType ? "namespace" : typeName(namespace);
  return guardedRepr(namespace, `${title}(...)`, () => {
    const parts: string[] = [];
    instanceDict(namespace).forEach((key, value) => {
      const name = strValue(key);
      if (name) parts.push(`${name}=${repr(value)}`);
    });
    return `${title}(${parts.join(", ")})`;
  });
}

export const namespaceMethods = methods(NamespaceType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyNamespace))() },
  __repr__: { call: describe },
  ...comparisons<PyNamespace>((operator, namespace, other) =>
    other instanceof PyNamespace ? compare(operator, instanceDict(namespace), instanceDict(other)) : NotImplemented,
  ),
  __init__: {
    signature: "mapping_or_iterable=(), /, **kwargs",
    call(namespace, source: Value | undefined, keywords: PyDict) {
      const attributes = new PyDict();
      if (source !== undefined) updateDict(attributes, source);
      assignAll(namespace, attributes);
      assignAll(namespace, keywords);
      return None;
    },
  },
  __reduce__: {
    doc: "How to rebuild the namespace, for pickle.",
    call: (namespace) => new PyTuple([namespace.type, EMPTY_TUPLE, instanceDict(namespace)]),
  },
  __replace__: {
    signature: "**changes",
    doc: "A copy with some attributes changed.",
    arityError: () => "__replace__() takes no positional arguments",
    call(namespace, changes: PyDict) {
      const copy = namespace.type.call();
      if (!(copy instanceof PyNamespace)) throw typeError(`expected a namespace, not '${typeName(copy)}'`);
      updateDict(instanceDict(copy), instanceDict(namespace));
      assignAll(copy, changes);
      return copy;
    },
  },
  __dict__: readOnly(instanceDict),
  __hash__: { value: None },
}));
