import { DictType } from "../../runtime/dict.ts";
import { DictSubclass } from "../../runtime/dict-subclass.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { OrderedTable } from "./ordered-table.ts";

/** The values live in the dict, where `dict`'s own methods find them. Only the order is kept apart. */
export class OrderedDict extends DictSubclass {
  readonly order = new OrderedTable();

  assign(key: Value, value: Value): void {
    const { size } = this;
    this.set(key, value);
    if (this.size !== size || this.order.size !== size) this.order.add(key, None);
  }

  remove(key: Value): Value | undefined {
    this.order.remove(key);
    return this.delete(key);
  }
}
export const OrderedDictType = nativeType("OrderedDict", OrderedDict, {
  base: DictType,
  module: "collections",
  hasDict: true,
  hasWeakReferences: true,
  doc: "A dict whose order can be changed, and counts when two are compared.",
});
