/** `for key, value in d.items()`, without a tuple for each entry. */
import { callMethod } from "../../../runtime/attributes/get.ts";
import { fastSlots } from "../../../runtime/define/methods.ts";
import { DictType, PyDict } from "../../../runtime/dict.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { None, PyTuple } from "../../../runtime/values.ts";
import { newItems } from "../../../types/sequence/arrays.ts";
import { orderOf } from "./table-order.ts";

/** The entries that a dict had when the loop began. Only that loop ever holds it. */
class ItemSnapshot extends PyObject {
  override second: Value = None;
  /** Each key, and then its value. */
  private readonly parts: Value[];
  private position = 0;

  constructor(dict: PyDict) {
    super();
    const { table } = orderOf(dict);
    const parts = newItems(2 * dict.size);
    for (let bucket = 0, count = 0; count < parts.length; bucket++) {
      const entry = table[bucket] - 1;
      if (entry < 0) continue;
      parts[count++] = dict.keys[entry] ?? None;
      parts[count++] = dict.valueAt(entry);
    }
    this.parts = parts;
  }

  override next(): Value | undefined {
    const key = this.nextPair();
    return key === undefined ? undefined : new PyTuple([key, this.second]);
  }

  override nextPair(): Value | undefined {
    const { parts, position } = this;
    if (position >= parts.length) return undefined;
    this.position += 2;
    this.second = parts[position + 1];
    return parts[position];
  }
}

export const itemSnapshotSlots = fastSlots(nativeType("listiterator", ItemSnapshot, { isFinal: true }), {
  slotIterate() {
    return this;
  },
});

/** Beyond this size the snapshot would be longer than an array may be. */
const MAX_ENTRIES = 2 ** 23;

/** What a loop runs over in place of `owner.items()`. */
export function itemsToLoopOver(owner: Value): Value {
  if (!(owner instanceof PyDict) || owner.size > MAX_ENTRIES) return callMethod(owner, "items");
  const { type } = owner;
  const isPlain = type === DictType || (!type.isHeap && type.lookup("items") === DictType.lookup("items"));
  return isPlain ? new ItemSnapshot(owner) : callMethod(owner, "items");
}
