/** Looking into the JavaScript objects that Python's are made of. */
import { PyCode } from "../calls/code.ts";
import { PyType } from "../type.ts";
import { Handle } from "./handles.ts";

/** Whether it may hold a program's objects, and in ordinary fields. Classes and code hold compiled functions and caches. */
export function isContainer(value: unknown): value is object {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return !(value instanceof Handle || value instanceof PyType || value instanceof PyCode);
}

/** A `Map` gives each key and then its value. */
export function contentsOf(container: object): unknown[] {
  if (container instanceof Map) return [...container].flat();
  return Array.isArray(container) ? container : Object.values(container);
}
