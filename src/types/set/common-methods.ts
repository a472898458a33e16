/** The methods that `set` and `frozenset` share. */
import { callMethod } from "../../runtime/attributes/get.ts";
import { comparisons, type Member, type Members } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { hashOf } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { AND, binaryOperation, OR, SUBTRACT } from "../../runtime/operators/binary.ts";
import { type Comparison, EQUAL, LESS_EQUAL, richCompare } from "../../runtime/operators/compare.ts";
import type { FastSlots } from "../../runtime/operators/slots.ts";
import { NotImplemented, PyList, type PyTuple, tupleOf, typeName } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { guardedRepr } from "../repr-guard.ts";
import { itemsOf } from "../sequence/collect.ts";
import { itemsText } from "../sequence/text.ts";
import {
  areSetsEqual,
  difference,
  differenceOfAll,
  intersection,
  intersectionOfAll,
  isDisjoint,
  isExactSet,
  isSubset,
  isSuperset,
  symmetricDifference,
  union,
} from "./algebra.ts";
import { SetIterator } from "./iterator.ts";
import { PyFrozenSet, PySet, SetType } from "./set.ts";
import { SetTable } from "./table.ts";
import { updateSet } from "./update.ts";

/** A set cannot be a key, but it may be used to look for the frozenset that it equals. */
export function searchKey(key: Value): Value {
  if (typeof key !== "object" || !(key instanceof PySet)) return key;
  const isHashable = key.type !== SetType && attempt(() => hashOf(key), TypeErrorType) !== undefined;
  return isHashable ? key : updateSet(new PyFrozenSet(), key);
}

function compareSets({ symbol }: Comparison, left: SetTable, right: SetTable): boolean {
  if (symbol === "==" || symbol === "!=") return areSetsEqual(left, right) === (symbol === "==");
  if ((symbol === "<" || symbol === ">") && left.size === right.size) return false;
  return symbol === "<" || symbol === "<=" ? isSubset(left, right) : isSubset(right, left);
}

function setText(set: SetTable): string {
  const name = typeName(set);
  if (set.size === 0) return `${name}()`;
  return guardedRepr(set, `${name}(...)`, () => {
    const text = `{${itemsText({ items: itemsOf(set) })}}`;
    return set.type === SetType ? text : `${name}(${text})`;
  });
}

/** An operator, which unlike its method accepts only another set. */
export function setOperator(operate: (set: SetTable, other: SetTable) => Value): Member<SetTable> {
  return { call: (set, other) => (other instanceof SetTable ? operate(set, other) : NotImplemented) };
}

function bothWays(name: string, operate: (left: SetTable, right: SetTable) => Value): Members<SetTable> {
  return {
    [`__${name}__`]: setOperator(operate),
    [`__r${name}__`]: setOperator((right, left) => operate(left, right)),
  };
}

export function commonSetMethods(): Members<SetTable> {
  return {
    __repr__: { call: setText },
    ...comparisons<SetTable>((operator, set, other) =>
      other instanceof SetTable ? compareSets(operator, set, other) : NotImplemented,
    ),
    __iter__: { call: (set) => new SetIterator(set) },
    __len__: { call: (set) => set.size },
    __contains__: { isPlainMethod: true, call: (set, key) => set.hasKey(searchKey(key)) },
    ...bothWays("sub", difference),
    ...bothWays("and", intersection),
    ...bothWays("xor", symmetricDifference),
    ...bothWays("or", (left, right) => union(left, [right])),
    __reduce__: {
      signature: "",
      doc: "How to pickle the set.",
      call: (set) => tupleOf([set.type, tupleOf([new PyList(itemsOf(set))]), callMethod(set, "__getstate__")]),
    },
    __sizeof__: {
      signature: "",
      doc: "The bytes that CPython needs for such a set.",
      call: ({ buckets }) => 200 + (buckets.length > 8 ? 16 * buckets.length : 0),
    },
    __class_getitem__: classGetItem,
    union: {
      signature: "*others",
      doc: "A new set of the items that are in this one or in any of the others.",
      call: (set, others: PyTuple) => union(set, others.items),
    },
    intersection: {
      signature: "*others",
      doc: "A new set of the items that are in this one and in all of the others.",
      call: (set, others: PyTuple) => intersectionOfAll(set, others.items),
    },
    difference: {
      signature: "*others",
      doc: "A new set of the items that are in this one and in none of the others.",
      call: (set, others: PyTuple) => differenceOfAll(set, others.items),
    },
    symmetric_difference: {
      signature: "other, /",
      doc: "A new set of the items that are in just one of the two.",
      call: symmetricDifference,
    },
    isdisjoint: { signature: "other, /", doc: "Whether the two have no item in common.", call: isDisjoint },
    issubset: { signature: "other, /", doc: "Whether every item of this set is in the other.", call: isSubset },
    issuperset: { signature: "other, /", doc: "Whether every item of the other is in this set.", call: isSuperset },
  };
}

function isPlainSet(value: Value): value is SetTable {
  return value instanceof SetTable && isExactSet(value);
}

export const commonSetSlots: FastSlots<SetTable> = {
  slotLength() {
    return this.size;
  },
  slotTruth() {
    return this.size > 0;
  },
  slotIterate() {
    return new SetIterator(this);
  },
  slotContains(key) {
    return this.hasKey(searchKey(key));
  },
  op$and(other) {
    return isPlainSet(other) ? intersection(this, other) : binaryOperation(AND, this, other);
  },
  op$or(other) {
    return isPlainSet(other) ? union(this, [other]) : binaryOperation(OR, this, other);
  },
  op$sub(other) {
    return isPlainSet(other) ? difference(this, other) : binaryOperation(SUBTRACT, this, other);
  },
  op$eq(other) {
    return isPlainSet(other) ? areSetsEqual(this, other) : richCompare(EQUAL, this, other);
  },
  op$le(other) {
    return isPlainSet(other) ? isSubset(this, other) : richCompare(LESS_EQUAL, this, other);
  },
};
