import { findOnClass } from "../../runtime/attributes/get.ts";
import { changeClassAttribute } from "../../runtime/attributes/invalidation.ts";
import { missingAttribute } from "../../runtime/attributes/missing.ts";
import { descriptorSet } from "../../runtime/attributes/set.ts";
import { constructInstance } from "../../runtime/calls/construct.ts";
import { attributeName, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { NO_KEYWORDS, type Value } from "../../runtime/object.ts";
import { isDataDescriptor } from "../../runtime/special.ts";
import { PyType, TypeType } from "../../runtime/type.ts";
import { None, PyList, type PyTuple } from "../../runtime/values.ts";
import { unionOperators } from "../alias/union.ts";
import { classDirectory } from "../object/directory.ts";
import { shortcut } from "../object/shortcuts.ts";
import { checkMutable } from "./attributes.ts";
import { createClass } from "./create.ts";
import { isInstanceByDefault, isSubclassByDefault } from "./instance-checks.ts";
import { linearise } from "./mro.ts";
import { fullName } from "./names.ts";

export function storeOnClass(cls: PyType, name: string, value: Value | undefined): Value {
  checkMutable(cls, name);
  const inherited = cls.type.lookup(name);
  if (inherited !== undefined && isDataDescriptor(inherited)) descriptorSet(inherited, cls, value);
  else if (value === undefined && !cls.attributes.has(name)) throw missingAttribute(cls, name);
  else changeClassAttribute(cls, name, value);
  return None;
}

function callClass(cls: PyType, args: PyTuple, keywords: PyDict): Value {
  const values = args.items.slice();
  const names: string[] = [];
  keywords.forEach((name, value) => {
    names.push(attributeName(name));
    values.push(value);
  });
  return constructInstance(cls, values, names);
}

export const typeMethods = methods(TypeType, () => ({
  __new__: { signature: "*args, **kwargs", create: createClass },
  __repr__: { call: (cls) => `<class '${fullName(cls)}'>` },
  __call__: { call: callClass },
  __getattribute__: { find: findOnClass },
  __setattr__: { call: (cls, name, value) => storeOnClass(cls, attributeName(name), value) },
  __delattr__: { call: (cls, name) => storeOnClass(cls, attributeName(name), undefined) },
  __init__: {
    call(_cls, { items }: PyTuple, keywords: PyDict) {
      if (items.length === 1 && keywords.size > 0) throw typeError("type.__init__() takes no keyword arguments");
      if (items.length !== 1 && items.length !== 3) throw typeError("type.__init__() takes 1 or 3 arguments");
      return None;
    },
  },
  ...unionOperators,
  mro: { doc: "Works out the order in which classes are searched.", call: (cls) => new PyList(linearise(cls)) },
  __subclasses__: { doc: "The direct subclasses.", call: (cls) => new PyList(cls.subclasses.slice()) },
  __prepare__: {
    signature: "*args, **kwargs",
    doc: "The namespace in which the body of a class statement runs.",
    classCall: () => new PyDict(),
  },
  __instancecheck__: {
    signature: "instance, /",
    doc: "Whether an object is an instance of the class.",
    call: (cls, instance) => isInstanceByDefault(instance, cls),
  },
  __subclasscheck__: {
    signature: "subclass, /",
    doc: "Whether a class derives from this one.",
    call: (cls, subclass) => isSubclassByDefault(subclass, cls),
  },
  __dir__: { doc: "The names of the attributes of the class and its bases.", call: classDirectory },
}));

export const typeShortcut = shortcut(TypeType, "__call__", (inFull) => (...args) => {
  const [cls] = args;
  return cls instanceof PyType ? constructInstance(cls, args.slice(1), NO_KEYWORDS) : inFull(args);
});
