/** The variables of the Python code that called a builtin. */
import { PyDict } from "../runtime/dict.ts";
import { notImplementedError, systemError } from "../runtime/exceptions/errors.ts";
import { callingFunction, callingLocals } from "../runtime/frames.ts";
import type { Value } from "../runtime/object.ts";

export function currentGlobals(): PyDict {
  const caller = callingFunction();
  if (caller === undefined) throw systemError("frame does not exist");
  return caller.globals;
}

/**
 * A function hands over its variables only at a call that names `locals`, `eval` or their like. Reached any other
 * way, they can be done without only if none of them is wanted.
 */
export function currentLocals(isWanted: (name: string) => boolean = () => true): Value {
  const published = callingFunction()?.frame?.snapshot() ?? callingLocals();
  if (published !== undefined) return published;
  const unit = callingFunction()?.code.unit;
  if (unit !== undefined && [...unit.variableNames, ...unit.cellNames, ...unit.freeNames].some(isWanted)) {
    throw notImplementedError(
      "a function's variables can be reached only by calling locals, vars, dir, eval or exec under its own name",
    );
  }
  return new PyDict();
}
