/** `list`, `tuple` and `slice`. */

import { fitsInWord, toIndex } from "../../../runtime/conversions.ts";
import { type Member, type MethodTable, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { isExactTuple } from "../../../runtime/exact.ts";
import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { COMPARISONS } from "../../../runtime/operators/compare.ts";
import { classFor, type PyType } from "../../../runtime/type.ts";
import {
  ListType,
  None,
  PyList,
  PySlice,
  PyTuple,
  SliceType,
  TupleType,
  tupleOf,
  typeName,
} from "../../../runtime/values.ts";
import { listCall, tupleCall } from "../../../types/call-shortcuts.ts";
import { assignSlice, clearList, deleteSlice, extendList } from "../../../types/list/edit.ts";
import { listMethods, listSlots } from "../../../types/list/methods.ts";
import { exactItems, itemsOf } from "../../../types/sequence/collect.ts";
import {
  listIteratorMethods,
  reversedListIteratorMethods,
  tupleIteratorMethods,
} from "../../../types/sequence/iterator-methods.ts";
import { exactSliceIndices } from "../../../types/slice/indices.ts";
import { sliceMethods } from "../../../types/slice/methods.ts";
import { tupleMethods, tupleSlots } from "../../../types/tuple/methods.ts";
import { sizeArgument } from "../arguments/integers.ts";
import { cmp, threeWayMember } from "../comparison/cmp.ts";
import { MAX_INT } from "../numbers/long.ts";

/** The slice methods are handed bounds to which the length has already been added, so a negative one means zero. */
function boundOf(value: Value): number {
  return Math.max(0, Math.min(sizeArgument(value), Number.MAX_SAFE_INTEGER));
}

export function sliceBetween(low: Value, high: Value): PySlice {
  return new PySlice(boundOf(low), boundOf(high), None);
}

export function sliceMember<Self>(signature: string, doc: string, call: Member<Self>["call"]): Member<Self> {
  const count = signature.split(",").length - 1;
  return { signature, doc, call, arityError: (given) => `function takes exactly ${count} arguments (${given} given)` };
}

const listAdditions = methods(ListType, () => ({
  __init__: {
    signature: "sequence=()",
    call(list, iterable?: Value) {
      clearList(list);
      if (iterable === undefined) return None;
      if (exactItems(iterable)?.length) list.items = itemsOf(iterable);
      else extendList(list, iterable);
      return None;
    },
  },
  __getslice__: sliceMember<PyList>("i, j, /", "The items from i up to j.", (list, low, high) => {
    const [start, stop] = [boundOf(low), boundOf(high)];
    return new PyList(list.items.slice(start, stop));
  }),
  __setslice__: sliceMember<PyList>("i, j, y, /", "Replaces the items from i up to j.", (list, low, high, items) => {
    assignSlice(list, sliceBetween(low, high), items);
    return None;
  }),
  __delslice__: sliceMember<PyList>("i, j, /", "Removes the items from i up to j.", (list, low, high) => {
    deleteSlice(list, sliceBetween(low, high));
    return None;
  }),
}));

function newTuple(cls: PyType, iterable?: Value): Value {
  if (cls === TupleType && iterable !== undefined && isExactTuple(iterable)) return iterable;
  const items = iterable === undefined ? [] : itemsOf(iterable);
  return cls === TupleType ? tupleOf(items) : new (classFor(cls, PyTuple))(items);
}

const tupleAdditions = methods(TupleType, () => ({
  __new__: { signature: "sequence=()", create: newTuple },
  __getslice__: sliceMember<PyTuple>("i, j, /", "The items from i up to j.", (tuple, low, high) => {
    const items = tuple.items.slice(boundOf(low), boundOf(high));
    return tuple.type === TupleType && items.length === tuple.items.length ? tuple : tupleOf(items);
  }),
}));

export const sequenceTables: readonly MethodTable[] = [
  listMethods,
  listSlots,
  listAdditions,
  listCall,
  tupleCall,
  withoutMembers(ListType, "copy", "clear", "__class_getitem__"),
  listIteratorMethods,
  reversedListIteratorMethods,
  tupleMethods,
  tupleSlots,
  tupleAdditions,
  withoutMembers(TupleType, "__class_getitem__"),
  tupleIteratorMethods,
  sliceMethods,
  withoutMembers(SliceType, ...COMPARISONS.map((operator) => operator.method)),
  methods(SliceType, {
    ...threeWayMember(SliceType, (a, b) => cmp(a.start, b.start) || cmp(a.stop, b.stop) || cmp(a.step, b.step)),
    indices: {
      signature: "length, /",
      doc: "The start, stop and step that the slice comes to on a sequence of this length.",
      call(slice, length) {
        const size = toIndex(length);
        if (!fitsInWord(size)) throw overflowError(`cannot fit '${typeName(length)}' into an index-sized integer`);
        const { start, stop, step } = exactSliceIndices(slice, size);
        return tupleOf([start, stop, fitsInWord(step) ? step : step < 0 ? -MAX_INT : MAX_INT]);
      },
    },
    __hash__: {
      call() {
        throw typeError("unhashable type");
      },
    },
  }),
];
