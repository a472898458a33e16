import { addValues } from "../../builtins/iteration/sum.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { forEach, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { setItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { None, typeOf } from "../../runtime/values.ts";
import { addInts } from "../../types/int/arithmetic.ts";
import { DefaultDictType, defaultDictMethods, defaultDictSlots } from "./default-dict.ts";
import { DequeType } from "./deque.ts";
import {
  DequeIteratorType,
  dequeIteratorMethods,
  ReverseDequeIteratorType,
  reverseDequeIteratorMethods,
} from "./deque-iterators.ts";
import { dequeMethods, dequeSlots } from "./deque-methods.ts";
import { OrderedDictType } from "./ordered-dict.ts";
import { orderedDictMethods, orderedDictSlots } from "./ordered-dict-methods.ts";
import { orderedViewTables } from "./ordered-views.ts";
import { TupleGetterType, tupleGetterMethods } from "./tuple-getter.ts";

function countsAsDict(mapping: Value): mapping is PyDict {
  const inherits = (name: string): boolean => typeOf(mapping).lookup(name) === DictType.lookup(name);
  return mapping instanceof PyDict && inherits("get") && inherits("__setitem__");
}

function countInDict(counts: PyDict, key: Value): void {
  const entry = counts.findOrAdd(key, 1);
  if (entry < 0) return;
  const count = counts.valueAt(entry);
  if (typeof count === "number") counts.setValueAt(entry, addInts(count, 1));
  else counts.set(key, addValues(count, 1));
}

function countAll(counts: PyDict, iterable: Value): void {
  const iterator = iterate(iterable);
  for (let key = iterator.next(); key !== undefined; key = iterator.next()) {
    countInDict(counts, key);
    pollInterrupt();
  }
}

function countElements(counts: Value, iterable: Value): Value {
  if (countsAsDict(counts)) countAll(counts.storage, iterable);
  else {
    const get = callee(getAttribute(counts, "get"));
    forEach(iterable, (key) => setItem(counts, key, addValues(get.call(key, 0), 1)));
  }
  return None;
}

export const collectionsModule: NativeModule = {
  name: "_collections",
  doc: "The native parts of collections.",
  functions: {
    _count_elements: {
      signature: "mapping, iterable, /",
      doc: "Adds one to the mapping's count for each item of an iterable.",
      call: countElements,
    },
  },
  tables: [
    dequeMethods,
    dequeSlots,
    dequeIteratorMethods,
    reverseDequeIteratorMethods,
    defaultDictMethods,
    defaultDictSlots,
    orderedDictMethods,
    orderedDictSlots,
    ...orderedViewTables,
    tupleGetterMethods,
  ],
  values: () => ({
    deque: DequeType,
    defaultdict: DefaultDictType,
    _deque_iterator: DequeIteratorType,
    _deque_reverse_iterator: ReverseDequeIteratorType,
    _tuplegetter: TupleGetterType,
    OrderedDict: OrderedDictType,
  }),
};
