/** The types `classobj` and `instance`. */

import { classMethodTarget } from "../../../../execution/caches/entries.ts";
import { offerClassAttribute } from "../../../../execution/caches/namespaces.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { changeClassAttribute, refreshClass } from "../../../../runtime/attributes/invalidation.ts";
import { keysOf } from "../../../../runtime/attributes/keys.ts";
import { missingAttribute } from "../../../../runtime/attributes/missing.ts";
import { setAttribute } from "../../../../runtime/attributes/set.ts";
import { replaceInstanceDict } from "../../../../runtime/attributes/storage.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { PyFunction } from "../../../../runtime/calls/function.ts";
import { attributeName, type Member, type Members, methods } from "../../../../runtime/define/methods.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../../runtime/exceptions/hierarchy.ts";
import { callingFunction } from "../../../../runtime/frames.ts";
import { addressOf } from "../../../../runtime/hash.ts";
import { noticeFinalizer } from "../../../../runtime/lifetimes/finalizers.ts";
import { type Keywords, NO_KEYWORDS, type Value } from "../../../../runtime/object.ts";
import { callee, descriptorGet, specialMethod } from "../../../../runtime/special.ts";
import { nativeType, type PyType } from "../../../../runtime/type.ts";
import { None, PyTuple, reportedTypeOf, strValue, tupleOf, typeName } from "../../../../runtime/values.ts";
import { forwardedCall } from "../../../../types/function/callable.ts";
import { InstanceType, isOldClass, OldClass, type OldInstance } from "../old-classes.ts";
import { attributeOfInstances, specialOfInstances } from "./lookup.ts";
import { namespaceOf } from "./namespace.ts";
import { instanceSpecials, moduleNameOf } from "./specials.ts";

function checkInitResult(result: Value): void {
  if (result !== None) throw typeError("__init__() should return None");
}

class ClassObject extends OldClass {
  basesTuple: PyTuple = tupleOf([]);

  protected makeSpecial(name: string): Value | undefined {
    return specialOfInstances(this, name);
  }

  override lookupAttribute(name: string): Value | undefined {
    return attributeOfInstances(this, name);
  }

  override offers(instance: Value, name: string): boolean {
    return attempt(() => findAttribute(instance, name), ExceptionType) !== undefined;
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    const instance = new this.instanceClass();
    const initialise = this.lookupDefinition("__init__");
    if (initialise !== undefined) {
      checkInitResult(callee(descriptorGet(initialise, instance, this)).callWith(args, keywords));
    } else if (args.length > 0) throw typeError("this constructor takes no arguments");
    return instance;
  }
}

/** A positional call of one class, with its lookup done beforehand. It is dropped when a special method changes. */
function specialise(cls: ClassObject): (...args: Value[]) => Value {
  const initialise = cls.lookupDefinition("__init__");
  const { instanceClass } = cls;
  if (initialise instanceof PyFunction) {
    return (...args) => {
      const instance = new instanceClass();
      checkInitResult(initialise.call(instance, ...args));
      return instance;
    };
  }
  return (...args) =>
    initialise === undefined && args.length === 0 ? new instanceClass() : cls.callWith(args, NO_KEYWORDS);
}

Object.defineProperty(ClassObject.prototype, "call", {
  get(this: ClassObject): unknown {
    const call = specialise(this);
    Object.defineProperty(this, "call", { value: call, writable: true, configurable: true });
    return call;
  },
});

export const ClassType = nativeType("classobj", ClassObject, {
  isFinal: true,
  hasWeakReferences: true,
  doc: "classobj(name, bases, dict) makes an old-style class.",
});

/** Those without bases are listed under `instance`, so that whatever visits every class finds them. */
function parentsOf(cls: PyType): PyType[] {
  return cls.bases.length === 0 ? [InstanceType] : cls.bases;
}

function attach(cls: ClassObject, bases: PyTuple): void {
  cls.basesTuple = bases;
  cls.bases = bases.items.filter(isOldClass);
  for (const parent of parentsOf(cls)) parent.subclasses.push(cls);
  reorder(cls);
  findHooks(cls);
  noticeFinalizer(cls);
}

function findHooks(cls: ClassObject): void {
  cls.forgetLookups();
  for (const name of ["__getattr__", "__setattr__", "__delattr__"])
    cls.attributeHooks.set(name, cls.lookupDefinition(name));
}

function reorder(cls: PyType): void {
  cls.mro = [...new Set([cls, ...cls.bases.flatMap((base) => base.mro)])];
  for (const subclass of cls.subclasses) if (isOldClass(subclass)) reorder(subclass);
}

