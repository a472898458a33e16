/** The live views of a dict, and the set operations on those of its keys and items. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { lengthOf } from "../../runtime/conversions.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { isExactDict } from "../../runtime/exact.ts";
import { forEach } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { type Comparison, sameOrEqual } from "../../runtime/operators/compare.ts";
import { contains } from "../../runtime/operators/items.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyTuple, typeOf } from "../../runtime/values.ts";
import { everyItem, isExactSet, toggleAll } from "../set/algebra.ts";
import { PySet, SetType } from "../set/set.ts";
import { forEachHashedKey, updateSet } from "../set/update.ts";
import { copyDict } from "./update.ts";

export abstract class DictView extends PyObject {
  constructor(readonly source: PyDict) {
    super();
  }
}

export abstract class SetLikeView extends DictView {
  abstract has(item: Value): boolean;
}

export class KeysView extends SetLikeView {
  declare readonly isKeysView: true;
  override has(key: Value): boolean {
    return this.source.has(key);
  }
}
export const KeysViewType = nativeType("dict_keys", KeysView, { isFinal: true });

export class ItemsView extends SetLikeView {
  declare readonly isItemsView: true;
  override has(item: Value): boolean {
    if (!(item instanceof PyTuple) || item.items.length !== 2) return false;
    const value = this.source.get(item.items[0]);
    return value !== undefined && sameOrEqual(value, item.items[1]);
  }
}
export const ItemsViewType = nativeType("dict_items", ItemsView, { isFinal: true });

export class ValuesView extends DictView {
  declare readonly isValuesView: true;
}
export const ValuesViewType = nativeType("dict_values", ValuesView, { isFinal: true });

/** A new set of the left operand's items. It need not be the view, and may be any iterable. */
export function toNewSet(operand: Value): PySet {
  return updateSet(new PySet(), operand instanceof KeysView && isExactDict(operand.source) ? operand.source : operand);
}

export function intersectView(view: SetLikeView, other: Value): Value {
  if (typeOf(other) === SetType && view.source.size <= lengthOf(other)) return callMethod(other, "intersection", view);
  const isOtherLarger = other instanceof SetLikeView && other.source.size > view.source.size;
  const searched = isOtherLarger ? other : view;
  const result = new PySet();
  forEach(isOtherLarger ? view : other, (item) => {
    if (searched.has(item)) result.addKey(item);
  });
  return result;
}

export function viewsSymmetricDifference(left: Value, right: Value): Value {
  if (!(left instanceof ItemsView && right instanceof ItemsView)) return toggleAll(toNewSet(left), right);
  // Items that the two share are never hashed, so their values need not be hashable.
  const unmatched = copyDict(left.source);
  const result = new PySet();
  forEachHashedKey(right.source, (key, low, high, value) => {
    const entry = unmatched.findHashed(key, low, high);
    if (entry >= 0 && sameOrEqual(unmatched.valueAt(entry), value)) unmatched.removeEntry(entry);
    else result.addKey(new PyTuple([key, value]));
  });
  return updateSet(result, new ItemsView(unmatched));
}

export function isViewDisjoint(view: SetLikeView, other: Value): boolean {
  if (other === view) return view.source.size === 0;
  const isOtherLarger = (isExactSet(other) || other instanceof SetLikeView) && lengthOf(other) > view.source.size;
  return everyItem(isOtherLarger ? view : other, (item) => !contains(isOtherLarger ? other : view, item));
}

function isContainedIn(inner: Value, outer: Value): boolean {
  return everyItem(inner, (item) => contains(outer, item));
}

/** Compares a view with a set or with another view. */
export function compareView(operator: Comparison, view: SetLikeView, other: Value): boolean {
  const order = view.source.size - lengthOf(other);
  const { symbol } = operator;
  if (symbol === "!=") return order !== 0 || !isContainedIn(view, other);
  if (!operator.holds(order)) return false;
  return symbol === ">" || symbol === ">=" ? isContainedIn(other, view) : isContainedIn(view, other);
}
