/** Displays, simple slices and unpacking. */
import { originalBuiltin } from "../../../../execution/builtins.ts";
import { getSlice as getAnySlice } from "../../../../execution/sequences.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { isExactList, isExactTuple } from "../../../../runtime/exact.ts";
import { valueError } from "../../../../runtime/exceptions/errors.ts";
import { iterate } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { None, type PyTuple } from "../../../../runtime/values.ts";
import { RangeType } from "../../../../types/range/range.ts";
import { PySet } from "../../../../types/set/set.ts";
import { presizedDict } from "../../containers/display.ts";
import { getSlice } from "../../objects/statements.ts";

const isPlainBound = (bound: Value | undefined): boolean => bound === undefined || typeof bound === "number";

export function getSimpleSlice(container: Value, low: Value | undefined, high: Value | undefined): Value {
  const isBuiltIn = typeof container === "string" || isExactList(container) || isExactTuple(container);
  if (isBuiltIn && isPlainBound(low) && isPlainBound(high))
    return getAnySlice(container, low ?? None, high ?? None, None);
  return getSlice(container, low, high);
}

/** A call of `range` whose list nothing but an iterator would see, so that it need not be made. */
export function rangeToIterate(callable: Value, ...bounds: Value[]): Value {
  const isLazy =
    callable === originalBuiltin("range") && bounds[2] !== 0 && bounds.every((bound) => typeof bound === "number");
  return (isLazy ? RangeType : callee(callable)).call(...bounds);
}

export function setFromItems({ items }: PyTuple): PySet {
  const set = new PySet();
  for (const item of items) set.addKey(item);
  return set;
}

export function dictFromConstants({ items }: PyTuple): PyDict {
  const dict = presizedDict(items.length / 2);
  for (let i = 0; i < items.length; i += 2) dict.set(items[i], items[i + 1]);
  return dict;
}

export function unpack(iterable: Value, count: number): readonly Value[] {
  if (isExactTuple(iterable) && iterable.items.length === count) return iterable.items;
  const iterator = iterate(iterable);
  const items: Value[] = [];
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (items.push(item) > count) throw valueError("too many values to unpack");
  }
  if (items.length < count)
    throw valueError(`need more than ${items.length} value${items.length === 1 ? "" : "s"} to unpack`);
  return items;
}
