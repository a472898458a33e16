/** Names for classes that are the same in both dialects. */
import type { PyType } from "../../runtime/type.ts";

const NEW_NAMES: ReadonlyMap<string, string> = new Map([
  ["long", "int"],
  ["unicode", "str"],
  ["basestring", "str"],
  ["bytes", "str"],
  ["IOError", "OSError"],
  ["EnvironmentError", "OSError"],
  ["ModuleNotFoundError", "ImportError"],
  ["RecursionError", "RuntimeError"],
  ["JSONDecodeError", "ValueError"],
  ["PatternError", "error"],
]);

/** 3.13 has divided some of 2.7's exceptions into subclasses, and has merged some other classes. */
export function classFamilyOf({ name, isHeap, mro }: PyType): string {
  const isSystemError = !isHeap && mro.some((base) => base.name === "OSError");
  return isSystemError ? "OSError" : (NEW_NAMES.get(name) ?? name);
}
