/** The slow paths of names, in 2.7's words, and the dict that stands for a function's variables. */
import type { PyFunction } from "../../../../runtime/calls/function.ts";
import { runCode } from "../../../../runtime/calls/function.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { newError } from "../../../../runtime/exceptions/errors.ts";
import type { PyException } from "../../../../runtime/exceptions/exception.ts";
import { NameErrorType, UnboundLocalErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { callingFunction, DEPTH, registers, sites, thread } from "../../../../runtime/frames.ts";
import { builtinsOf, findInMapping } from "../../../../runtime/namespaces.ts";
import type { Value } from "../../../../runtime/object.ts";

function undefinedGlobal(name: string): PyException {
  return newError(NameErrorType, `global name '${name}' is not defined`);
}

export function loadGlobal(_namespace: undefined, globals: PyDict, name: string): Value {
  const value = globals.get(name) ?? findInMapping(builtinsOf(globals), name);
  if (value === undefined) throw undefinedGlobal(name);
  return value;
}

export function deleteGlobal(_namespace: undefined, globals: PyDict, name: string): void {
  if (globals.delete(name) === undefined) throw undefinedGlobal(name);
}

export function unboundLocal(name: string): PyException {
  return newError(UnboundLocalErrorType, `local variable '${name}' referenced before assignment`);
}

export function unboundFree(name: string): PyException {
  return newError(NameErrorType, `free variable '${name}' referenced before assignment in enclosing scope`);
}

/** Brings the frame's dict of variables up to date, and offers it to the operation at the site just noted. */
export function refreshLocals(
  existing: PyDict | undefined,
  names: readonly string[],
  values: readonly (Value | undefined)[],
): PyDict {
  const mapping = existing ?? new PyDict();
  for (const [index, value] of values.entries()) {
    if (value === undefined) mapping.delete(names[index]);
    else mapping.set(names[index], value);
  }
  const depth = registers[DEPTH];
  thread.published = { depth, site: sites[depth], owner: callingFunction(), mapping };
  return mapping;
}

export function runClassBody({ code, globals, closure }: PyFunction): PyDict {
  const namespace = new PyDict();
  runCode(code, globals, namespace, closure);
  return namespace;
}
