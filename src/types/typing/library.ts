/** The native typing objects leave their harder work to the `typing` module, as CPython's do. */
import { getAttribute } from "../../runtime/attributes/get.ts";
import { callingFunction } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { None } from "../../runtime/values.ts";

export function fromTyping(name: string): Value {
  return getAttribute(interpreter.services.importModule("typing"), name);
}

export function callTyping(name: string, ...args: Value[]): Value {
  return callee(fromTyping(name)).call(...args);
}

/** `Unpack[variadic]`. */
export function unpacked(variadic: Value): Value {
  return getItem(fromTyping("Unpack"), variadic);
}

export function callingModule(): Value {
  return callingFunction()?.module ?? None;
}
