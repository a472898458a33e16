/** `frame.f_locals` of a function: a mapping that reads and writes the variables themselves. */
import { callMethod, getAttribute } from "../runtime/attributes/get.ts";
import { repr } from "../runtime/conversions.ts";
import { comparisons, methods } from "../runtime/define/methods.ts";
import { dictOf, PyDict } from "../runtime/dict.ts";
import { keyError, typeError } from "../runtime/exceptions/errors.ts";
import { hashOf } from "../runtime/hash.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { iterate } from "../runtime/iteration.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { compare, isEqual } from "../runtime/operators/compare.ts";
import { nativeType } from "../runtime/type.ts";
import { None, NotImplemented, type PyCell, PyList, tupleOf, typeName } from "../runtime/values.ts";
import { updateDict } from "../types/dict/update.ts";
import { PyFrame } from "../types/frame/frame.ts";
import { equalityOnly } from "../types/object/arguments.ts";
import { guardedRepr } from "../types/repr-guard.ts";

export interface LocalsHolder extends PyObject {
  variables(): Map<string, PyCell>;
  /** What was stored under keys that name no variable. */
  readonly extras: PyDict;
}

class LocalsProxy extends PyObject {
  constructor(readonly frame: LocalsHolder) {
    super();
  }

  /** Any key that equals a variable's name stands for it. */
  cellOf(key: Value): PyCell | undefined {
    const variables = this.frame.variables();
    if (typeof key === "string") return variables.get(key);
    const hash = hashOf(key);
    return [...variables].find(([name]) => hashOf(name) === hash && isEqual(name, key))?.[1];
  }

  get(key: Value): Value | undefined {
    return this.cellOf(key)?.value ?? this.frame.extras.get(key);
  }

  set(key: Value, value: Value): Value {
    const cell = this.cellOf(key);
    if (cell === undefined) this.frame.extras.set(key, value);
    else cell.value = value;
    return value;
  }

  entries(): [Value, Value][] {
    const entries: [Value, Value][] = [];
    for (const [name, { value }] of this.frame.variables()) if (value !== undefined) entries.push([name, value]);
    this.frame.extras.forEach((key, value) => {
      entries.push([key, value]);
    });
    return entries;
  }
}
const LocalsProxyType = nativeType("FrameLocalsProxy", LocalsProxy, {
  isFinal: true,
  collectionKind: "mapping",
  doc: "The variables of a function's frame, as a mapping.",
});

function asDict(value: Value): PyDict | undefined {
  if (value instanceof LocalsProxy) return dictOf(value.entries());
  return value instanceof PyDict ? value : undefined;
}

function union(left: Value, right: Value): Value {
  const [first, second] = [asDict(left), asDict(right)];
  if (first === undefined || second === undefined) return NotImplemented;
  const joined = new PyDict();
  for (const part of [first, second]) updateDict(joined, part);
  return joined;
}

/** Tells whether the other value is of a kind that can be merged. */
function merge(proxy: LocalsProxy, other: Value): boolean {
  const source = asDict(other);
  source?.forEach((key, value) => {
    proxy.set(key, value);
  });
  return source !== undefined;
}

function found(key: Value, value: Value | undefined): Value {
  if (value === undefined) throw keyError(key);
  return value;
}

const keysOf = (proxy: LocalsProxy): Value[] => proxy.entries().map(([key]) => key);

const proxyMethods = methods(LocalsProxyType, () => ({
  __new__: {
    signature: "frame, /",
    create(_cls, frame) {
      if (!(frame instanceof PyFrame)) throw typeError(`expect frame, not ${typeName(frame)}`);
      return frame.locals();
    },
  },
  __repr__: { call: (proxy) => guardedRepr(proxy.frame, "{...}", () => repr(dictOf(proxy.entries()))) },
  __hash__: { value: None },
  ...comparisons<LocalsProxy>((operator, proxy, other) => {
    if (other instanceof LocalsProxy) return equalityOnly(operator, () => proxy.frame === other.frame);
    return other instanceof PyDict ? compare(operator, dictOf(proxy.entries()), other) : NotImplemented;
  }),
  __len__: { call: (proxy) => proxy.entries().length },
  __iter__: { call: (proxy) => iterate(new PyList(keysOf(proxy))) },
  __reversed__: { doc: "The keys, from last to first.", call: (proxy) => new PyList(keysOf(proxy).reverse()) },
  __contains__: { call: (proxy, key) => proxy.get(key) !== undefined },
  __getitem__: { call: (proxy, key) => found(key, proxy.get(key)) },
  __setitem__: {
    call(proxy, key, value) {
      proxy.set(key, value);
      return None;
    },
  },
  __delitem__: {
    call() {
      throw typeError("cannot remove variables from FrameLocalsProxy");
    },
  },
  __or__: { call: (proxy, other) => union(proxy, other) },
  __ror__: { call: (proxy, other) => union(other, proxy) },
  __ior__: { call: (proxy, other) => (merge(proxy, other) ? proxy : NotImplemented) },
  keys: { doc: "A list of the keys.", call: (proxy) => new PyList(keysOf(proxy)) },
  values: { doc: "A list of the values.", call: (proxy) => new PyList(proxy.entries().map(([, value]) => value)) },
  items: { doc: "A list of the (key, value) pairs.", call: (proxy) => new PyList(proxy.entries().map(tupleOf)) },
  copy: { doc: "A dict with the same items.", call: (proxy) => dictOf(proxy.entries()) },
  get: {
    signature: "key, default=None, /",
    doc: "The value of a key, or the default if it is not there.",
    call: (proxy, key, fallback) => proxy.get(key) ?? fallback,
  },
  setdefault: {
    signature: "key, default=None, /",
    doc: "The value of a key, which is first given the default if it is not there.",
    call: (proxy, key, fallback) => proxy.get(key) ?? proxy.set(key, fallback),
  },
  update: {
    signature: "other, /",
    doc: "Assigns the items of a dict or of another frame.",
    call(proxy, other) {
      if (!merge(proxy, other)) throw typeError("update() argument must be dict or another FrameLocalsProxy");
      return None;
    },
  },
}));

let isRegistered = false;

export function localsProxy(frame: LocalsHolder): Value {
  if (!isRegistered) {
    isRegistered = true;
    proxyMethods.install();
    callMethod(
      getAttribute(interpreter.services.importModule("_collections_abc"), "Mapping"),
      "register",
      LocalsProxyType,
    );
  }
  return new LocalsProxy(frame);
}