function createClass(_metaclass: PyType, name: Value, bases: Value, namespace: Value): Value {
  const text = strValue(name);
  if (text === undefined) throw typeError(`argument 1 must be string, not ${typeName(name)}`);
  if (!(namespace instanceof PyDict)) throw typeError("PyClass_New: dict must be a dictionary");
  namespace.setDefault("__doc__", None);
  const module = callingFunction()?.globals.get("__name__");
  if (module !== undefined) namespace.setDefault("__module__", module);
  if (!(bases instanceof PyTuple)) throw typeError("PyClass_New: bases must be a tuple");
  const other = bases.items.find((base) => !isOldClass(base));
  if (other !== undefined) return reportedTypeOf(other).call(name, bases, namespace);
  const cls = new ClassObject(text);
  namespace.forEach((key, value) => {
    const attribute = strValue(key);
    if (attribute !== undefined) cls.attributes.set(attribute, value);
  });
  attach(cls, bases);
  return cls;
}

function findInClass(cls: ClassObject, name: string): Value | undefined {
  if (name === "__dict__") return namespaceOf(cls);
  if (name === "__bases__") return cls.basesTuple;
  if (name === "__name__") return cls.name;
  const definition = cls.lookupDefinition(name);
  if (definition === undefined) return undefined;
  offerClassAttribute(cls, name, definition);
  const target = classMethodTarget(definition);
  if (target !== undefined) cls.classCache.offer(keysOf(name).method, target);
  return descriptorGet(definition, undefined, cls);
}

function assignBases(cls: ClassObject, bases: Value | undefined): void {
  if (!(bases instanceof PyTuple)) throw typeError("__bases__ must be a tuple object");
  for (const base of bases.items) {
    if (!isOldClass(base)) throw typeError("__bases__ items must be classes");
    if (base.isSubtypeOf(cls)) throw typeError("a __bases__ item causes an inheritance cycle");
  }
  for (const { subclasses } of parentsOf(cls)) subclasses.splice(subclasses.indexOf(cls), 1);
  attach(cls, bases);
  refreshClass(cls);
}

function assignName(cls: ClassObject, name: Value | undefined): void {
  const text = strValue(name ?? None);
  if (text === undefined) throw typeError("__name__ must be a string object");
  if (text.includes("\0")) throw typeError("__name__ must not contain null bytes");
  cls.name = cls.qualifiedName = text;
}

function assignNamespace(cls: ClassObject, replacement: Value | undefined): void {
  if (!(replacement instanceof PyDict)) throw typeError("__dict__ must be a dictionary object");
  const namespace = namespaceOf(cls);
  if (replacement === namespace) return;
  namespace.clear();
  replacement.forEach((key, value) => void namespace.set(key, value));
  findHooks(cls);
  refreshClass(cls);
}

function storeOnClass(cls: ClassObject, name: string, value: Value | undefined): Value {
  if (name === "__dict__") assignNamespace(cls, value);
  else if (name === "__bases__") assignBases(cls, value);
  else if (name === "__name__") assignName(cls, value);
  else if (value === undefined && !cls.attributes.has(name)) throw missingAttribute(cls, name);
  else {
    if (cls.attributeHooks.has(name)) cls.attributeHooks.set(name, value);
    changeClassAttribute(cls, name, value);
  }
  return None;
}

const classMethods = methods(ClassType, () => ({
  __new__: { signature: "name, bases, dict", create: createClass },
  __call__: forwardedCall,
  __getattribute__: { find: findInClass },
  __setattr__: { call: (cls, name, value) => storeOnClass(cls, attributeName(name), value) },
  __delattr__: { call: (cls, name) => storeOnClass(cls, attributeName(name), undefined) },
  __repr__: { call: (cls) => `<class ${moduleNameOf(cls) ?? "?"}.${cls.name} at ${addressOf(cls)}>` },
  __str__: { call: (cls) => [moduleNameOf(cls), cls.name].filter((part) => part !== undefined).join(".") },
}));

function createInstance(_type: PyType, cls: Value, dict: Value): Value {
  if (!isOldClass(cls)) throw typeError(`instance() argument 1 must be classobj, not ${typeName(cls)}`);
  const instance = new cls.instanceClass();
  if (dict instanceof PyDict) replaceInstanceDict(instance, dict);
  else if (dict !== None) throw typeError("instance() second arg must be dictionary or None");
  return instance;
}

/** The runtime asks an instance's class directly. These are for a program that asks the type. */
function forwardingMembers(): Members<OldInstance> {
  const forwarding = (name: string): Member<OldInstance> => ({
    signature: "*args, **kwargs",
    call: (self, args: PyTuple, keywords: PyDict) =>
      callUnpacked(specialMethod(self.type, name) ?? None, [self, ...args.items], keywords),
  });
  const names = [...Object.keys(instanceSpecials()), "__delattr__"];
  return Object.fromEntries(names.map((name) => [name, forwarding(name)]));
}

const instanceMethods = methods(InstanceType, () => ({
  __new__: { signature: "cls, dict=None, /", create: createInstance },
  __getattribute__: { find: findAttribute },
  __setattr__: {
    call(self, name, value) {
      setAttribute(self, attributeName(name), value);
      return None;
    },
  },
  ...forwardingMembers(),
}));

export const oldClassTables = [classMethods, instanceMethods];
