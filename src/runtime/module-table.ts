import type { NativeModule } from "./define/native-module.ts";
import { PyDict } from "./dict.ts";
import { attributeError } from "./exceptions/errors.ts";
import { interpreter } from "./interpreter.ts";
import type { Value } from "./object.ts";

/** `sys.modules`. */
export const loadedModules = new PyDict();

/** The modules written in TypeScript that the dialect offers. */
export const nativeModules = new Map<string, () => NativeModule>();

/** `sys` and `builtins`. There is only ever one of each, even if a program takes it out of `sys.modules`. */
export const coreModules = new Map<string, Value>();

/** An attribute of `sys` that a program may have replaced or deleted. */
export function sysAttribute(name: string): Value {
  const value = interpreter.services.sys.get(name);
  if (value === undefined) throw attributeError(`module 'sys' has no attribute '${name}'`);
  return value;
}
