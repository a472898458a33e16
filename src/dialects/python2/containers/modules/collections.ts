import { DefaultDictType, defaultDictMethods, defaultDictSlots } from "../../../../modules/collections/default-dict.ts";
import { DequeType } from "../../../../modules/collections/deque.ts";
import {
  DequeIteratorType,
  dequeIteratorMethods,
  ReverseDequeIteratorType,
  reverseDequeIteratorMethods,
} from "../../../../modules/collections/deque-iterators.ts";
import { dequeMethods, dequeSlots } from "../../../../modules/collections/deque-methods.ts";
import { limitValue } from "../../../../modules/collections/deque-operations.ts";
import { callMethod, findAttribute } from "../../../../runtime/attributes/get.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { collect } from "../../../../runtime/iteration.ts";
import { None, PyList } from "../../../../runtime/values.ts";
import { dictText } from "../../../../types/dict/operations.ts";
import { moduloInts } from "../../../../types/int/arithmetic.ts";
import { restatedLookup } from "../../../../types/object/object.ts";
import { reduction } from "../../../../types/object/reduction.ts";
import { basicSize, sizeMember } from "../../../../types/object/sizes.ts";
import { guardedRepr } from "../../../../types/repr-guard.ts";
import { cutShort, longArgument } from "../../arguments/integers.ts";
import { adapted } from "../../objects/tables.ts";
import { renamed } from "../renaming.ts";

/** A deque starts in the middle of its first block. */
const BLOCK = { items: 62, bytes: 512 };

/** Neither `repr` shows the name of a subclass. */
const additions = [
  adapted(
    DequeType,
    ["__init__"],
    (body) =>
      (deque, items, limit = None) =>
        body(deque, items, cutShort(limit)),
  ),
  methods(DequeType, {
    __sizeof__: sizeMember((deque) => basicSize(deque.type) + BLOCK.bytes * Math.ceil(deque.size / BLOCK.items + 0.5)),
    rotate: {
      signature: "n=1, /",
      doc: "Moves n items from the right end to the left, or the other way if n is negative.",
      call(deque, steps) {
        deque.rotate(Number(moduloInts(longArgument(steps), Math.max(1, deque.size))));
        return None;
      },
    },
    __repr__: {
      call: (deque) =>
        guardedRepr(deque, "[...]", () => {
          const limit = limitValue(deque);
          return `deque(${repr(new PyList(collect(deque)))}${limit === None ? "" : `, maxlen=${repr(limit)}`})`;
        }),
    },
    __reduce__: {
      doc: "How to make the deque again.",
      call(deque) {
        const [items, limit, state] = [new PyList(collect(deque)), limitValue(deque), findAttribute(deque, "__dict__")];
        if (state !== undefined) return reduction(deque.type, [items, limit], state);
        return reduction(deque.type, limit === None ? [items] : [items, limit]);
      },
    },
  }),
  methods(DefaultDictType, {
    __repr__: {
      call(dict) {
        const { factory } = dict;
        const contents = dictText(dict);
        const maker = typeof factory === "object" ? guardedRepr(factory, "...", () => repr(factory)) : repr(factory);
        return `defaultdict(${maker}, ${contents})`;
      },
    },
    __reduce__: {
      doc: "How to make the dict again.",
      call: (dict) =>
        reduction(dict.type, dict.factory === None ? [] : [dict.factory], None, None, callMethod(dict, "iteritems")),
    },
  }),
];

export const collections: NativeModule = {
  name: "_collections",
  doc: "The native parts of collections.",
  tables: [
    renamed(DequeIteratorType, "deque_iterator", "builtins"),
    renamed(ReverseDequeIteratorType, "deque_reverse_iterator", "builtins"),
    dequeMethods,
    dequeSlots,
    dequeIteratorMethods,
    reverseDequeIteratorMethods,
    defaultDictMethods,
    defaultDictSlots,
    withoutMembers(DequeType, "copy", "index", "insert", "__contains__", "__class_getitem__"),
    withoutMembers(DequeType, "__add__", "__mul__", "__rmul__", "__imul__"),
    withoutMembers(DefaultDictType, "__or__", "__ror__", "__class_getitem__"),
    ...[DequeIteratorType, ReverseDequeIteratorType].map((type) => withoutMembers(type, "__new__", "__reduce__")),
    ...[DequeType, DefaultDictType].map(restatedLookup),
    ...additions,
  ],
  values: () => ({ deque: DequeType, defaultdict: DefaultDictType }),
};
