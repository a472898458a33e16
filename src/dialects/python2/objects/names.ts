import type { Value } from "../../../runtime/object.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None, strValue } from "../../../runtime/values.ts";
import { moduleOf as storedModuleOf } from "../../../types/type/names.ts";

export const BUILTIN_MODULE = "__builtin__";

/** What 2.7 calls a module that shared native code names. */
export function nativeModuleName(name: string): string {
  return name === "builtins" ? BUILTIN_MODULE : name;
}

/** `__module__`, which a program's class may lack or set to anything. */
export function moduleOf(cls: PyType): Value | undefined {
  return cls.isHeap ? storedModuleOf(cls) : nativeModuleName(cls.module);
}

/** The name that a `repr` shows: qualified by its module, unless that is `__builtin__`. */
export function fullName(cls: PyType): string {
  const module = strValue(moduleOf(cls) ?? None);
  return module === undefined || module === BUILTIN_MODULE ? cls.name : `${module}.${cls.name}`;
}
