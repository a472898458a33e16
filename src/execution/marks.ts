/** Marks on the prototypes of all objects, and of exact lists, tuples and floats, which V8 tests as cheaply as it tests their shape. */
import { PyObject } from "../runtime/object.ts";
import { FloatType, ListType, type PyFloat, TupleType } from "../runtime/values.ts";

Object.defineProperty(PyObject.prototype, "isObject", { value: true });
ListType.instanceCache.set("isExactList", true);
ListType.instanceCache.set("hasPlainItems", true);
TupleType.instanceCache.set("hasPlainItems", true);
FloatType.instanceCache.setGetter("exactValue", function (this: PyFloat): number {
  return this.value;
});
