/** How CPython 3.13 lays out its instances, for `__basicsize__` and its kin. Few programs ask, so this is a chunk. */
import { attributeError } from "../../runtime/exceptions/errors.ts";
import { BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../runtime/type.ts";
import { nativeAncestor } from "../type/flags.ts";
import { solidBase } from "../type/layout.ts";

type ByName = Readonly<Record<string, number | undefined>>;

/** Those that `sizes.ts` does not have, by their size. */
const NAMES_BY_SIZE = {
  24: "int bool dict_keys dict_values dict_items",
  32: `list_iterator list_reverseiterator tuple_iterator str_iterator str_ascii_iterator bytes_iterator
    bytearray_iterator iterator callable_iterator map filter reversed method-wrapper classmethod staticmethod
    datetime.date datetime.timezone`,
  40: "range_iterator super datetime.time datetime.timedelta",
  48: "set_iterator zip method datetime.datetime",
  56: "dict_keyiterator dict_valueiterator dict_itemiterator enumerate collections.defaultdict",
  64: "str property weakref.ReferenceType weakref.ProxyType weakref.CallableProxyType",
  72: "BaseException",
  80: "StopIteration SystemExit NameError",
  88: "AttributeError BaseExceptionGroup",
  104: "ImportError decimal.Decimal",
  112: "collections.OrderedDict OSError UnicodeEncodeError UnicodeDecodeError UnicodeTranslateError",
  136: "SyntaxError",
  144: "generator coroutine async_generator",
  200: "set frozenset",
  928: "type",
};
const ITEM_SIZES: ByName = { int: 4, bool: 4, bytes: 1, tuple: 8, memoryview: 8, type: 40 };
const DICT_OFFSETS: ByName = {
  type: 264,
  function: 88,
  module: 16,
  classmethod: 24,
  staticmethod: 24,
  "collections.OrderedDict": 96,
};
const WEAK_REFERENCE_OFFSETS: ByName = {
  type: 368,
  set: 192,
  frozenset: 192,
  memoryview: 136,
  function: 96,
  module: 40,
  "collections.deque": 208,
  "collections.OrderedDict": 104,
};
const EXCEPTION_DICT_OFFSET = 16;
/** A class that adds a dict or weak references keeps them before the instance, and reports these. */
const MANAGED = { dict: -1, weakReferences: -32 };

const nativeName = (type: PyType): string => solidBase(nativeAncestor(type)).displayName;

export function nativeSize(type: PyType): number | undefined {
  const name = nativeName(type);
  const entry = Object.entries(NAMES_BY_SIZE).find(([, names]) => names.split(/\s+/).includes(name));
  return entry === undefined ? undefined : Number(entry[0]);
}

/** The attribute is absent where the offset is not known, since `dataclasses` reads it with a default. */
function known(offsets: ByName, type: PyType): number {
  const offset = offsets[nativeName(type)];
  if (offset === undefined) throw attributeError(`the layout of a '${type.displayName}' object is not available`);
  return offset;
}

export function itemSize(type: PyType): number {
  return ITEM_SIZES[nativeName(type)] ?? 0;
}

export function dictOffset(type: PyType): number {
  if (type.isSubtypeOf(BaseExceptionType)) return EXCEPTION_DICT_OFFSET;
  if (nativeAncestor(type).hasDict) return known(DICT_OFFSETS, type);
  return type.hasDict ? MANAGED.dict : 0;
}

export function weakReferenceOffset(type: PyType): number {
  if (nativeAncestor(type).hasWeakReferences) return known(WEAK_REFERENCE_OFFSETS, type);
  return type.hasWeakReferences && itemSize(type) === 0 ? MANAGED.weakReferences : 0;
}
