/** The builtins that look at an object, or at the running frame. */
import { callMethod, findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { storedAttributes } from "../runtime/attributes/invalidation.ts";
import { keysOf } from "../runtime/attributes/keys.ts";
import { deleteAttribute, setAttribute } from "../runtime/attributes/set.ts";
import { callUnpacked } from "../runtime/calls/forward.ts";
import { lengthOf, wholeLength } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { attributeName } from "../runtime/define/methods.ts";
import type { PyDict } from "../runtime/dict.ts";
import { runtimeError, typeError } from "../runtime/exceptions/errors.ts";
import { hashOf, wholeHash } from "../runtime/hash.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";
import { None, type PyTuple } from "../runtime/values.ts";
import { dirOf, sortedNames } from "../types/object/directory.ts";
import { idOf } from "../types/object/identity.ts";
import { currentGlobals, currentLocals } from "./scope.ts";

export { dirOf };

/** An attribute that the instance holds where compiled code reads it, which no descriptor or hook can then affect. */
function storedValue(object: Value, name: Value): Value | undefined {
  if (typeof object !== "object" || typeof name !== "string" || storedAttributes.areShadowed) return undefined;
  if (!object.type.storedNames.has(name)) return undefined;
  const key = keysOf(name).value;
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export const introspectionFunctions = functions({
  getattr: {
    signature: "object, name, default=?, /",
    doc: "The attribute with that name, or the default if there is one and the attribute is missing.",
    call(object, name, fallback?: Value) {
      const stored = storedValue(object, name);
      if (stored !== undefined) return stored;
      if (fallback === undefined) return getAttribute(object, attributeName(name));
      return findAttribute(object, attributeName(name)) ?? fallback;
    },
  },
  hasattr: {
    signature: "obj, name, /",
    doc: "Whether reading the attribute succeeds.",
    call: (object, name) => findAttribute(object, attributeName(name)) !== undefined,
  },
  setattr: {
    signature: "obj, name, value, /",
    doc: "Assigns the attribute with that name.",
    call(object, name, value) {
      setAttribute(object, attributeName(name), value);
      return None;
    },
  },
  delattr: {
    signature: "obj, name, /",
    doc: "Deletes the attribute with that name.",
    call(object, name) {
      deleteAttribute(object, attributeName(name));
      return None;
    },
  },
  hash: {
    signature: "obj, /",
    doc: "An integer that is the same for equal objects.",
    call: (value) => wholeHash(hashOf(value)),
  },
  id: { signature: "obj, /", doc: "An integer that no other living object has.", call: idOf },
  len: { signature: "obj, /", doc: "How many items a container has.", call: (value) => wholeLength(lengthOf(value)) },
  globals: { signature: "", doc: "The dict of the current module's variables.", call: currentGlobals },
  locals: { signature: "", doc: "A mapping of the current scope's variables.", call: () => currentLocals() },
  vars: {
    signature: "object=?, /",
    doc: "The object's __dict__, or without an argument the current scope's variables.",
    call(object?: Value) {
      const variables = object === undefined ? currentLocals() : findAttribute(object, "__dict__");
      if (variables === undefined) throw typeError("vars() argument must have __dict__ attribute");
      return variables;
    },
  },
  dir: {
    signature: "object=?, /",
    doc: "The sorted names of the object's attributes, or without an argument of the current scope's variables.",
    call: (object?: Value) => (object === undefined ? sortedNames(callMethod(currentLocals(), "keys")) : dirOf(object)),
  },
  breakpoint: {
    signature: "*args, **kws",
    doc: "Calls sys.breakpointhook.",
    call(args: PyTuple, kwargs: PyDict) {
      const hook = interpreter.services.sys.get("breakpointhook");
      if (hook === undefined) throw runtimeError("lost sys.breakpointhook");
      return callUnpacked(hook, args.items, kwargs);
    },
  },
});
