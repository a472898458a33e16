import { repr } from "../../runtime/conversions.ts";
import { DictType, type PyDict } from "../../runtime/dict.ts";
import { isExactDict } from "../../runtime/exact.ts";
import { keyError } from "../../runtime/exceptions/errors.ts";
import { hashHigh } from "../../runtime/hash.ts";
import { forEach } from "../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { setItem } from "../../runtime/operators/items.ts";
import { callSpecial } from "../../runtime/special.ts";
import type { PyType } from "../../runtime/type.ts";
import { guardedRepr } from "../repr-guard.ts";
import { isExactSet } from "../set/algebra.ts";
import { SetTable } from "../set/table.ts";
import { forEachHashedKey } from "../set/update.ts";
import { dictMerging } from "./update.ts";

export function getDictItem(dict: PyDict, key: Value): Value {
  return dict.get(key) ?? missingItem(dict, key);
}

/** `dict[key]` falls back on a subclass's `__missing__`. */
export function missingItem(dict: PyDict, key: Value): Value {
  const value = dict.type === DictType ? undefined : callSpecial(dict, "__missing__", key);
  if (value === undefined) throw keyError(key);
  return value;
}

export function dictText(dict: PyDict): string {
  return guardedRepr(dict, "{...}", () => {
    const parts: string[] = [];
    dict.forEach((key, value) => {
      parts.push(`${repr(key)}: ${repr(value)}`);
    });
    return `{${parts.join(", ")}}`;
  });
}

export function areDictsEqual(left: PyDict, right: PyDict): boolean {
  if (left.size !== right.size) return false;
  enterNested("in comparison");
  try {
    for (let entry = 0; entry < left.keys.length; entry++) {
      const key = left.keys[entry];
      if (key === undefined) continue;
      const value = left.valueAt(entry);
      const match = typeof key === "object" ? right.findHashed(key, left.hashAt(entry), hashHigh[0]) : right.find(key);
      if (match < 0 || !sameOrEqual(value, right.valueAt(match))) return false;
    }
    return true;
  } finally {
    leaveNested();
  }
}

/** `cls.fromkeys(keys, value)`. The class may make any object that takes items. */
export function fromKeys(cls: PyType, keys: Value, value: Value): Value {
  const target = cls.call();
  if (!isExactDict(target)) {
    forEach(keys, (key) => setItem(target, key, value));
    return target;
  }
  const addHashed = (key: Value, low: number, high: number): void => target.setHashed(key, low, high, value);
  if (isExactDict(keys)) {
    dictMerging.reserve(target, keys.size, keys.hasOnlyText);
    forEachHashedKey(keys, addHashed);
  } else if (keys instanceof SetTable && isExactSet(keys)) {
    dictMerging.reserve(
      target,
      keys.size,
      keys.every((key) => typeof key === "string"),
    );
    keys.forEach(addHashed);
  } else {
    forEach(keys, (key) => target.set(key, value));
  }
  return target;
}
