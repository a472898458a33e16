import type { Value } from "../../runtime/object.ts";
import { PyTuple, tupleOf } from "../../runtime/values.ts";
import { builtinNamed } from "../../types/object/builtin-named.ts";

/** What `__reduce__` returns: a function, its arguments, and whatever else the copy needs. */
export function reduction(maker: Value, args: readonly Value[], ...rest: Value[]): PyTuple {
  return new PyTuple([maker, tupleOf(args), ...rest]);
}

/** The reduction of an iterator that `iter(*args)` makes again. */
export function iterReduction(args: readonly Value[], ...rest: Value[]): PyTuple {
  return reduction(builtinNamed("iter"), args, ...rest);
}
