import { fastSlots, type Member, type MethodTable, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { DictType, dictOrder, PyDict } from "../../../runtime/dict.ts";
import { keyError } from "../../../runtime/exceptions/errors.ts";
import { hashHigh } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import { None, PyTuple } from "../../../runtime/values.ts";
import { dictMethods, dictSlots } from "../../../types/dict/methods.ts";
import { dictMerging } from "../../../types/dict/update.ts";
import { ItemsView, KeysView, ValuesView } from "../../../types/dict/views.ts";
import { basicSize, sizeMember, WORD } from "../../../types/object/sizes.ts";
import { ItemWalk, KeyWalk, listEntries, ValueWalk, walkTables } from "./dict-iterators.ts";
import { itemSnapshotSlots } from "./item-loops.ts";
import { orderOf } from "./table-order.ts";

function merge(target: PyDict, source: PyDict): void {
  if (source === target || source.size === 0) return;
  if (target.keys.length === 0 && target.entryOrder === undefined && source.isCompact) {
    target.copyFrom(source);
    return;
  }
  orderOf(target).reserve(source.size);
  orderOf(source).forEachEntry((entry, key) => {
    if (typeof key !== "object") target.set(key, source.valueAt(entry));
    else target.setHashed(key, source.hashAt(entry), hashHigh[0], source.valueAt(entry));
  });
}

export function prepareDicts(): void {
  dictOrder.of = orderOf;
  // No subclass is asked for its own idea of its contents.
  dictMerging.isDirect = (value) => value instanceof PyDict;
  dictMerging.merge = merge;
  dictMerging.reserve = (target, count) => {
    if (target.size === 0) orderOf(target).sizeForKeys(count);
  };
}

function popItem(dict: PyDict): Value {
  if (dict.size === 0) throw keyError("popitem(): dictionary is empty");
  const entry = orderOf(dict).entryToPop();
  return new PyTuple([dict.keys[entry] ?? None, dict.removeEntry(entry)]);
}

/** The smallest table is part of the object. */
function sizeOf(dict: PyDict): number {
  const { length } = orderOf(dict).table;
  return basicSize(dict.type) - basicSize(DictType) + 248 + (length > 8 ? 3 * WORD * length : 0);
}

function reader(doc: string, call: (dict: PyDict) => Value): Member<PyDict> {
  return { signature: "", doc, call };
}

export const dictTables: readonly MethodTable[] = [
  dictMethods,
  dictSlots,
  withoutMembers(DictType, "__reversed__", "__or__", "__ror__", "__ior__", "__class_getitem__"),
  methods(DictType, () => ({
    __iter__: { call: (dict) => new KeyWalk(dict) },
    __sizeof__: sizeMember(sizeOf),
    has_key: { signature: "key, /", doc: "Whether the dict has a key.", call: (dict, key) => dict.has(key) },
    popitem: reader("Removes some entry and returns it as (key, value). Raises KeyError if there is none.", popItem),
    keys: reader("A list of the keys.", (dict) => listEntries(dict, "keys")),
    values: reader("A list of the values.", (dict) => listEntries(dict, "values")),
    items: reader("A list of the (key, value) pairs.", (dict) => listEntries(dict, "items")),
    iterkeys: reader("An iterator over the keys.", (dict) => new KeyWalk(dict)),
    itervalues: reader("An iterator over the values.", (dict) => new ValueWalk(dict)),
    iteritems: reader("An iterator over the (key, value) pairs.", (dict) => new ItemWalk(dict)),
    viewkeys: reader("A live, set-like view of the keys.", (dict) => new KeysView(dict)),
    viewvalues: reader("A live view of the values.", (dict) => new ValuesView(dict)),
    viewitems: reader("A live, set-like view of the (key, value) pairs.", (dict) => new ItemsView(dict)),
  })),
  fastSlots(DictType, {
    slotIterate() {
      return new KeyWalk(this);
    },
  }),
  ...walkTables,
  itemSnapshotSlots,
];
