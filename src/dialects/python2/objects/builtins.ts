/** The builtins about objects. */

import { introspectionFunctions } from "../../../builtins/introspection.ts";
import { arity } from "../../../modules/arguments.ts";
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { callUnpacked } from "../../../runtime/calls/forward.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import { collect } from "../../../runtime/iteration.ts";
import type { Value } from "../../../runtime/object.ts";
import { isCallable } from "../../../runtime/special.ts";
import { EMPTY_TUPLE, StrType, strValue, typeName, typeOf } from "../../../runtime/values.ts";
import { wrongArgument } from "../../../types/object/arguments.ts";
import { byteStringValue, isUnicode } from "../text/unicode.ts";
import { dirOf, dirOfScope } from "./directory.ts";
import { isInstance, isSubclass } from "./instance-checks.ts";

const { breakpoint: _, ...shared } = introspectionFunctions;

/** A `unicode` name is encoded, as any other argument that must be a `str`. */
function encoded(name: Value): Value {
  return isUnicode(name) ? StrType.call(name) : name;
}

function checkedName(functionName: string, name: Value): string {
  if (typeof name === "string") return name;
  const text = strValue(encoded(name));
  if (text === undefined) throw typeError(`${functionName}(): attribute name must be string`);
  return text;
}

function hasAttribute(object: Value, name: string): boolean {
  return attempt(() => findAttribute(object, name), ExceptionType) !== undefined;
}

function apply(target: Value, args: Value = EMPTY_TUPLE, keywords?: Value): Value {
  if (args instanceof PyDict || !typeOf(args).offers(args, "__getitem__")) {
    throw typeError(`apply() arg 2 expected sequence, found ${typeName(args)}`);
  }
  const items = collect(args);
  if (keywords === undefined || keywords instanceof PyDict) return callUnpacked(target, items, keywords);
  throw typeError(`apply() arg 3 expected dictionary, found ${typeName(keywords)}`);
}

function intern(text: Value): Value {
  if (typeof text === "string") return text;
  if (byteStringValue(text) !== undefined) throw typeError("can't intern subclass of string");
  throw wrongArgument("intern() argument 1", "string", text);
}

export const objectFunctions = functions({
  ...shared,
  getattr: {
    ...shared.getattr,
    call: (object, name, fallback?: Value) =>
      fallback === undefined
        ? shared.getattr.call(object, checkedName("getattr", name))
        : shared.getattr.call(object, checkedName("getattr", name), fallback),
  },
  hasattr: {
    signature: "object, name, /",
    doc: "Whether reading the attribute succeeds. Any Exception counts as failure.",
    call: (object, name) => hasAttribute(object, checkedName("hasattr", name)),
  },
  setattr: { ...shared.setattr, call: (object, name, value) => shared.setattr.call(object, encoded(name), value) },
  delattr: { ...shared.delattr, call: (object, name) => shared.delattr.call(object, encoded(name)) },
  dir: { ...shared.dir, call: (object?: Value) => (object === undefined ? dirOfScope() : dirOf(object)) },
  callable: {
    signature: "object, /",
    doc: "Whether the object can be called.",
    call: isCallable,
  },
  isinstance: {
    signature: "object, class_or_tuple, /",
    doc: "Whether the object is an instance of a class, or of any class in a tuple.",
    call: isInstance,
  },
  issubclass: {
    signature: "cls, class_or_tuple, /",
    doc: "Whether cls is or derives from a class, or any class in a tuple.",
    call: isSubclass,
  },
  apply: { signature: "function, args=(), kwargs=?, /", doc: "The value of function(*args, **kwargs).", call: apply },
  intern: {
    signature: "string, /",
    doc: "The one copy of a string that all who ask for it share.",
    arityError: arity("intern", 1),
    call: intern,
  },
});
