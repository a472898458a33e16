/** How pickle and copy take an ordinary object apart. */
import { callMethod, findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { instanceDict, ownNames } from "../../runtime/attributes/storage.ts";
import { BoundBuiltin } from "../../runtime/define/descriptors.ts";
import { attributeName } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee, callSpecial } from "../../runtime/special.ts";
import { ObjectType, type PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyList, PyTuple, typeName, typeOf } from "../../runtime/values.ts";

function copyreg(name: string): Value {
  return getAttribute(interpreter.services.importModule("copyreg"), name);
}

function cannotPickle(object: Value): PyObject {
  return typeError(`cannot pickle '${typeName(object)}' object`);
}

function slotNames(cls: PyType): readonly Value[] {
  const known = cls.attributes.get("__slotnames__");
  const names = known ?? callee(copyreg("_slotnames")).call(cls);
  if (names === None) return [];
  if (names instanceof PyList) return names.items.slice();
  if (known === undefined) throw typeError("copyreg._slotnames didn't return a list or None");
  throw typeError(`${cls.displayName}.__slotnames__ should be a list or None, not ${typeName(names)}`);
}

/** The object's `__dict__`, unless it has none or it is empty. */
export function filledDict(object: Value): PyDict | undefined {
  const isFilled =
    typeof object === "object" && object.type.hasDict && !object.type.isMetatype && ownNames(object).length > 0;
  return isFilled ? instanceDict(object) : undefined;
}

/** `object.__getstate__`. If the state must be the whole of the object, one that also has native state is refused. */
export function defaultState(object: Value, mustBeWhole: boolean): Value {
  const cls = typeOf(object);
  if (mustBeWhole && object !== None && cls.layout !== ObjectType.layout) throw cannotPickle(object);
  const state = filledDict(object) ?? None;
  const slots = new PyDict();
  for (const name of slotNames(cls)) {
    const value = findAttribute(object, attributeName(name));
    if (value !== undefined) slots.set(name, value);
  }
  return slots.size === 0 ? state : new PyTuple([state, slots]);
}

function stateOf(object: Value, mustBeWhole: boolean): Value {
  const method = getAttribute(object, "__getstate__");
  const isDefault = method instanceof BoundBuiltin && method.descriptor === ObjectType.lookup("__getstate__");
  return isDefault && method.self === object ? defaultState(object, mustBeWhole) : callee(method).call();
}

function checkedExtendedArguments(pair: Value): [PyTuple, PyDict] {
  if (!(pair instanceof PyTuple)) throw typeError(`__getnewargs_ex__ should return a tuple, not '${typeName(pair)}'`);
  const { length } = pair.items;
  if (length !== 2) throw valueError(`__getnewargs_ex__ should return a tuple of len 2, not ${length}`);
  const [args, keywords] = pair.items;
  const subject = "item of the tuple returned by __getnewargs_ex__ must be a";
  if (!(args instanceof PyTuple)) throw typeError(`first ${subject} tuple, not '${typeName(args)}'`);
  if (!(keywords instanceof PyDict)) throw typeError(`second ${subject} dict, not '${typeName(keywords)}'`);
  return [args, keywords];
}

function argumentsOfNew(object: Value): [args?: PyTuple, keywords?: PyDict] {
  const pair = callSpecial(object, "__getnewargs_ex__");
  if (pair !== undefined) return checkedExtendedArguments(pair);
  const args = callSpecial(object, "__getnewargs__");
  if (args === undefined || args instanceof PyTuple) return [args];
  throw typeError(`__getnewargs__ should return a tuple, not '${typeName(args)}'`);
}

export function reduceByDefault(object: Value, protocol: number): Value {
  if (protocol < 2) return callee(copyreg("_reduce_ex")).call(object, protocol);
  const cls = typeOf(object);
  const [args, keywords] = argumentsOfNew(object);
  const recipe =
    keywords === undefined || keywords.size === 0
      ? [copyreg("__newobj__"), new PyTuple([cls, ...(args?.items ?? [])])]
      : [copyreg("__newobj_ex__"), new PyTuple([cls, args ?? EMPTY_TUPLE, keywords])];
  const isList = object instanceof PyList;
  const isDict = object instanceof PyDict;
  const state = stateOf(object, args === undefined && !isList && !isDict);
  const items = isList ? iterate(object) : None;
  const pairs = isDict ? iterate(callMethod(object, "items")) : None;
  return new PyTuple([...recipe, state, items, pairs]);
}

/** `object.__reduce_ex__`, which gives way to a `__reduce__` of the class's own. */
export function reduceForProtocol(object: Value, protocol: number): Value {
  const isOverridden = typeOf(object).lookup("__reduce__") !== ObjectType.lookup("__reduce__");
  return isOverridden ? callMethod(object, "__reduce__") : reduceByDefault(object, protocol);
}
