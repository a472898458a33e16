/** What an old-style class shows to the runtime: as the attributes of its instances, and as their special methods. */

import { storeOnInstance } from "../../../../runtime/attributes/set.ts";
import { changeClass, instanceDict, replaceInstanceDict } from "../../../../runtime/attributes/storage.ts";
import { type Accessors, AttributeDescriptor } from "../../../../runtime/define/descriptors.ts";
import { attributeName } from "../../../../runtime/define/methods.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { PyObject, Value } from "../../../../runtime/object.ts";
import { callee, descriptorGet, isDataDescriptor, NativeDescriptor } from "../../../../runtime/special.ts";
import { nativeType, ObjectType, type PyType } from "../../../../runtime/type.ts";
import { None, typeOf } from "../../../../runtime/values.ts";
import { InstanceType, isOldClass, type OldClass } from "../old-classes.ts";
import { Dispatcher, required, type SpecialMaker } from "./dispatch.ts";
import { attributeSpecials, instanceSpecials } from "./specials.ts";

/** A data descriptor in an old-style class, which is asked for values but never told of assignments. */
class ReadOnlyView extends NativeDescriptor {
  constructor(private readonly descriptor: Value) {
    super();
  }
  override get(instance: Value | undefined, owner: PyType): Value {
    return descriptorGet(this.descriptor, instance, owner);
  }
}
nativeType("descriptor", ReadOnlyView, { isFinal: true }).attributes.set("__get__", None);

function instanceAttribute(name: string, accessors: Accessors<PyObject>): AttributeDescriptor {
  return new AttributeDescriptor(name, InstanceType, InstanceType.unwrap, accessors);
}

const DICT = instanceAttribute("__dict__", {
  get: instanceDict,
  set(self, dict) {
    if (!(dict instanceof PyDict)) throw typeError("__dict__ must be set to a dictionary");
    replaceInstanceDict(self, dict);
  },
});

const CLASS = instanceAttribute("__class__", {
  get: typeOf,
  set(self, cls) {
    if (cls === undefined || !isOldClass(cls)) throw typeError("__class__ must be set to a class");
    if (cls !== self.type) changeClass(self, cls);
  },
});

function builtInAttribute(name: string): AttributeDescriptor | undefined {
  return name === "__dict__" ? DICT : name === "__class__" ? CLASS : undefined;
}

export function attributeOfInstances(cls: OldClass, name: string): Value | undefined {
  const definition = cls.lookupDefinition(name);
  const isData = definition !== undefined && isDataDescriptor(definition);
  return builtInAttribute(name) ?? (isData ? new ReadOnlyView(definition) : definition);
}

/** `__setattr__` or `__delattr__`. A class's own is not told about `__dict__` and `__class__`. */
function assignmentHook(cls: OldClass, hookName: string): Value | undefined {
  const hook = cls.attributeHooks.get(hookName);
  // The runtime takes its shortcuts where it sees the one of `object`, which it then never calls.
  if (hook === undefined && hookName === "__setattr__") return ObjectType.lookup(hookName);
  return new Dispatcher(hookName, (self, name, ...value) => {
    if (hook !== undefined && builtInAttribute(attributeName(name)) === undefined)
      return callee(hook).call(self, name, ...value);
    storeOnInstance(self, attributeName(name), value[0]);
    return None;
  });
}

/** Builtins do something else in the absence of these, so they are reported only where they are known to be. */
const OPTIONAL = new Set(["__reversed__", "__complex__", "__dir__"]);

let makers: Map<string, SpecialMaker> | undefined;

export function specialOfInstances(cls: OldClass, name: string): Value | undefined {
  if (name === "__getattribute__" || name === "__class__") return ObjectType.lookup(name);
  if (name === "__getattr__") return cls.attributeHooks.get(name);
  if (name === "__setattr__" || name === "__delattr__") return assignmentHook(cls, name);
  makers ??= new Map(Object.entries({ ...instanceSpecials(), ...attributeSpecials() }));
  const isKnown = OPTIONAL.has(name) && (cls.lookupDefinition(name) !== undefined || cls.storedNames.has(name));
  const make = isKnown ? required : makers.get(name);
  return make && new Dispatcher(name, make(cls, name));
}
