import type { Value } from "../../../runtime/object.ts";
import { isLess, sameOrEqual } from "../../../runtime/operators/compare.ts";

/** What `cmp(left, right)` gives: -1, 0 or 1. */
export function cmp(left: Value, right: Value): number {
  if (sameOrEqual(left, right)) return 0;
  return isLess(left, right) ? -1 : 1;
}
