/**
 * Union, intersection and their kin. Which operand is walked and which is searched decides the order of the result,
 * and which of two equal keys it keeps, so each choice here is the one that CPython makes.
 */
import { isExactDict } from "../../runtime/exact.ts";
import { hashHigh, hashOf } from "../../runtime/hash.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { forEach, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { FrozenSetType, PyFrozenSet, PySet, SetType } from "./set.ts";
import { SetTable } from "./table.ts";
import { forEachHashedKey, updateSet } from "./update.ts";

export function isExactSet(value: Value): boolean {
  return typeof value === "object" && (value.type === SetType || value.type === FrozenSetType);
}

/** The choices that depend on the dialect. */
export const setAlgebra = {
  /** Results are exact sets or frozensets, even for a subclass. */
  emptyLike: (set: SetTable): SetTable => (set instanceof PyFrozenSet ? new PyFrozenSet() : new PySet()),
  /** Whether to subtract a much smaller set from a copy, and to stop reading an iterable that can add nothing. */
  takesShortcuts: true,
};

export function copySet(set: SetTable): SetTable {
  return updateSet(setAlgebra.emptyLike(set), set);
}

/** Whether a test holds of every item of an iterable. It stops at the first that fails. */
export function everyItem(iterable: Value, test: (item: Value) => boolean): boolean {
  const iterator = iterate(iterable);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (!test(item)) return false;
    pollInterrupt();
  }
  return true;
}

export function union(set: SetTable, others: readonly Value[]): SetTable {
  const result = copySet(set);
  for (const other of others) if (other !== set) updateSet(result, other);
  return result;
}

export function intersection(set: SetTable, other: Value): SetTable {
  if (other === set) return copySet(set);
  const result = setAlgebra.emptyLike(set);
  if (other instanceof SetTable) {
    if (other.size > set.size) result.addSifted(set, other, true);
    else result.addSifted(other, set, true);
    return result;
  }
  everyItem(other, (key) => {
    const low = hashOf(key);
    const high = hashHigh[0];
    if (!set.hasHashed(key, low, high)) return true;
    result.addHashed(key, low, high);
    return result.size < set.size || !setAlgebra.takesShortcuts;
  });
  return result;
}

export function intersectionOfAll(set: SetTable, others: readonly Value[]): SetTable {
  return others.length === 0 ? copySet(set) : others.reduce(intersection, set);
}

export function removeAll(set: SetTable, other: Value): SetTable {
  if (other === set) {
    set.clear();
  } else if (other instanceof SetTable) {
    const doomed = other.size >> 3 > set.size ? intersection(set, other) : other;
    doomed.forEach((key, low, high) => {
      set.discardHashed(key, low, high);
    });
  } else {
    forEach(other, (key) => set.discardKey(key));
  }
  set.tidy();
  return set;
}

export function difference(set: SetTable, other: Value): SetTable {
  const isSearchable = other instanceof SetTable || isExactDict(other);
  if (!isSearchable || (setAlgebra.takesShortcuts && set.size >> 2 > other.size)) return removeAll(copySet(set), other);
  const result = setAlgebra.emptyLike(set);
  if (other instanceof SetTable) result.addSifted(set, other, false);
  else {
    set.forEach((key, low, high) => {
      if (other.findHashed(key, low, high) < 0) result.addHashed(key, low, high);
    });
  }
  return result;
}

export function differenceOfAll(set: SetTable, others: readonly Value[]): SetTable {
  return others.length === 0 ? copySet(set) : others.slice(1).reduce(removeAll, difference(set, others[0]));
}

/** Removes the other's keys that the set has, and adds those that it lacks. */
export function toggleAll(set: SetTable, other: Value): SetTable {
  const toggle = (key: Value, low: number, high: number): void => {
    if (!set.discardHashed(key, low, high)) set.addHashed(key, low, high);
  };
  if (other === set) set.clear();
  else if (isExactDict(other)) forEachHashedKey(other, toggle);
  else (other instanceof SetTable ? other : updateSet(new PySet(), other)).forEach(toggle);
  return set;
}

export function symmetricDifference(set: SetTable, other: Value): SetTable {
  return toggleAll(updateSet(setAlgebra.emptyLike(set), other), set);
}

export function isSubset(set: SetTable, other: Value): boolean {
  if (!(other instanceof SetTable)) return intersection(set, other).size === set.size;
  return set.size <= other.size && set.isWithin(other);
}

export function isSuperset(set: SetTable, other: Value): boolean {
  return other instanceof SetTable ? isSubset(other, set) : everyItem(other, (key) => set.hasKey(key));
}

export function isDisjoint(set: SetTable, other: Value): boolean {
  if (other === set) return set.size === 0;
  if (!(other instanceof SetTable && isExactSet(other))) return everyItem(other, (key) => !set.hasKey(key));
  const [walked, searched] = other.size > set.size ? [set, other] : [other, set];
  return walked.every((key, low, high) => !searched.hasHashed(key, low, high));
}

export function areSetsEqual(left: SetTable, right: SetTable): boolean {
  if (left.size !== right.size) return false;
  if (left instanceof PyFrozenSet && right instanceof PyFrozenSet && left.hashDiffers(right)) return false;
  return isSubset(left, right);
}
