import { comparisons, fastSlots, type Members, type MethodTable, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { None, NotImplemented, typeName } from "../../runtime/values.ts";
import { PyMappingProxy } from "../mapping-proxy/mapping-proxy.ts";
import { guardedRepr } from "../repr-guard.ts";
import { itemsOf } from "../sequence/collect.ts";
import { itemsText } from "../sequence/text.ts";
import { removeAll } from "../set/algebra.ts";
import { SetTable } from "../set/table.ts";
import { updateSet } from "../set/update.ts";
import {
  ItemIterator,
  KeyIterator,
  ReversedItemIterator,
  ReversedKeyIterator,
  ReversedValueIterator,
  ValueIterator,
} from "./iterators.ts";
import {
  compareView,
  type DictView,
  ItemsViewType,
  intersectView,
  isViewDisjoint,
  KeysViewType,
  SetLikeView,
  toNewSet,
  ValuesViewType,
  viewsSymmetricDifference,
} from "./views.ts";

type IteratorClass = new (source: PyDict, step: 1 | -1) => PyObject;

function viewMembers(Forward: IteratorClass, Backward: IteratorClass): Members<DictView> {
  return {
    __repr__: {
      call: (view) => guardedRepr(view, "...", () => `${typeName(view)}([${itemsText({ items: itemsOf(view) })}])`),
    },
    __len__: { call: (view) => view.source.size },
    __iter__: { call: (view) => new Forward(view.source, 1) },
    __reversed__: {
      signature: "",
      doc: "An iterator from last to first.",
      call: (view) => new Backward(view.source, -1),
    },
    mapping: { doc: "A read-only view of the dict itself.", get: (view) => new PyMappingProxy(view.source) },
  };
}

function bothWays(name: string, operate: (left: Value, right: Value) => Value): Members<SetLikeView> {
  return { [`__${name}__`]: { call: operate }, [`__r${name}__`]: { call: (right, left) => operate(left, right) } };
}

function setLikeMembers(): Members<SetLikeView> {
  return {
    __hash__: { value: None },
    __contains__: { call: (view, item) => view.has(item) },
    ...comparisons<SetLikeView>((operator, view, other) =>
      other instanceof SetTable || other instanceof SetLikeView ? compareView(operator, view, other) : NotImplemented,
    ),
    ...bothWays("sub", (left, right) => removeAll(toNewSet(left), right)),
    ...bothWays("or", (left, right) => updateSet(toNewSet(left), right)),
    ...bothWays("xor", viewsSymmetricDifference),
    __and__: { call: intersectView },
    __rand__: {
      call: (view, other) => (other instanceof SetLikeView ? intersectView(other, view) : intersectView(view, other)),
    },
    isdisjoint: { signature: "other, /", doc: "Whether the two have no item in common.", call: isViewDisjoint },
  };
}

export const dictViewMethods: readonly MethodTable[] = [
  methods(KeysViewType, () => ({ ...viewMembers(KeyIterator, ReversedKeyIterator), ...setLikeMembers() })),
  methods(ItemsViewType, () => ({ ...viewMembers(ItemIterator, ReversedItemIterator), ...setLikeMembers() })),
  methods(ValuesViewType, () => viewMembers(ValueIterator, ReversedValueIterator)),
  fastSlots(KeysViewType, {
    slotIterate() {
      return new KeyIterator(this.source);
    },
  }),
  fastSlots(ItemsViewType, {
    slotIterate() {
      return new ItemIterator(this.source);
    },
  }),
  fastSlots(ValuesViewType, {
    slotIterate() {
      return new ValueIterator(this.source);
    },
  }),
];
