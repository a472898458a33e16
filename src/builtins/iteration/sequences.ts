import { PyDict } from "../../runtime/dict.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { typeOf } from "../../runtime/values.ts";

/** Whether a value can be indexed by position. Built-in mappings have a `__getitem__` that does not count. */
export function isSequence(value: Value): boolean {
  const type = typeOf(value);
  if (value instanceof PyDict || !type.offers(value, "__getitem__")) return false;
  return type.isHeap || type.collectionKind === "sequence" || type.lookup("__add__") !== undefined;
}

/** The `int` for a number that `toCSize` gave. The largest word is `sys.maxsize`, which a double rounds up. */
export function wordValue(word: number): Int {
  if (Number.isSafeInteger(word)) return word;
  return word >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(word);
}
