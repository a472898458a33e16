/** Dicts are ordered by size, then by the least key at which they differ, then by its values. */
import type { PyDict } from "../../../runtime/dict.ts";
import type { Value } from "../../../runtime/object.ts";
import { isLess, sameOrEqual } from "../../../runtime/operators/compare.ts";
import { cmp } from "./cmp.ts";

/** The item with the least key that the other dict lacks, or has another value for. */
function leastDifference(dict: PyDict, other: PyDict): [Value, Value] | undefined {
  let least: [Value, Value] | undefined;
  dict.forEach((key, value) => {
    if (least !== undefined && isLess(least[0], key)) return;
    const counterpart = other.get(key);
    if (counterpart === undefined || !sameOrEqual(value, counterpart)) least = [key, value];
  });
  return least;
}

export function orderDicts(left: PyDict, right: PyDict): number {
  if (left.size !== right.size) return left.size < right.size ? -1 : 1;
  const mine = leastDifference(left, right);
  const theirs = mine && leastDifference(right, left);
  return mine === undefined || theirs === undefined ? 0 : cmp(mine[0], theirs[0]) || cmp(mine[1], theirs[1]);
}
