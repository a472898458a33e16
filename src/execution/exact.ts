/** Marks on the prototypes of exact lists, tuples and floats, which V8 tests as cheaply as it tests their shape. */
import type { Value } from "../runtime/object.ts";
import { FloatType, ListType, type PyFloat, type PyList, type PyTuple, TupleType } from "../runtime/values.ts";

ListType.instanceCache.set("isExactList", true);
ListType.instanceCache.set("hasPlainItems", true);
TupleType.instanceCache.set("hasPlainItems", true);
FloatType.instanceCache.setGetter("exactValue", function (this: PyFloat): number {
  return this.value;
});

export function isExactFloat(value: Value): value is PyFloat {
  return typeof value === "object" && value.type === FloatType;
}

export function isExactList(value: Value): value is PyList {
  return typeof value === "object" && value.type === ListType;
}

export function isExactTuple(value: Value): value is PyTuple {
  return typeof value === "object" && value.type === TupleType;
}
