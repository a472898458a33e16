import { fastSlots, type Member, methods } from "../../runtime/define/methods.ts";
import { keyError } from "../../runtime/exceptions/errors.ts";
import { wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor } from "../../runtime/type.ts";
import { None, type PyTuple, typeOf } from "../../runtime/values.ts";
import { copySet, intersectionOfAll, removeAll, toggleAll } from "./algebra.ts";
import { commonSetMethods, commonSetSlots, searchKey, setOperator } from "./common-methods.ts";
import { FrozenSetType, PyFrozenSet, PySet, SetType } from "./set.ts";
import type { SetTable } from "./table.ts";
import { updateSet } from "./update.ts";

function keepShared(set: SetTable, others: readonly Value[]): SetTable {
  set.adopt(intersectionOfAll(set, others));
  return set;
}

/** A method that changes the set by each of its arguments in turn. */
function updater(doc: string, update: (set: SetTable, other: Value) => SetTable): Member<PySet> {
  return {
    signature: "*others",
    doc,
    call(set, others: PyTuple) {
      for (const other of others.items) update(set, other);
      return None;
    },
  };
}

export const setMethods = methods(SetType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PySet))() },
  __init__: {
    signature: "iterable=(), /",
    call(set, iterable?: Value) {
      if (!set.isPristine) set.clear();
      if (iterable !== undefined) updateSet(set, iterable);
      return None;
    },
  },
  __hash__: { value: None },
  ...commonSetMethods(),
  __ior__: setOperator(updateSet),
  __iand__: setOperator((set, other) => keepShared(set, [other])),
  __isub__: setOperator(removeAll),
  __ixor__: setOperator(toggleAll),
  add: {
    signature: "object, /",
    doc: "Adds an item, unless an equal one is there.",
    call(set, key) {
      set.addKey(key);
      return None;
    },
  },
  discard: {
    signature: "object, /",
    doc: "Removes an item if it is there.",
    call(set, key) {
      set.discardKey(searchKey(key));
      return None;
    },
  },
  remove: {
    signature: "object, /",
    doc: "Removes an item. Raises KeyError if it is not there.",
    call(set, key) {
      if (!set.discardKey(searchKey(key))) throw keyError(key);
      return None;
    },
  },
  pop: {
    signature: "",
    doc: "Removes and returns some item. Raises KeyError if there is none.",
    call(set) {
      const key = set.popKey();
      if (key === undefined) throw keyError("pop from an empty set");
      return key;
    },
  },
  clear: {
    signature: "",
    doc: "Removes every item.",
    call(set) {
      set.clear();
      return None;
    },
  },
  copy: { signature: "", doc: "A new set of the same items.", call: copySet },
  update: updater("Adds the items of all the others.", updateSet),
  difference_update: updater("Removes the items of all the others.", removeAll),
  intersection_update: {
    signature: "*others",
    doc: "Keeps only the items that are in all of the others.",
    call(set, others: PyTuple) {
      keepShared(set, others.items);
      return None;
    },
  },
  symmetric_difference_update: {
    signature: "other, /",
    doc: "Keeps the items that are in just one of the two.",
    call(set, other) {
      toggleAll(set, other);
      return None;
    },
  },
}));

export const setSlots = fastSlots(SetType, commonSetSlots);

export const frozenSetMethods = methods(FrozenSetType, () => ({
  __new__: {
    signature: "iterable=(), /",
    create(cls, iterable?: Value) {
      if (cls === FrozenSetType && iterable !== undefined && typeOf(iterable) === cls) return iterable;
      const set = new (classFor(cls, PyFrozenSet))();
      return iterable === undefined ? set : updateSet(set, iterable);
    },
  },
  __hash__: { call: (set) => wholeHash(set.hash()) },
  ...commonSetMethods(),
  copy: {
    signature: "",
    doc: "A frozenset of the same items.",
    call: (set) => (set.type === FrozenSetType ? set : copySet(set)),
  },
}));

export const frozenSetSlots = fastSlots(FrozenSetType, {
  ...commonSetSlots,
  slotHash() {
    return this.hash();
  },
});
