/** Giving an unpickled object its contents. Each dialect has its own error, which `fault` makes. */

import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { attributeName } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { setItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { None, PyTuple } from "../../runtime/values.ts";

type Fault = (message: string) => Value;

/** `parts` has each key, and then its value. */
export function storePairs(mapping: Value, parts: readonly Value[], opcode: string, fault: Fault): Value {
  if (parts.length % 2 !== 0) throw fault(`odd number of items for ${opcode}`);
  for (let i = 0; i < parts.length; i += 2) setItem(mapping, parts[i], parts[i + 1]);
  return mapping;
}

/** What the opcode `BUILD` does. */
export function restoreState(object: Value, given: Value, fault: Fault): Value {
  const setState = findAttribute(object, "__setstate__");
  if (setState !== undefined) {
    callee(setState).call(given);
    return object;
  }
  const [state, slots] = given instanceof PyTuple && given.items.length === 2 ? given.items : [given];
  if (state instanceof PyDict) {
    const namespace = getAttribute(object, "__dict__");
    for (const key of collect(state)) setItem(namespace, key, state.get(key) ?? None);
  } else if (state !== None) throw fault("state is not a dictionary");
  if (slots === undefined) return object;
  if (!(slots instanceof PyDict)) throw fault("slot state is not a dictionary");
  for (const key of collect(slots)) setAttribute(object, attributeName(key), slots.get(key) ?? None);
  return object;
}
