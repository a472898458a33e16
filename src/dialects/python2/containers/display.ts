import { PyDict } from "../../../runtime/dict.ts";
import { orderOf } from "./table-order.ts";

/** The smallest table has room for this many keys. */
const FEW_PAIRS = 5;
/** The count is an argument of 16 bits in CPython's bytecode. */
const MAX_PAIRS = 0xffff;

/** Sizes a new dict as a display of this many pairs does. It may have its keys already, if nothing has walked it. */
function presize(dict: PyDict, count: number): PyDict {
  if (count > FEW_PAIRS) orderOf(dict).resize(Math.min(count, MAX_PAIRS));
  return dict;
}

/** What a dict display of this many pairs starts from. The size of its table shows in the order of its keys. */
export function presizedDict(count: number): PyDict {
  return presize(new PyDict(), count);
}
