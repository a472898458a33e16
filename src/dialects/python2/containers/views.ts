/** The views of a dict, and `dictproxy`. */
import { callMethod } from "../../../runtime/attributes/get.ts";
import { repr } from "../../../runtime/conversions.ts";
import {
  comparisons,
  type Members,
  type MethodTable,
  methods,
  withoutMembers,
} from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { contains } from "../../../runtime/operators/items.ts";
import { None, NotImplemented, PyList, typeName } from "../../../runtime/values.ts";
import {
  compareView,
  type DictView,
  ItemsViewType,
  KeysViewType,
  SetLikeView,
  ValuesViewType,
} from "../../../types/dict/views.ts";
import { MappingProxyType, type PyMappingProxy } from "../../../types/mapping-proxy/mapping-proxy.ts";
import { mappingProxyMethods } from "../../../types/mapping-proxy/methods.ts";
import { guardedRepr } from "../../../types/repr-guard.ts";
import { itemsOf } from "../../../types/sequence/collect.ts";
import { intersection, removeAll, toggleAll } from "../../../types/set/algebra.ts";
import { PySet } from "../../../types/set/set.ts";
import { SetTable } from "../../../types/set/table.ts";
import { updateSet } from "../../../types/set/update.ts";
import { cmp } from "../comparison/cmp.ts";
import { ItemWalk, KeyWalk, ValueWalk } from "./dict-iterators.ts";

function viewMembers(Walk: new (source: PyDict) => PyObject): Members<DictView> {
  return {
    __repr__: {
      call: (view) => guardedRepr(view, "...", () => `${typeName(view)}(${repr(new PyList(itemsOf(view)))})`),
    },
    __len__: { call: (view) => view.source.size },
    __iter__: { call: (view) => new Walk(view.source) },
  };
}

/** Every operator makes a set of its left operand, and then updates that by the right one. */
function bothWays(name: string, update: (set: SetTable, other: Value) => Value): Members<SetLikeView> {
  const operate = (left: Value, right: Value): Value => update(updateSet(new PySet(), left), right);
  return { [`__${name}__`]: { call: operate }, [`__r${name}__`]: { call: (right, left) => operate(left, right) } };
}

function setLikeMembers(): Members<SetLikeView> {
  return {
    __hash__: { value: None },
    __contains__: { call: (view, item) => view.has(item) },
    ...comparisons<SetLikeView>((operator, view, other) =>
      other instanceof SetTable || other instanceof SetLikeView ? compareView(operator, view, other) : NotImplemented,
    ),
    ...bothWays("sub", removeAll),
    ...bothWays("and", intersection),
    ...bothWays("or", updateSet),
    ...bothWays("xor", toggleAll),
  };
}

function proxyMembers(): Members<PyMappingProxy> {
  const members: Members<PyMappingProxy> = {
    __repr__: { call: ({ mapping }) => `dict_proxy(${repr(mapping)})` },
    __cmp__: { call: ({ mapping }, other) => cmp(mapping, other) },
    has_key: {
      signature: "key, /",
      doc: "Whether the mapping has a key.",
      call: ({ mapping }, key) => contains(mapping, key),
    },
  };
  for (const part of ["keys", "values", "items"]) {
    members[`iter${part}`] = {
      signature: "",
      doc: `An iterator over the mapping's ${part}.`,
      call: ({ mapping }) => callMethod(mapping, `iter${part}`),
    };
  }
  return members;
}

export const viewTables: readonly MethodTable[] = [
  methods(KeysViewType, () => ({ ...viewMembers(KeyWalk), ...setLikeMembers() })),
  methods(ItemsViewType, () => ({ ...viewMembers(ItemWalk), ...setLikeMembers() })),
  methods(ValuesViewType, () => viewMembers(ValueWalk)),
  mappingProxyMethods,
  withoutMembers(MappingProxyType, "__new__", "__hash__", "__or__", "__ror__", "__ior__"),
  withoutMembers(MappingProxyType, "__reversed__", "__class_getitem__"),
  methods(MappingProxyType, proxyMembers),
];
