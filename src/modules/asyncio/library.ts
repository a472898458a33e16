/** What futures and tasks ask of the Python part of `asyncio`, which is still being imported when this module is. */
import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";

const modules = new Map<string, Value>();

export function fromLibrary(module: string, name: string): Value {
  const found = modules.get(module) ?? interpreter.services.importModule(`asyncio.${module}`);
  modules.set(module, found);
  return getAttribute(found, name);
}

export function callLibrary(module: string, name: string, ...args: Value[]): Value {
  return callUnpacked(fromLibrary(module, name), args);
}

export function isCancellation(error: PyException): boolean {
  const cancelled = fromLibrary("exceptions", "CancelledError");
  return cancelled instanceof PyType && error.type.isSubtypeOf(cancelled);
}

export const running: { loop: Value } = { loop: None };

export function eventLoop(): Value {
  if (running.loop !== None) return running.loop;
  return callMethod(callLibrary("events", "get_event_loop_policy"), "get_event_loop");
}

const CONTEXT = ["context"];

/** `object.name(*args, context=context)`. */
export function callInContext(object: Value, name: string, context: Value, ...args: Value[]): Value {
  return callee(getAttribute(object, name)).callWith([...args, context], CONTEXT);
}
