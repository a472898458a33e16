/** The slow paths of names: a namespace that is any mapping, then the globals, then the builtins. */

import { importStar } from "../imports/statements.ts";
import { PyDict } from "../runtime/dict.ts";
import { isExactDict } from "../runtime/exact.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { newError, withFields } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { KeyErrorType, NameErrorType, UnboundLocalErrorType } from "../runtime/exceptions/hierarchy.ts";
import { callingFunction, DEPTH, registers, sites, thread } from "../runtime/frames.ts";
import { builtinsOf, findInMapping } from "../runtime/namespaces.ts";
import type { Value } from "../runtime/object.ts";
import { deleteItem, setItem } from "../runtime/operators/items.ts";
import { PyCell } from "../runtime/values.ts";

function undefinedName(name: string, self?: Value): PyException {
  return withFields(newError(NameErrorType, `name '${name}' is not defined`), {
    name,
    self: self instanceof PyCell ? self.value : self,
  });
}

/** `namespace` is undefined when the frame has none apart from its globals. */
export function loadName(namespace: Value | undefined, globals: PyDict, name: string, self?: Value): Value {
  const own =
    namespace === undefined ? findInMapping(globals, name) : (findInMapping(namespace, name) ?? globals.get(name));
  const value = own ?? findInMapping(builtinsOf(globals), name);
  if (value === undefined) throw undefinedName(name, self);
  return value;
}

export function storeName(namespace: Value | undefined, globals: PyDict, name: string, value: Value): void {
  if (namespace === undefined) globals.set(name, value);
  else if (isExactDict(namespace)) namespace.set(name, value);
  else setItem(namespace, name, value);
}

export function deleteName(namespace: Value | undefined, globals: PyDict, name: string): void {
  const remove = (mapping: Value): true => {
    deleteItem(mapping, name);
    return true;
  };
  const removed = namespace === undefined ? globals.delete(name) : attempt(() => remove(namespace), KeyErrorType);
  if (removed === undefined) throw undefinedName(name);
}

/** The same for a name that can only be global, which 2.7 says in its errors. */
export const loadGlobal = loadName;
export const deleteGlobal = deleteName;

export function unboundLocal(name: string): PyException {
  return newError(
    UnboundLocalErrorType,
    `cannot access local variable '${name}' where it is not associated with a value`,
  );
}

export function unboundFree(name: string): PyException {
  const message = `cannot access free variable '${name}' where it is not associated with a value in enclosing scope`;
  return withFields(newError(NameErrorType, message), { name });
}

export function prepareAnnotations(namespace: Value | undefined, globals: PyDict): void {
  if (findInMapping(namespace ?? globals, "__annotations__") === undefined)
    storeName(namespace, globals, "__annotations__", new PyDict());
}

export function importAll(module: Value, namespace: Value | undefined, globals: PyDict): void {
  importStar(module, namespace ?? globals);
}

export function classBuilder(globals: PyDict): Value {
  const build = findInMapping(builtinsOf(globals), "__build_class__");
  if (build === undefined) throw newError(NameErrorType, "__build_class__ not found");
  return build;
}

/** Offers the running frame's variables to the operation at the site that it has just noted. */
export function publishLocals(names: readonly string[], values: readonly (Value | undefined)[]): void {
  const owner = callingFunction();
  const mapping = new PyDict();
  // Inside a comprehension, a module's names are seen together with the comprehension's own.
  if (owner?.code.unit.kind === "module" && owner.namespace instanceof PyDict) mapping.copyFrom(owner.namespace);
  for (const [index, value] of values.entries()) if (value !== undefined) mapping.set(names[index], value);
  const depth = registers[DEPTH];
  thread.published = { depth, site: sites[depth], owner, mapping };
}
