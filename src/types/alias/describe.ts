import { findAttribute } from "../../runtime/attributes/get.ts";
import { repr, str } from "../../runtime/conversions.ts";
import type { Value } from "../../runtime/object.ts";
import { Ellipsis, None } from "../../runtime/values.ts";

/** How a type appears inside the `repr` of an alias or a union: a class by its name alone. */
export function describeType(type: Value): string {
  if (type === Ellipsis) return "...";
  const isAlias = findAttribute(type, "__origin__") !== undefined && findAttribute(type, "__args__") !== undefined;
  const name = isAlias ? undefined : findAttribute(type, "__qualname__");
  const module = name === undefined ? None : (findAttribute(type, "__module__") ?? None);
  if (name === undefined || module === None) return repr(type);
  return module === "builtins" ? str(name) : `${str(module)}.${str(name)}`;
}
