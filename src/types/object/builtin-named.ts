import { attributeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";

/** A function of the `builtins` module, for a `__reduce__` to name. */
export function builtinNamed(name: string): Value {
  const builtin = interpreter.services.builtins.get(name);
  if (builtin === undefined) throw attributeError(name);
  return builtin;
}
