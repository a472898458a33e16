import { dictOrder, type PyDict } from "../../runtime/dict.ts";
import { isExactDict } from "../../runtime/exact.ts";
import { hashHigh } from "../../runtime/hash.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { SetTable } from "./table.ts";

/** Visits each key of a dict with the hash that it was stored under, and its value. */
export function forEachHashedKey(
  dict: PyDict,
  visit: (key: Value, low: number, high: number, value: Value) => void,
): void {
  if (dictOrder.of !== undefined) {
    dictOrder.of(dict).forEachEntry((entry, key) => visit(key, dict.hashAt(entry), hashHigh[0], dict.valueAt(entry)));
    return;
  }
  for (let entry = 0; entry < dict.keys.length; entry++) {
    const key = dict.keys[entry];
    if (key !== undefined) visit(key, dict.hashAt(entry), hashHigh[0], dict.valueAt(entry));
  }
}

/** Adds the items of an iterable, and gives the set back. */
export function updateSet<Target extends SetTable>(set: Target, iterable: Value): Target {
  if (iterable instanceof SetTable) {
    set.merge(iterable);
  } else if (isExactDict(iterable)) {
    set.reserve(iterable.size);
    forEachHashedKey(iterable, (key, low, high) => set.addHashed(key, low, high));
  } else {
    const iterator = iterate(iterable);
    for (let key = iterator.next(); key !== undefined; key = iterator.next()) {
      set.addKey(key);
      pollInterrupt();
    }
  }
  return set;
}
