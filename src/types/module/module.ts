import { findAttribute, findOnInstance, getAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, repr, str } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attributeError, typeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { ModuleType, PyModule } from "../../runtime/module.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor } from "../../runtime/type.ts";
import { None, PyList, typeOf } from "../../runtime/values.ts";
import { readOnly } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { explainAbsence } from "./absence.ts";

function attributeOr(object: Value, name: string, fallback: Value = None): Value {
  return findAttribute(object, name) ?? fallback;
}

function describeSpec(spec: Value): string {
  const name = attributeOr(spec, "name");
  const origin = attributeOr(spec, "origin");
  const loader = attributeOr(spec, "loader");
  const title = repr(name === None ? "?" : name);
  if (origin === None && typeOf(loader).mro.some(({ name }) => name === "NamespaceLoader")) {
    return `${title} (namespace) from ${repr(new PyList(collect(getAttribute(loader, "_path"))))}`;
  }
  if (origin === None) return loader === None ? title : `${title} (${repr(loader)})`;
  return isTrue(attributeOr(spec, "has_location")) ? `${title} from ${repr(origin)}` : `${title} (${str(origin)})`;
}

function describe(module: PyModule): string {
  const spec = attributeOr(module, "__spec__");
  if (isTrue(spec)) return describeSpec(spec);
  const title = repr(attributeOr(module, "__name__", "?"));
  const file = findAttribute(module, "__file__");
  const loader = attributeOr(module, "__loader__");
  if (file !== undefined) return `${title} from ${repr(file)}`;
  return loader === None ? title : `${title} (${repr(loader)})`;
}

function findInModule(module: PyModule, name: string): Value | undefined {
  const value = findOnInstance(module, name);
  if (value !== undefined) return value;
  const fallback = module.dict.get("__getattr__");
  return fallback === undefined ? explainAbsence(module, name) : callee(fallback).call(name);
}

export const moduleMethods = methods(ModuleType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyModule))() },
  __repr__: { call: (module) => `<module ${describe(module)}>` },
  __getattribute__: { find: findInModule },
  __init__: {
    signature: "name, doc=None",
    call({ dict }, name, doc) {
      textArgument(name, "module() argument 'name'");
      dict.set("__name__", name);
      dict.set("__doc__", doc);
      for (const key of ["__package__", "__loader__", "__spec__"]) dict.set(key, None);
      return None;
    },
  },
  __dir__: {
    doc: "The names in the module, or what its own __dir__ function says.",
    call(module) {
      const dict = getAttribute(module, "__dict__");
      if (!(dict instanceof PyDict)) throw typeError("<module>.__dict__ is not a dictionary");
      const custom = dict.get("__dir__");
      return custom === undefined ? new PyList(dict.keys.filter((key) => key !== undefined)) : callee(custom).call();
    },
  },
  __dict__: readOnly((module) => module.dict),
  __annotations__: {
    get: ({ dict }) => dict.setDefault("__annotations__", new PyDict()),
    set({ dict }, annotations) {
      if (annotations !== undefined) dict.set("__annotations__", annotations);
      else if (dict.delete("__annotations__") === undefined) throw attributeError("__annotations__");
    },
  },
}));
