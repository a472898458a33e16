/** `type.__new__`: making a class. */

import { checkEncodable } from "../../codecs/utf-8.ts";
import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { refreshClass } from "../../runtime/attributes/invalidation.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { repr } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { callingFunction } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { noticeFinalizer } from "../../runtime/lifetimes/finalizers.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { classFor, ObjectType, PyType, TypeType } from "../../runtime/type.ts";
import { None, PyCell, PyTuple, strValue, typeName, typeOf } from "../../runtime/values.ts";
import { PyClassMethod, PyStaticMethod } from "../../runtime/wrappers.ts";
import { copyDict, dictMerging } from "../dict/update.ts";
import { addNote } from "../exception/notes.ts";
import { classProxy } from "../mapping-proxy/mapping-proxy.ts";
import { wrongArgument } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { superAttribute } from "../super/super.ts";
import { bestBase, checkedBases } from "./layout.ts";
import { firstOrder, hasCustomOrder } from "./mro.ts";
import { addStorage } from "./slots.ts";

export function mostDerivedMetaclass(metaclass: PyType, bases: readonly Value[]): PyType {
  return bases.map(typeOf).reduce((winner, other) => {
    if (winner.isSubtypeOf(other)) return winner;
    if (other.isSubtypeOf(winner)) return other;
    throw typeError(
      "metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases",
    );
  }, metaclass);
}

export function checkClassName(name: string): void {
  checkEncodable(name);
  if (name.includes("\0")) throw valueError("type name must not contain null characters");
}

function copyNamespace(cls: PyType, namespace: PyDict): void {
  const { attributes } = cls;
  let hasOtherKeys = false;
  (dictMerging.isDirect(namespace) ? namespace : copyDict(namespace)).forEach((key, value) => {
    const name = strValue(key);
    if (name === undefined) hasOtherKeys = true;
    else attributes.set(name, value);
  });
  if (hasOtherKeys)
    interpreter.services.warn(RuntimeWarningType, `non-string key in the __dict__ of class ${cls.name}`);
  const module = attributes.get("__module__") ?? callingFunction()?.globals.get("__name__");
  if (module !== undefined) attributes.set("__module__", module);
}

/** Removes an entry that speaks to `type.__new__` and is no attribute. */
function take(cls: PyType, name: string): Value | undefined {
  const value = cls.attributes.get(name);
  cls.attributes.delete(name);
  return value;
}

function takeQualifiedName(cls: PyType): void {
  const given = take(cls, "__qualname__") ?? cls.name;
  const text = strValue(given);
  if (text === undefined) throw typeError(`type __qualname__ must be a str, not ${typeName(given)}`);
  cls.qualifiedName = text;
}

function takeCell(cls: PyType, name: string): PyCell | undefined {
  const cell = take(cls, name);
  if (cell === undefined || cell instanceof PyCell) return cell;
  throw typeError(`${name} must be a nonlocal cell, not ${repr(typeOf(cell))}`);
}

function addImpliedAttributes({ attributes }: PyType): void {
  const decorate = (name: string, Decorator: new (target: Value) => Value): void => {
    const method = attributes.get(name);
    if (method instanceof PyFunction) attributes.set(name, new Decorator(method));
  };
  decorate("__new__", PyStaticMethod);
  decorate("__init_subclass__", PyClassMethod);
  decorate("__class_getitem__", PyClassMethod);
  checkEncodable(strValue(attributes.get("__doc__") ?? None) ?? "");
  if (!attributes.has("__doc__")) attributes.set("__doc__", None);
  if (attributes.has("__eq__") && !attributes.has("__hash__")) attributes.set("__hash__", None);
}

function announceNames(cls: PyType): void {
  // Most of a class is functions and strings, and their types cannot gain the hook.
  const candidates: [string, Value][] = [];
  cls.attributes.forEach((attribute, name) => {
    if (typeof attribute !== "string" && !(attribute instanceof PyFunction)) candidates.push([name, attribute]);
  });
  for (const [name, attribute] of candidates) {
    const depth = currentDepth();
    try {
      callSpecial(attribute, "__set_name__", cls, name);
    } catch (thrown) {
      const error = caught(thrown, depth);
      addNote(error, `Error calling __set_name__ on '${typeName(attribute)}' instance ${repr(name)} in '${cls.name}'`);
      throw error;
    }
  }
}

function assemble(metaclass: PyType, name: string, bases: PyType[], namespace: PyDict): PyType {
  const base = bestBase(bases);
  checkClassName(name);
  const cls = new (classFor(metaclass, PyType))(name, base);
  cls.isHeap = true;
  cls.bases = bases;
  copyNamespace(cls, namespace);
  takeQualifiedName(cls);
  const classCell = takeCell(cls, "__classcell__");
  const namespaceCell = takeCell(cls, "__classdictcell__");
  addStorage(cls, base);
  addImpliedAttributes(cls);
  if (classCell !== undefined) classCell.value = cls;
  if (namespaceCell !== undefined) namespaceCell.value = classProxy(cls);
  const isCustom = hasCustomOrder(cls);
  cls.mro = firstOrder(cls);
  // A program's own `mro` may have looked things up in the unfinished class.
  if (isCustom) refreshClass(cls);
  cls.collectionKind = cls.mro.find((ancestor) => ancestor !== cls && ancestor.collectionKind)?.collectionKind;
  for (const parent of bases) parent.subclasses.push(cls);
  noticeFinalizer(cls);
  return cls;
}

export function createClass(metaclass: PyType, args: PyTuple, keywords: PyDict): Value {
  if (args.items.length !== 3) throw typeError(`type.__new__() takes exactly 3 arguments (${args.items.length} given)`);
  const [givenName, bases, namespace] = args.items;
  const name = textArgument(givenName, "type.__new__() argument 1");
  if (!(bases instanceof PyTuple)) throw wrongArgument("type.__new__() argument 2", "tuple", bases);
  if (!(namespace instanceof PyDict)) throw wrongArgument("type.__new__() argument 3", "dict", namespace);
  if (bases.items.some((base) => !(base instanceof PyType) && findAttribute(base, "__mro_entries__") !== undefined)) {
    throw typeError("type() doesn't support MRO entry resolution; use types.new_class()");
  }
  const winner = mostDerivedMetaclass(metaclass, bases.items);
  if (winner !== metaclass && winner.lookup("__new__") !== TypeType.lookup("__new__")) {
    return callUnpacked(getAttribute(winner, "__new__"), [winner, ...args.items], keywords);
  }
  const cls = assemble(winner, name, bases.items.length === 0 ? [ObjectType] : checkedBases(bases.items), namespace);
  announceNames(cls);
  callUnpacked(superAttribute(cls, cls, "__init_subclass__"), [], keywords);
  return cls;
}
