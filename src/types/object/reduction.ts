/** The parts of what `__reduce__` returns. */

import { attributeError } from "../../runtime/exceptions/errors.ts";
import { callingFunction } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { builtinsOf, findInMapping } from "../../runtime/namespaces.ts";
import type { Value } from "../../runtime/object.ts";
import { PyTuple, tupleOf } from "../../runtime/values.ts";

/** One of the caller's builtins, for a `__reduce__` to name. */
export function builtinNamed(name: string): Value {
  const globals = callingFunction()?.globals;
  const builtin = findInMapping(globals === undefined ? interpreter.services.builtins : builtinsOf(globals), name);
  if (builtin === undefined) throw attributeError(name);
  return builtin;
}

/** What `__reduce__` returns: a function, its arguments, and whatever else the copy needs. */
export function reduction(maker: Value, args: readonly Value[], ...rest: Value[]): PyTuple {
  return new PyTuple([maker, tupleOf(args), ...rest]);
}

/** The reduction of an iterator that `iter(*args)` makes again. */
export function iterReduction(args: readonly Value[], ...rest: Value[]): PyTuple {
  return reduction(builtinNamed("iter"), args, ...rest);
}
