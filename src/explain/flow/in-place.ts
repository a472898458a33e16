/** The calls that change an object and give None. */
import type { Call, Expression } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { calledName, receiverOf } from "../../tracing/syntax.ts";

export const IN_PLACE = words(
  "append extend insert remove sort reverse clear update add discard appendleft extendleft rotate shuffle heapify " +
    "heappush insort insort_left insort_right difference_update intersection_update symmetric_difference_update " +
    "subtract move_to_end fill resize",
);

export function mayBeInPlace(call: Call): boolean {
  return IN_PLACE.has(calledName(call));
}

/** The expression for the object that an in-place call changes. */
export function changedBy(call: Call): Expression | undefined {
  const isFunction = /^(shuffle|heapify|heappush|insort)/.test(calledName(call));
  return isFunction ? call.args[0] : receiverOf(call);
}
