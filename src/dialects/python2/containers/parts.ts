import { EnumerateType, enumerateMethods } from "../../../builtins/iteration/enumerate.ts";
import {
  CallableIteratorType,
  callableIteratorMethods,
  indexIteratorMethods,
  iterFunctions,
} from "../../../builtins/iteration/iter.ts";
import { ReversedType, reversedMethods } from "../../../builtins/iteration/reversed.ts";
import { truthFunctions } from "../../../builtins/iteration/truth.ts";
import { loadNow } from "../../../runtime/chunks.ts";
import { DictType } from "../../../runtime/dict.ts";
import { IndexIteratorType } from "../../../runtime/iteration.ts";
import type { PyType } from "../../../runtime/type.ts";
import { ListType, SliceType, TupleType } from "../../../runtime/values.ts";
import { wordArguments } from "../../../runtime/words.ts";
import { MappingProxyType } from "../../../types/mapping-proxy/mapping-proxy.ts";
import { restatedLookup } from "../../../types/object/object.ts";
import { LongRangeIteratorType, RangeIteratorType } from "../../../types/range/iterators.ts";
import { RangeType } from "../../../types/range/range.ts";
import { ListIteratorType, ReversedListIteratorType, TupleIteratorType } from "../../../types/sequence/iterators.ts";
import { SetIteratorType } from "../../../types/set/iterator.ts";
import { FrozenSetType, SetType } from "../../../types/set/set.ts";
import { sizeTables } from "../../../types/sizes.ts";
import type { DialectPart } from "../../dialect.ts";
import { longArgument } from "../arguments/integers.ts";
import { iterationFunctions } from "./builtins.ts";
import { dictTables, prepareDicts } from "./dict.ts";
import { enumerateConstructor } from "./enumerate.ts";
import { prepareHashes } from "./hashes.ts";
import { prepareKeywords } from "./keywords.ts";
import { rewordContainerErrors } from "./messages.ts";
import { newRangeFunction, xrangeTables } from "./ranges.ts";
import { renamed, withoutPickling } from "./renaming.ts";
import { sequenceTables } from "./sequences.ts";
import { prepareSets, setTables } from "./set.ts";
import { viewTables } from "./views.ts";

const ITERATOR_NAMES: readonly (readonly [PyType, string])[] = [
  [ListIteratorType, "listiterator"],
  [ReversedListIteratorType, "listreverseiterator"],
  [TupleIteratorType, "tupleiterator"],
  [RangeIteratorType, "rangeiterator"],
  [LongRangeIteratorType, "rangeiterator"],
  [SetIteratorType, "setiterator"],
  [CallableIteratorType, "callable-iterator"],
  [IndexIteratorType, "iterator"],
  [EnumerateType, "enumerate"],
  [ReversedType, "reversed"],
];

const range = newRangeFunction("builtins");

function prepare(): void {
  prepareHashes();
  prepareDicts();
  prepareKeywords();
  prepareSets();
  wordArguments.read = longArgument;
  rewordContainerErrors();
  DictType.doc = "A mutable mapping, made from a mapping, pairs or keywords.";
  RangeType.doc = "Like range, but gives its integers one at a time instead of making a list.";
}

export const containers: DialectPart = {
  prepare,
  tables: [
    renamed(RangeType, "xrange"),
    renamed(MappingProxyType, "dictproxy"),
    ...ITERATOR_NAMES.map(([type, name]) => renamed(type, name)),
    ...[ListType, TupleType, RangeType, SliceType, DictType, SetType, FrozenSetType].map(restatedLookup),
    ...[EnumerateType, ReversedType].map(restatedLookup),
    ...sizeTables,
    ...sequenceTables,
    ...xrangeTables,
    ...dictTables,
    ...viewTables,
    ...setTables,
    callableIteratorMethods,
    indexIteratorMethods,
    enumerateMethods,
    enumerateConstructor,
    reversedMethods,
    ...ITERATOR_NAMES.map(([type]) => withoutPickling(type)),
  ],
  functions: { ...iterFunctions, ...truthFunctions, ...iterationFunctions },
  values: {
    list: ListType,
    tuple: TupleType,
    range,
    xrange: RangeType,
    slice: SliceType,
    dict: DictType,
    set: SetType,
    frozenset: FrozenSetType,
    enumerate: EnumerateType,
    reversed: ReversedType,
  },
  lazyModules: {
    _bisect: () => loadNow(import("./modules/ordered-lists.ts")).bisect,
    _collections: () => loadNow(import("./modules/collections.ts")).collections,
    _functools: () => loadNow(import("./modules/functools.ts")).functools,
    _heapq: () => loadNow(import("./modules/ordered-lists.ts")).heapq,
    itertools: () => loadNow(import("./modules/itertools.ts")).itertools,
  },
};
