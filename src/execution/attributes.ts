/**
 * The slow paths of attribute sites. Each does the operation by the full rules and, where the answer will hold for
 * every object of the class, caches it under the key that compiled code tries first: see `attributes/keys.ts`.
 */
import { getAttribute } from "../runtime/attributes/get.ts";
import { keysOf } from "../runtime/attributes/keys.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import type { Value } from "../runtime/object.ts";
import { PyType } from "../runtime/type.ts";
import { PyStr } from "../runtime/values.ts";
import { cacheMethod, cacheRead, cacheWrite } from "./caches/instances.ts";
import { cacheClassMethod, cacheClassRead, cacheModuleRead, isPlainModule } from "./caches/namespaces.ts";

/** Stands in for a string when compiled code looks for a cached method. */
export const textMethods = new PyStr("");

/** The second result of `loadMethod`. */
export const loaded: { receiver: Value | undefined } = { receiver: undefined };

export function loadAttribute(object: Value, name: string): Value {
  if (object instanceof PyType) cacheClassRead(object, name);
  else if (isPlainModule(object)) cacheModuleRead(object, name);
  else if (typeof object === "object") cacheRead(object, name);
  return getAttribute(object, name);
}

/** What to call for `object.name(...)`. `loaded.receiver` is its first argument, or undefined if it needs none. */
export function loadMethod(object: Value, name: string): Value {
  const unbound = object instanceof PyType ? cacheClassMethod(object, name) : cacheMethod(object, name);
  const method = unbound ?? loadAttribute(object, name);
  loaded.receiver = unbound === undefined ? undefined : object;
  return method;
}

export function storeAttribute(object: Value, name: string, value: Value): void {
  const { settable, computed } = keysOf(name);
  if (typeof object === "object" && object[settable] === true) {
    object[computed] = value;
    return;
  }
  setAttribute(object, name, value);
  if (typeof object === "object") cacheWrite(object, name);
}
