/** The names that `dir` lists. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { hasPlainLookup, ownNames } from "../../runtime/attributes/storage.ts";
import { AttributeDescriptor } from "../../runtime/define/descriptors.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { None, PyList, typeOf } from "../../runtime/values.ts";
import { sortList } from "../list/sort.ts";

function addClassNames(cls: PyType, names: Set<Value>): void {
  const ancestors = new Set([cls]);
  for (const ancestor of ancestors) {
    for (const name of ancestor.attributes.keys()) names.add(name);
    for (const base of ancestor.bases) ancestors.add(base);
  }
}

export function classDirectory(cls: PyType): PyList {
  const names = new Set<Value>();
  addClassNames(cls, names);
  return new PyList([...names]);
}

function instanceNames(object: Value): Value[] {
  const type = typeOf(object);
  // Reading `__dict__` would move the attributes out of compiled code's direct reach.
  const isOrdinary = hasPlainLookup(type) && type.lookup("__dict__") instanceof AttributeDescriptor;
  if (isOrdinary && typeof object === "object") return ownNames(object);
  const dict = findAttribute(object, "__dict__");
  return dict instanceof PyDict ? dict.keys.filter((key) => key !== undefined) : [];
}

export function instanceDirectory(object: Value): PyList {
  const names = new Set(instanceNames(object));
  const cls = findAttribute(object, "__class__");
  if (cls instanceof PyType) addClassNames(cls, names);
  return new PyList([...names]);
}

export function sortedNames(names: Value): PyList {
  const list = new PyList(collect(names));
  sortList(list, None, false);
  return list;
}

/** `dir(value)`. */
export function dirOf(value: Value): PyList {
  const names = callSpecial(value, "__dir__");
  if (names === undefined) throw typeError("object does not provide __dir__");
  return sortedNames(names);
}
