/** `classmethod` and `staticmethod`. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { refreshClass } from "../../runtime/attributes/invalidation.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { repr } from "../../runtime/conversions.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { PyMethod } from "../../runtime/special.ts";
import { classFor, ObjectType } from "../../runtime/type.ts";
import { None, type PyTuple } from "../../runtime/values.ts";
import { ClassMethodType, PyClassMethod, PyStaticMethod, StaticMethodType } from "../../runtime/wrappers.ts";
import { readOnly } from "../object/arguments.ts";
import { nativeDict } from "../object/instance-dict.ts";
import { descriptorGetter, isAbstractMethod } from "./protocol.ts";

const COPIED_ATTRIBUTES = ["__module__", "__name__", "__qualname__", "__doc__", "__annotations__"];

function decoratorMembers(name: string): Members<PyClassMethod | PyStaticMethod> {
  return {
    __repr__: { call: ({ target }) => `<${name}(${repr(target)})>` },
    __init__: {
      signature: "function, /",
      call(decorator, target) {
        const mayBeCached = decorator.target !== None;
        decorator.target = target;
        if (mayBeCached) refreshClass(ObjectType);
        for (const attribute of COPIED_ATTRIBUTES) {
          const value = findAttribute(target, attribute);
          if (value !== undefined) setAttribute(decorator, attribute, value);
        }
        return None;
      },
    },
    __func__: readOnly(({ target }) => target),
    __wrapped__: readOnly(({ target }) => target),
    __isabstractmethod__: { get: ({ target }) => isAbstractMethod(target) },
    __dict__: nativeDict,
  };
}

export const decoratorTables = [
  methods(ClassMethodType, () => ({
    __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyClassMethod))() },
    __get__: descriptorGetter(({ target }, _instance, owner) => new PyMethod(target, owner)),
    ...decoratorMembers("classmethod"),
  })),
  methods(StaticMethodType, () => ({
    __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyStaticMethod))() },
    __call__: { call: ({ target }, args: PyTuple, keywords: PyDict) => callUnpacked(target, args.items, keywords) },
    __get__: descriptorGetter(({ target }) => target),
    ...decoratorMembers("staticmethod"),
  })),
];
