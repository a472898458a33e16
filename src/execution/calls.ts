/** Making functions, and the calls that are more than positional. */
import { findAttribute } from "../runtime/attributes/get.ts";
import { callUnpacked } from "../runtime/calls/forward.ts";
import type { PyFunction } from "../runtime/calls/function.ts";
import { str } from "../runtime/conversions.ts";
import { Constructor } from "../runtime/define/constructor.ts";
import { PyDict } from "../runtime/dict.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../runtime/exceptions/errors.ts";
import { AttributeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { collect, isIterable } from "../runtime/iteration.ts";
import { NO_KEYWORDS, type PyObject, type Value } from "../runtime/object.ts";
import { getItem } from "../runtime/operators/items.ts";
import { callee, MethodLike } from "../runtime/special.ts";
import { PyType } from "../runtime/type.ts";
import { None, PyCell, type PyTuple, typeName, typeOf } from "../runtime/values.ts";
import { PyStaticMethod, StaticMethodType } from "../runtime/wrappers.ts";
import { dictMerging, mappingKeys } from "../types/dict/update.ts";
import { exactItems } from "../types/sequence/collect.ts";
import { inheritedAttribute, SuperType, superRules } from "../types/super/super.ts";

export function setDefaults(
  target: PyFunction,
  positional: PyTuple | undefined,
  keywordOnly: PyDict | undefined,
): void {
  target.setDefaults(positional);
  target.keywordDefaults = keywordOnly;
}

export function describeFunction(target: PyFunction, name: string, value: Value): void {
  target.overrides ??= {};
  target.overrides[name] = value;
}

/** The slow path of a function's positional entry. */
export function callInFull(target: PyFunction, args: ArrayLike<Value>): Value {
  return target.callWith(Array.prototype.slice.call(args), NO_KEYWORDS);
}

function describeCallable(callable: Value): string {
  const name = findAttribute(callable, "__qualname__");
  if (name === undefined) return str(callable);
  const module = findAttribute(callable, "__module__") ?? None;
  return module === None || module === "builtins" ? `${str(name)}()` : `${str(module)}.${str(name)}()`;
}

export function addKeyword(callable: Value, keywords: PyDict, name: Value, value: Value): void {
  if (keywords.has(name))
    throw typeError(`${describeCallable(callable)} got multiple values for keyword argument '${str(name)}'`);
  keywords.set(name, value);
}

/** A mapping of the program's own may list a key twice. */
function addMappedKeywords(callable: Value, keywords: PyDict, mapping: Value): void {
  const names = attempt(() => mappingKeys(mapping), AttributeErrorType);
  if (names === undefined) {
    throw typeError(`${describeCallable(callable)} argument after ** must be a mapping, not ${typeName(mapping)}`);
  }
  for (const name of names) addKeyword(callable, keywords, name, getItem(mapping, name));
}

export function addKeywords(callable: Value, keywords: PyDict, mapping: Value): void {
  if (mapping instanceof PyDict && mapping.size === 0 && !mapping.type.isHeap) return;
  if (!dictMerging.isDirect(mapping)) {
    addMappedKeywords(callable, keywords, mapping);
    return;
  }
  const added = keywords.size === 0 ? keywords : new PyDict();
  dictMerging.merge(added, mapping);
  if (added === keywords) return;
  added.forEach((name, value) => {
    addKeyword(callable, keywords, name, value);
  });
}

export function callWithUnpacking(callable: Value, args: Value, keywords: PyDict | undefined): Value {
  const items = exactItems(args);
  if (items !== undefined) return callUnpacked(callable, items, keywords);
  if (!isIterable(args))
    throw typeError(`${describeCallable(callable)} argument after * must be an iterable, not ${typeName(args)}`);
  return callUnpacked(callable, collect(args), keywords);
}

/** `super()` in a function: the compiler supplies the cell of the class, and the first argument. */
export function callBareSuper(callable: Value, cell: PyCell | undefined, self: Value | undefined): Value {
  if (!(callable instanceof PyType && callable.isSubtypeOf(SuperType))) return callee(callable).call();
  if (self === undefined) throw runtimeError("super(): arg[0] deleted");
  if (cell === undefined) throw runtimeError("super(): __class__ cell not found");
  if (cell.value === undefined) throw runtimeError("super(): empty __class__ cell");
  if (!(cell.value instanceof PyType)) throw runtimeError(`super(): __class__ is not a type (${typeName(cell.value)})`);
  return callable.call(cell.value, self);
}

/** What `super(cls, self).name` would bind, if that is a plain method of an instance. */
export function findSuperMethod(
  callable: Value,
  cls: Value | undefined,
  self: Value | undefined,
  name: string,
): PyObject | undefined {
  if (
    callable !== SuperType ||
    self === undefined ||
    !(cls instanceof PyType && superRules.accepts(cls)) ||
    (self instanceof PyType && self.isSubtypeOf(cls))
  )
    return undefined;
  const attribute = inheritedAttribute(typeOf(self), cls, name);
  return attribute instanceof MethodLike ? attribute : undefined;
}

/** What `super(cls, subclass).name` gives if it is a static method, as `__new__` is, which needs no binding. */
export function findStaticSuperMethod(
  callable: Value,
  holder: Value | undefined,
  subclass: Value | undefined,
  name: string,
  isInCell: boolean,
): Value | undefined {
  const cls = isInCell && holder instanceof PyCell ? holder.value : holder;
  if (callable !== SuperType || !(cls instanceof PyType && superRules.accepts(cls) && subclass instanceof PyType))
    return undefined;
  const attribute = inheritedAttribute(subclass, cls, name);
  if (attribute instanceof Constructor) return attribute;
  return attribute instanceof PyStaticMethod && attribute.type === StaticMethodType ? attribute.target : undefined;
}

export function findBareSuperMethod(
  callable: Value,
  cell: PyCell | undefined,
  self: Value | undefined,
  name: string,
): PyObject | undefined {
  return findSuperMethod(callable, cell?.value, self, name);
}

/** Echoes the value of an expression statement, in code compiled for a prompt. */
export function display(value: Value): void {
  const hook = interpreter.services.sys.get("displayhook");
  if (hook === undefined) throw runtimeError("lost sys.displayhook");
  callee(hook).call(value);
}
