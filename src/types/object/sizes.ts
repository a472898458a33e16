/** The memory that objects take in a 64-bit CPython. Room that it reserves for a sequence to grow is not counted. */
import type { Member } from "../../runtime/define/methods.ts";
import { notImplementedError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { PyBytes, PyTuple, typeOf } from "../../runtime/values.ts";
import { nativeAncestor } from "../type/flags.ts";
import { addedMembers } from "../type/layout.ts";

export const WORD = 8;

const BASIC_SIZES: Readonly<Record<string, number | undefined>> = {
  object: 16,
  NoneType: 16,
  NotImplementedType: 16,
  ellipsis: 16,
  float: 24,
  complex: 32,
  tuple: 24,
  list: 40,
  bytes: 33,
  bytearray: 56,
  dict: 48,
  range: 48,
  slice: 40,
  function: 144,
  builtin_function_or_method: 56,
  module: 56,
  "array.array": 64,
  "collections.deque": 216,
};

/** Each dialect adds to these, or replaces them. */
export const sizeRules = {
  fixedSize: (type: PyType): number | undefined => BASIC_SIZES[nativeAncestor(type).displayName],
  headerSize,
};

/** The native types whose instances the cycle collector never tracks. */
const UNTRACKED = new Set(
  "object NoneType NotImplementedType ellipsis bool int float complex str bytes bytearray range range_iterator".split(
    " ",
  ),
);

/** The fixed part of an instance, with the members of any `__slots__`. */
export function basicSize(type: PyType): number {
  const size = sizeRules.fixedSize(type);
  if (size === undefined) throw notImplementedError(`the size of a '${type.displayName}' object is not available`);
  return type.mro.reduce((total, ancestor) => total + WORD * (addedMembers.get(ancestor)?.length ?? 0), size);
}

export function sizeMember<Self>(measure: (self: Self) => number): Member<Self> {
  return { signature: "", doc: "How many bytes the object would take in CPython.", call: measure };
}

/** `object.__sizeof__`. */
export function sizeOfObject(value: Value): number {
  const items = value instanceof PyTuple ? WORD * value.items.length : value instanceof PyBytes ? value.data.length : 0;
  return basicSize(typeOf(value)) + items;
}

/** What lies before an instance in memory: the collector's links, and pointers to its dict and weak references. */
function headerSize(type: PyType): number {
  const native = nativeAncestor(type);
  const hasPointers = type.hasDict !== native.hasDict || type.hasWeakReferences !== native.hasWeakReferences;
  const isTracked = type.isHeap || !(UNTRACKED.has(type.displayName) || type.module === "datetime");
  return (isTracked ? 2 * WORD : 0) + (hasPointers ? 2 * WORD : 0);
}
