/** How CPython 2.7 lays out its instances. Few programs ask, so this is a chunk. */
import { BaseExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../../runtime/type.ts";
import { basicSize, WORD } from "../../../types/object/sizes.ts";
import { nativeAncestor } from "../../../types/type/flags.ts";
import { InstanceType, isOldClass } from "./old-classes.ts";

type ByName = Readonly<Record<string, number | undefined>>;

const NAMES_BY_SIZE = {
  16: "NoneType ellipsis NotImplementedType",
  24: "int long float tuple module dict_keys dict_values dict_items classmethod staticmethod",
  32: "complex listiterator tupleiterator listreverseiterator reversed iterator callable-iterator",
  37: "str",
  40: "list xrange slice builtin_function_or_method instance super BaseException",
  48: "unicode bytearray instancemethod setiterator enumerate rangeiterator generator SystemExit",
  56: "dictionary-keyiterator dictionary-valueiterator dictionary-itemiterator property array weakref",
  64: "buffer EnvironmentError",
  72: "classobj",
  80: "deque UnicodeEncodeError UnicodeDecodeError UnicodeTranslateError",
  88: "function SyntaxError",
  120: "memoryview",
  128: "code",
  144: "file",
  200: "set frozenset",
  248: "dict",
  256: "defaultdict",
  872: "type",
};
const SIZES = new Map(
  Object.entries(NAMES_BY_SIZE).flatMap(([size, names]) => names.split(" ").map((name) => [name, Number(size)])),
);
const OBJECT_SIZE = 16;
const ITEM_SIZES: ByName = { long: 4, str: 1, tuple: 8, type: 40 };
const DICT_OFFSETS: ByName = { function: 64, module: 16, type: 264 };
// biome-ignore format: a table reads better in rows
const WEAK_REFERENCE_OFFSETS: ByName = {
  set: 192, frozenset: 192, function: 72, classobj: 64, instance: 32, instancemethod: 40, type: 368, generator: 40,
  file: 120, deque: 72, array: 48, code: 120,
};
const EXCEPTION_DICT_OFFSET = 16;
const UNTRACKED = new Set(
  `object NoneType NotImplementedType ellipsis bool int long float complex str unicode bytearray buffer xrange
  rangeiterator file array code`.split(/\s+/),
);
const COLLECTOR_HEADER = 4 * WORD;

/** The nearest native ancestor whose layout is known. */
function layoutName(type: PyType): string | undefined {
  if (isOldClass(type)) return InstanceType.name;
  return nativeAncestor(type).mro.find(({ name }) => SIZES.has(name))?.name;
}

function lookUp(table: ByName, type: PyType): number {
  return table[layoutName(type) ?? ""] ?? 0;
}

export const itemSize = (type: PyType): number => lookUp(ITEM_SIZES, type);

const addsDict = (type: PyType): boolean => !isOldClass(type) && type.hasDict && !nativeAncestor(type).hasDict;

function addsWeakReferences(type: PyType): boolean {
  const isInherited = isOldClass(type) || lookUp(WEAK_REFERENCE_OFFSETS, type) !== 0;
  return type.isHeap && type.hasWeakReferences && !isInherited && itemSize(type) === 0;
}

/** With the pointers to a dict and to weak references that a class adds, but without its `__slots__`. */
export function fixedSize(type: PyType): number | undefined {
  const size =
    nativeAncestor(type).name === "object" && !isOldClass(type) ? OBJECT_SIZE : SIZES.get(layoutName(type) ?? "");
  return size === undefined ? undefined : size + WORD * (Number(addsDict(type)) + Number(addsWeakReferences(type)));
}

export function headerSize(type: PyType): number {
  return type.isHeap || !UNTRACKED.has(type.name) ? COLLECTOR_HEADER : 0;
}

/** It counts back from the end where instances vary in size. */
export function dictOffset(type: PyType): number {
  if (type.isSubtypeOf(BaseExceptionType)) return EXCEPTION_DICT_OFFSET;
  if (!addsDict(type)) return lookUp(DICT_OFFSETS, type);
  return itemSize(type) > 0 ? -WORD : basicSize(type) - WORD * (addsWeakReferences(type) ? 2 : 1);
}

export function weakReferenceOffset(type: PyType): number {
  return addsWeakReferences(type) ? basicSize(type) - WORD : lookUp(WEAK_REFERENCE_OFFSETS, type);
}
