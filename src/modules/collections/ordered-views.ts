/** The iterators and views of an `OrderedDict`. */
import { iteratorMethods, type MethodTable, methods } from "../../runtime/define/methods.ts";
import { keyError, runtimeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { type Layout, nativeType, type PyType } from "../../runtime/type.ts";
import { PyList, PyTuple } from "../../runtime/values.ts";
import {
  ItemsView,
  ItemsViewType,
  KeysView,
  KeysViewType,
  ValuesView,
  ValuesViewType,
} from "../../types/dict/views.ts";
import { reduceMember } from "../../types/sequence/iterator-members.ts";
import type { OrderedDict } from "./ordered-dict.ts";
import type { Link } from "./ordered-table.ts";

type Part = "keys" | "values" | "items";

export class OrderedIterator extends PyObject {
  private readonly version: number;
  private readonly expectedSize: number;
  private upcoming: Link;

  /** It is dropped at the end. */
  private source: OrderedDict | undefined;

  constructor(
    source: OrderedDict,
    private readonly part: Part,
    private readonly isReversed: boolean,
  ) {
    super();
    this.source = source;
    this.version = source.order.version;
    this.expectedSize = source.size;
    this.upcoming = this.beyond(source.order.end);
  }

  override next(): Value | undefined {
    const { source, upcoming, part } = this;
    if (source === undefined || upcoming === source.order.end) {
      this.source = undefined;
      return undefined;
    }
    if (source.order.version !== this.version) {
      this.upcoming = source.order.end;
      throw runtimeError("OrderedDict mutated during iteration");
    }
    if (source.size !== this.expectedSize) throw runtimeError("OrderedDict changed size during iteration");
    this.upcoming = this.beyond(upcoming);
    const { key } = upcoming;
    if (part === "keys") return key;
    const value = source.get(key);
    if (value === undefined) throw keyError(key);
    return part === "values" ? value : new PyTuple([key, value]);
  }

  /** The items that are left, without taking them. */
  peekAll(): Value[] {
    const { source, upcoming } = this;
    try {
      return collect(this);
    } finally {
      this.source = source;
      this.upcoming = upcoming;
    }
  }

  private beyond(link: Link): Link {
    return this.isReversed ? link.earlier : link.later;
  }
}
const OrderedIteratorType = nativeType("odict_iterator", OrderedIterator, { isFinal: true });

export class OrderedKeys extends KeysView {
  declare readonly source: OrderedDict;
}
export class OrderedValues extends ValuesView {
  declare readonly source: OrderedDict;
}
export class OrderedItems extends ItemsView {
  declare readonly source: OrderedDict;
}

function viewTable(part: Part, layout: Layout<OrderedKeys | OrderedValues | OrderedItems>, base: PyType): MethodTable {
  return methods(nativeType(`odict_${part}`, layout, { base, isFinal: true }), {
    __iter__: { call: (view) => new OrderedIterator(view.source, part, false) },
    __reversed__: {
      doc: "An iterator from last to first.",
      call: (view) => new OrderedIterator(view.source, part, true),
    },
  });
}

export const orderedViewTables = [
  viewTable("keys", OrderedKeys, KeysViewType),
  viewTable("values", OrderedValues, ValuesViewType),
  viewTable("items", OrderedItems, ItemsViewType),
  iteratorMethods(OrderedIteratorType, { __reduce__: reduceMember("iter", (self) => [new PyList(self.peekAll())]) }),
];
