/** `__sizeof__` for the types whose instances own more memory than their fixed part. */
import { type MethodTable, methods } from "../runtime/define/methods.ts";
import { DictType, type PyDict } from "../runtime/dict.ts";
import { entriesFor } from "../runtime/dict-index.ts";
import { type PyType, TypeType } from "../runtime/type.ts";
import { ListType } from "../runtime/values.ts";
import { ByteArrayType } from "./bytearray/bytearray.ts";
import { basicSize, sizeMember, WORD } from "./object/sizes.ts";

const TABLE_HEADER = 32;
const NATIVE_TYPE = 416;
const HEAP_TYPE = 928;
/** The table of attribute names that the instances of a class share. */
const SHARED_KEYS = 768;

function sizeOfTable({ keys, bucketCount, hasOnlyText }: PyDict): number {
  if (keys.length === 0) return 0;
  const bucket = bucketCount <= 2 ** 7 ? 1 : bucketCount <= 2 ** 15 ? 2 : 4;
  // An entry needs no hash if its key is a string, which has its own.
  return TABLE_HEADER + bucketCount * bucket + entriesFor(bucketCount) * (hasOnlyText ? 2 : 3) * WORD;
}

function sizeOfClass({ isHeap, hasDict }: PyType): number {
  return isHeap ? HEAP_TYPE + (hasDict ? SHARED_KEYS : 0) : NATIVE_TYPE;
}

export function sizeOfDict(dict: PyDict): number {
  return basicSize(dict.type) + sizeOfTable(dict);
}

export const sizeTables: readonly MethodTable[] = [
  methods(ListType, { __sizeof__: sizeMember((list) => basicSize(list.type) + WORD * list.items.length) }),
  methods(DictType, { __sizeof__: sizeMember(sizeOfDict) }),
  methods(ByteArrayType, {
    __sizeof__: sizeMember(({ type, length }) => basicSize(type) + length + Math.sign(length)),
  }),
  methods(TypeType, { __sizeof__: sizeMember(sizeOfClass) }),
];
