import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { strValue } from "../../runtime/values.ts";

/** `__module__`, which a program's class may lack or set to anything. */
export function moduleOf(cls: PyType): Value | undefined {
  return cls.isHeap ? cls.attributes.get("__module__") : cls.module;
}

/** The name that a `repr` shows: qualified by its module, unless that is `builtins`. */
export function fullName(cls: PyType): string {
  const module = strValue(moduleOf(cls) ?? 0);
  return module === undefined || module === "builtins" ? cls.displayName : `${module}.${cls.qualifiedName}`;
}
