/** Walking a dict in the order of its table: a step at a time, or all at once into a list. */
import { iteratorMethods, type MethodTable } from "../../../runtime/define/methods.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { runtimeError } from "../../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { None, PyList, PyTuple } from "../../../runtime/values.ts";
import { newItems } from "../../../types/sequence/arrays.ts";
import { lengthHintMember } from "../../../types/sequence/iterator-members.ts";
import { orderOf } from "./table-order.ts";

abstract class TableWalk extends PyObject {
  private isExhausted = false;
  private expectedSize: number;
  private remaining: number;
  private bucket = 0;

  constructor(protected source: PyDict) {
    super();
    this.expectedSize = this.remaining = source.size;
  }

  get lengthHint(): number {
    return !this.isExhausted && this.source.size === this.expectedSize ? this.remaining : 0;
  }

  /** Moves to the next entry and gives it, or -1 at the end. */
  protected nextEntry(): number {
    if (this.isExhausted) return -1;
    if (this.source.size !== this.expectedSize) {
      // It stays broken, even if the size comes back.
      this.expectedSize = -1;
      throw runtimeError("dictionary changed size during iteration");
    }
    const { table } = orderOf(this.source);
    for (let { bucket } = this; bucket < table.length; bucket++) {
      if (table[bucket] <= 0) continue;
      this.bucket = bucket + 1;
      this.remaining--;
      return table[bucket] - 1;
    }
    this.isExhausted = true;
    // The dict may die before its iterator does.
    this.source = new PyDict();
    return -1;
  }
}

export class KeyWalk extends TableWalk {
  override next(): Value | undefined {
    const entry = this.nextEntry();
    return entry < 0 ? undefined : this.source.keys[entry];
  }
}

export class ValueWalk extends TableWalk {
  override next(): Value | undefined {
    const entry = this.nextEntry();
    return entry < 0 ? undefined : this.source.valueAt(entry);
  }
}

export class ItemWalk extends TableWalk {
  override second: Value = None;

  override next(): Value | undefined {
    const key = this.nextPair();
    return key === undefined ? undefined : new PyTuple([key, this.second]);
  }

  override nextPair(): Value | undefined {
    const entry = this.nextEntry();
    if (entry < 0) return undefined;
    this.second = this.source.valueAt(entry);
    return this.source.keys[entry];
  }
}

export const walkTables: readonly MethodTable[] = Object.entries({
  "dictionary-keyiterator": KeyWalk,
  "dictionary-valueiterator": ValueWalk,
  "dictionary-itemiterator": ItemWalk,
}).map(([name, layout]) =>
  iteratorMethods(nativeType<TableWalk>(name, layout, { isFinal: true }), {
    __length_hint__: lengthHintMember((self) => self.lengthHint),
  }),
);

export function listEntries(dict: PyDict, part: "keys" | "values" | "items"): PyList {
  const { table } = orderOf(dict);
  const items = newItems(dict.size);
  for (let bucket = 0, count = 0; count < items.length; bucket++) {
    const entry = table[bucket] - 1;
    if (entry < 0) continue;
    if (part === "values") items[count++] = dict.valueAt(entry);
    else {
      const key = dict.keys[entry] ?? None;
      items[count++] = part === "keys" ? key : new PyTuple([key, dict.valueAt(entry)]);
    }
  }
  return new PyList(items);
}
