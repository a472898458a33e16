/** Classes and functions are pickled as the names by which they can be imported. */

import { findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { str } from "../../../../runtime/conversions.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { collect } from "../../../../runtime/iteration.ts";
import { loadedModules } from "../../../../runtime/module-table.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, tupleOf } from "../../../../runtime/values.ts";
import { littleEndian, picklingError, registry } from "./format.ts";

function homeOf(object: Value, name: string): string {
  const declared = findAttribute(object, "__module__") ?? None;
  if (declared !== None) return str(declared);
  const home = collect(loadedModules).find(
    (key) =>
      key !== "__main__" &&
      attempt(() => findAttribute(loadedModules.get(key) ?? None, name), ExceptionType) === object,
  );
  return str(home ?? "__main__");
}

export function importGlobal(module: string, name: string): Value {
  return getAttribute(loadedModules.get(module) ?? interpreter.services.importModule(module), name);
}

/** The module and the name, once it is sure that they lead back to the object. */
export function placeOf(object: Value, givenName?: string): [module: string, name: string] {
  const name = givenName ?? str(getAttribute(object, "__name__"));
  const module = homeOf(object, name);
  const refusal = (reason: string): Value => picklingError(`Can't pickle ${str(object)}: ${reason}`);
  const home = attempt(() => interpreter.services.importModule(module), ExceptionType);
  if (home === undefined) throw refusal(`import of module ${module} failed`);
  const found = attempt(() => getAttribute(home, name), ExceptionType);
  if (found === undefined) throw refusal(`attribute lookup ${module}.${name} failed`);
  if (found !== object) throw refusal(`it's not the same object as ${module}.${name}`);
  return [module, name];
}

/** The short form that protocol 2 has for a name that `copy_reg.add_extension` was given. */
export function extensionFor(object: Value, place: readonly string[]): string | undefined {
  const code = registry("_extension_registry").get(tupleOf(place));
  if (code === undefined) return undefined;
  if (typeof code !== "number")
    throw picklingError(`Can't pickle ${str(object)}: extension code ${str(code)} isn't an integer`);
  if (code <= 0 || code > 0x7fffffff)
    throw picklingError(`Can't pickle ${str(object)}: extension code ${code} is out of range`);
  if (code < 256) return `\x82${littleEndian(code, 1)}`;
  return code < 65536 ? `\x83${littleEndian(code, 2)}` : `\x84${littleEndian(code, 4)}`;
}
