import type { MethodTable } from "../../runtime/define/methods.ts";
import { NO_KEYWORDS, type PyObject, type Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";

type Call = PyObject["call"];

/**
 * Replaces the positional call of a hot method that takes `*args` and `**kwargs`, to spare it the tuple and the dict.
 * `shorten` is given the full call, for the cases that it leaves alone. Install this after the method's own table.
 */
export function shortcut(type: PyType, name: string, shorten: (inFull: (args: Value[]) => Value) => Call): MethodTable {
  let patched: Value | undefined;
  const patch = (key: string, method: Value | undefined): Value | undefined => {
    if (key === name && typeof method === "object" && method !== patched) {
      method.call = shorten((args) => method.callWith(args, NO_KEYWORDS));
      patched = method;
    }
    return method;
  };
  return { install: () => type.defineLater((attributes) => patch(name, attributes.get(name)), patch) };
}
