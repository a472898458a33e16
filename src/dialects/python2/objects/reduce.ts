/** How pickle and copy take an ordinary object apart. */
import { callImported, imported } from "../../../modules/imported.ts";
import { callMethod, findAttribute, getAttribute } from "../../../runtime/attributes/get.ts";
import { attributeName } from "../../../runtime/define/methods.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { collect, iterate } from "../../../runtime/iteration.ts";
import type { Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { ObjectType } from "../../../runtime/type.ts";
import { None, PyList, PyTuple, typeName, typeOf } from "../../../runtime/values.ts";

function argumentsOfNew(object: Value): readonly Value[] | undefined {
  const method = findAttribute(object, "__getnewargs__");
  if (method === undefined) return undefined;
  const args = callee(method).call();
  if (args instanceof PyTuple) return args.items;
  throw typeError(`__getnewargs__ should return a tuple, not '${typeName(args)}'`);
}

function stateOf(object: Value): Value {
  const method = findAttribute(object, "__getstate__");
  if (method !== undefined) return callee(method).call();
  const state = findAttribute(object, "__dict__") ?? None;
  const names = callImported("copy_reg", "_slotnames", typeOf(object));
  const slots = new PyDict();
  for (const name of names === None ? [] : collect(names)) {
    const value = findAttribute(object, attributeName(name));
    if (value !== undefined) slots.set(name, value);
  }
  return slots.size === 0 ? state : new PyTuple([state, slots]);
}

export function reduceByDefault(object: Value, protocol: number): Value {
  if (protocol < 2) return callImported("copy_reg", "_reduce_ex", object, protocol);
  const cls = typeOf(object);
  if (cls.layout !== ObjectType.layout && cls.lookup("__new__") === ObjectType.lookup("__new__")) {
    throw typeError(`can't pickle ${typeName(object)} objects`);
  }
  const args = new PyTuple([getAttribute(object, "__class__"), ...(argumentsOfNew(object) ?? [])]);
  const state = stateOf(object);
  const items = object instanceof PyList ? iterate(object) : None;
  const pairs = object instanceof PyDict ? callMethod(object, "iteritems") : None;
  return new PyTuple([imported("copy_reg", "__newobj__"), args, state, items, pairs]);
}

/** `object.__reduce_ex__`, which gives way to a `__reduce__` of the class's own. */
export function reduceForProtocol(object: Value, protocol: number): Value {
  const isOverridden = typeOf(object).lookup("__reduce__") !== ObjectType.lookup("__reduce__");
  return isOverridden ? callMethod(object, "__reduce__") : reduceByDefault(object, protocol);
}
