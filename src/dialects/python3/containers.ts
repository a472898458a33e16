import { sortingFunctions } from "../../builtins/sorted.ts";
import { DictType } from "../../runtime/dict.ts";
import { ListType, SliceType, TupleType } from "../../runtime/values.ts";
import { dictCall, listCall, setCall, tupleCall } from "../../types/call-shortcuts.ts";
import { dictIteratorMethods } from "../../types/dict/iterators.ts";
import { dictMethods, dictSlots } from "../../types/dict/methods.ts";
import { dictViewMethods } from "../../types/dict/view-methods.ts";
import { listMethods, listSlots } from "../../types/list/methods.ts";
import { mappingProxyMethods } from "../../types/mapping-proxy/methods.ts";
import { restatedLookup } from "../../types/object/object.ts";
import { longRangeIteratorMethods, rangeIteratorMethods, rangeMethods, rangeSlots } from "../../types/range/methods.ts";
import { RangeType } from "../../types/range/range.ts";
import {
  listIteratorMethods,
  reversedListIteratorMethods,
  tupleIteratorMethods,
} from "../../types/sequence/iterator-methods.ts";
import { setIteratorMethods } from "../../types/set/iterator.ts";
import { frozenSetMethods, frozenSetSlots, setMethods, setSlots } from "../../types/set/methods.ts";
import { FrozenSetType, SetType } from "../../types/set/set.ts";
import { sizeTables } from "../../types/sizes.ts";
import { sliceMethods } from "../../types/slice/methods.ts";
import { tupleMethods, tupleSlots } from "../../types/tuple/methods.ts";
import type { DialectPart } from "../dialect.ts";
import { layoutAttributes, resumableSizes, useLayoutSizes } from "./measures.ts";

export const containers: DialectPart = {
  prepare: useLayoutSizes,
  tables: [
    ...[ListType, TupleType, RangeType, SliceType, DictType, SetType].map(restatedLookup),
    listMethods,
    listSlots,
    ...[listCall, tupleCall, setCall, dictCall],
    listIteratorMethods,
    reversedListIteratorMethods,
    tupleMethods,
    tupleSlots,
    tupleIteratorMethods,
    rangeMethods,
    rangeSlots,
    rangeIteratorMethods,
    longRangeIteratorMethods,
    sliceMethods,
    dictMethods,
    dictSlots,
    ...dictViewMethods,
    ...dictIteratorMethods,
    mappingProxyMethods,
    setMethods,
    setSlots,
    frozenSetMethods,
    frozenSetSlots,
    setIteratorMethods,
    ...sizeTables,
    layoutAttributes,
    ...resumableSizes,
  ],
  functions: sortingFunctions,
  values: {
    list: ListType,
    tuple: TupleType,
    range: RangeType,
    slice: SliceType,
    dict: DictType,
    set: SetType,
    frozenset: FrozenSetType,
  },
};
