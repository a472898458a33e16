import { findAttribute } from "../../../runtime/attributes/get.ts";
import { repr } from "../../../runtime/conversions.ts";
import { type Members, type MethodTable, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { keyError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { classFor, type PyType } from "../../../runtime/type.ts";
import { None, PyList, typeName, typeOf } from "../../../runtime/values.ts";
import { setCall } from "../../../types/call-shortcuts.ts";
import { reduction } from "../../../types/object/reduction.ts";
import { guardedRepr } from "../../../types/repr-guard.ts";
import { itemsOf } from "../../../types/sequence/collect.ts";
import { isSubset, setAlgebra } from "../../../types/set/algebra.ts";
import { setIteratorMethods } from "../../../types/set/iterator.ts";
import { frozenSetMethods, frozenSetSlots, setMethods, setSlots } from "../../../types/set/methods.ts";
import { FrozenSetType, PyFrozenSet, PySet, SetType, setHashing } from "../../../types/set/set.ts";
import { SetTable, setLayout } from "../../../types/set/table.ts";
import { updateSet } from "../../../types/set/update.ts";
import { isCrowded } from "./table-order.ts";

const EMPTY_FROZEN_SET = new PyFrozenSet();

export function prepareSets(): void {
  setLayout.neighbours = 0;
  setLayout.shiftsFirst = setLayout.reusesLast = setLayout.copiesBuckets = false;
  setLayout.hasFingerInTable = true;
  setLayout.isCrowded = isCrowded;
  setLayout.isLittered = (vacated, count) => vacated * 5 >= count - 1;
  setHashing.disperses = false;
  setAlgebra.takesShortcuts = false;
  setAlgebra.emptyLike = (set) => new (classFor(set.type, set instanceof PyFrozenSet ? PyFrozenSet : PySet))();
}

function asSet(iterable: Value): SetTable {
  return iterable instanceof SetTable ? iterable : updateSet(new PySet(), iterable);
}

function commonMembers(): Members<SetTable> {
  return {
    __repr__: {
      call: (set) =>
        guardedRepr(set, `${typeName(set)}(...)`, () => `${typeName(set)}(${repr(new PyList(itemsOf(set)))})`),
    },
    __reduce__: {
      signature: "",
      doc: "How to pickle the set.",
      call: (set) => reduction(set.type, [new PyList(itemsOf(set))], findAttribute(set, "__dict__") ?? None),
    },
    issubset: {
      signature: "other, /",
      doc: "Whether every item of this set is in the other.",
      call: (set, other) => isSubset(set, asSet(other)),
    },
    issuperset: {
      signature: "other, /",
      doc: "Whether every item of the other is in this set.",
      call: (set, other) => isSubset(asSet(other), set),
    },
  };
}

function popKey(set: PySet): Value {
  if (set.size === 0) throw keyError("pop from an empty set");
  const { length } = set.buckets;
  let bucket = set.keyAt(0) !== undefined ? 0 : set.finger >= 1 && set.finger < length ? set.finger : 1;
  let key = set.keyAt(bucket);
  for (; key === undefined; key = set.keyAt(bucket)) bucket = bucket + 1 < length ? bucket + 1 : 1;
  set.vacate(bucket);
  set.finger = bucket + 1;
  return key;
}

function newFrozenSet(cls: PyType, iterable?: Value): Value {
  if (cls === FrozenSetType && iterable !== undefined && typeOf(iterable) === cls) return iterable;
  const set = new (classFor(cls, PyFrozenSet))();
  if (iterable !== undefined) updateSet(set, iterable);
  return cls === FrozenSetType && set.size === 0 ? EMPTY_FROZEN_SET : set;
}

export const setTables: readonly MethodTable[] = [
  setMethods,
  setCall,
  setSlots,
  frozenSetMethods,
  frozenSetSlots,
  setIteratorMethods,
  ...[SetType, FrozenSetType].map((type) => withoutMembers(type, "__class_getitem__")),
  methods(SetType, () => ({
    ...commonMembers(),
    pop: { signature: "", doc: "Removes and returns some item. Raises KeyError if there is none.", call: popKey },
  })),
  methods(FrozenSetType, () => ({
    ...commonMembers(),
    __new__: { signature: "iterable=(), /", create: newFrozenSet },
  })),
];
