import { comparisons, type Members, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { PyObject } from "../../runtime/object.ts";
import {
  Ellipsis,
  EllipsisType,
  None,
  NoneType,
  NotImplemented,
  NotImplementedType,
  type PyTuple,
} from "../../runtime/values.ts";
import { equalityOnly, reducedToName } from "./arguments.ts";

/** The members of a type that has one instance. */
export function singleton(instance: PyObject, typeName: string, text: string): Members<PyObject> {
  return {
    __new__: {
      signature: "*args, **kwargs",
      create(_cls, args: PyTuple, keywords: PyDict) {
        if (args.items.length > 0 || keywords.size > 0) throw typeError(`${typeName} takes no arguments`);
        return instance;
      },
    },
    __repr__: { call: () => text },
  };
}

const NONE_HASH = 0xfca86420;

export const singletonTables = [
  methods(NoneType, () => ({
    ...singleton(None, "NoneType", "None"),
    __hash__: { call: () => NONE_HASH },
    ...comparisons((operator, _self, other) => (other === None ? equalityOnly(operator, () => true) : NotImplemented)),
    __bool__: { call: () => false },
  })),
  methods(EllipsisType, () => ({
    ...singleton(Ellipsis, "EllipsisType", "Ellipsis"),
    __reduce__: reducedToName(() => "Ellipsis"),
  })),
  methods(NotImplementedType, () => ({
    ...singleton(NotImplemented, "NotImplementedType", "NotImplemented"),
    __bool__: {
      call() {
        interpreter.services.warn(DeprecationWarningType, "NotImplemented should not be used in a boolean context");
        return true;
      },
    },
    __reduce__: reducedToName(() => "NotImplemented"),
  })),
];
