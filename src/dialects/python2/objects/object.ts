/** `object`, and the types that have one instance. */

import { storeOnInstance } from "../../../runtime/attributes/set.ts";
import { toSize } from "../../../runtime/conversions.ts";
import { attributeName, fastSlots, methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { DeprecationWarningType, PendingDeprecationWarningType } from "../../../runtime/exceptions/hierarchy.ts";
import { hashIdentity, wholeHash } from "../../../runtime/hash.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { ObjectType, PyType } from "../../../runtime/type.ts";
import {
  EllipsisType,
  None,
  NoneType,
  NotImplementedType,
  type PyTuple,
  StrType,
  strValue,
  typeName,
  typeOf,
} from "../../../runtime/values.ts";
import { idOf } from "../../../types/object/identity.ts";
import { objectMethods, objectShortcut, overrides } from "../../../types/object/object.ts";
import { singletonTables } from "../../../types/object/singletons.ts";
import { isUnicode, UnicodeType } from "../text/unicode.ts";
import { fullName } from "./names.ts";
import { isOldInstance } from "./old-classes.ts";
import { reduceByDefault, reduceForProtocol } from "./reduce.ts";
import { onlyMembers } from "./tables.ts";

/** Arguments are let through to `object` if the class overrides just the other of the two methods, or with a warning both. */
function checkExcess(cls: PyType, method: string, other: string, complaint: string): void {
  if (!overrides(cls, other)) throw typeError(complaint);
  if (overrides(cls, method)) interpreter.services.warn(DeprecationWarningType, complaint);
}

export function checkExcessForNew(cls: PyType): void {
  checkExcess(cls, "__new__", "__init__", "object() takes no parameters");
}

function checkInitArguments(self: Value, args: PyTuple, keywords: PyDict): Value {
  if (args.items.length > 0 || keywords.size > 0) {
    checkExcess(typeOf(self), "__init__", "__new__", "object.__init__() takes no parameters");
  }
  return None;
}

/** `object.__format__`. */
export function formatAsText(self: Value, spec: Value): Value {
  if (strValue(spec) === undefined) throw typeError("argument to __format__ must be unicode or str");
  const text = isUnicode(spec) ? UnicodeType.call(self) : StrType.call(self);
  if (strValue(spec) !== "") {
    interpreter.services.warn(
      PendingDeprecationWarningType,
      "object.__format__ with a non-empty format string is deprecated",
    );
  }
  return callSpecial(text, "__format__", spec) ?? text;
}

function store(method: string, self: Value, name: Value, value: Value | undefined): Value {
  if (self instanceof PyType || isOldInstance(self))
    throw typeError(`can't apply this ${method} to ${typeName(self)} object`);
  storeOnInstance(self, attributeName(name), value);
  return None;
}

const PROTOCOL = "protocol=0, /";

export const objectTables = [
  objectMethods,
  methods(ObjectType, () => ({
    __repr__: { call: (self) => `<${fullName(typeOf(self))} object at 0x${idOf(self).toString(16)}>` },
    __init__: { call: checkInitArguments },
    __setattr__: { call: (self, name, value) => store("__setattr__", self, name, value) },
    __delattr__: { call: (self, name) => store("__delattr__", self, name, undefined) },
    __format__: { signature: "format_spec, /", doc: "Formats str(self).", call: formatAsText },
    __reduce_ex__: {
      signature: PROTOCOL,
      doc: "How to rebuild the object, for pickle and copy.",
      call: (self, protocol) => reduceForProtocol(self, toSize(protocol)),
    },
    __reduce__: {
      signature: PROTOCOL,
      doc: "How to rebuild the object, for pickle.",
      call: (self, protocol) => reduceByDefault(self, toSize(protocol)),
    },
  })),
  objectShortcut,
  onlyMembers(
    ObjectType,
    "__class__ __delattr__ __format__ __getattribute__ __hash__ __init__ __new__ __reduce__ __reduce_ex__ __repr__ __setattr__ __sizeof__ __str__ __subclasshook__",
  ),
  ...singletonTables,
  ...[NoneType, EllipsisType, NotImplementedType].map((type) => onlyMembers(type, "__repr__")),
  methods(NoneType, { __hash__: { call: (none) => wholeHash(hashIdentity(none)) } }),
  fastSlots(NoneType, { slotTruth: () => false }),
];
