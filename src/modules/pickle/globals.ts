/** Classes and functions are pickled by name. These find the name of one, and the one that has a name. */

import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { repr, str } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { attributeError, runtimeError, valueError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { collect } from "../../runtime/iteration.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { libraryTable, picklingError } from "./format.ts";

export type Place = readonly [module: string, name: string];

function follow(start: Value, path: readonly string[]): Value | undefined {
  let found: Value | undefined = start;
  for (const name of path) found = found === undefined ? found : findAttribute(found, name);
  return found;
}

function moduleNameOf(object: Value, path: readonly string[]): Value {
  const own = findAttribute(object, "__module__") ?? None;
  if (own !== None) return own;
  const holds = (name: Value): boolean => follow(loadedModules.get(name) ?? None, path) === object;
  return (
    collect(loadedModules).find((name) => name !== "__main__" && name !== "__mp_main__" && holds(name)) ?? "__main__"
  );
}

/** Checks that unpickling would find this very object. */
export function placeOf(object: Value, givenName?: Value): Place {
  const name = str(givenName ?? findAttribute(object, "__qualname__") ?? getAttribute(object, "__name__"));
  const path = name.split(".");
  if (path.includes("<locals>")) throw attributeError(`Can't get local object ${repr(name)}`);
  const moduleName = moduleNameOf(object, path);
  const text = strValue(moduleName);
  const module = text === undefined ? text : attempt(() => interpreter.services.importModule(text), ExceptionType);
  const failure = (reason: string): Value => picklingError(`Can't pickle ${repr(object)}: ${reason}`);
  if (text === undefined || module === undefined) throw failure(`import of module ${repr(moduleName)} failed`);
  const found = attempt(() => follow(module, path), ExceptionType);
  if (found === undefined) throw failure(`attribute lookup ${name} on ${text} failed`);
  if (found !== object) throw failure(`it's not the same object as ${text}.${name}`);
  return [text, name];
}

/** The place that the other major version of Python has for the same thing. `prefix` picks the tables for 2.7's. */
export function renamed(place: Place, prefix: "" | "REVERSE_"): Place {
  const whole = libraryTable("_compat_pickle", `${prefix}NAME_MAPPING`).get(new PyTuple(place));
  if (whole === undefined) {
    return [str(libraryTable("_compat_pickle", `${prefix}IMPORT_MAPPING`).get(place[0]) ?? place[0]), place[1]];
  }
  if (whole instanceof PyTuple && whole.items.length === 2) return [str(whole.items[0]), str(whole.items[1])];
  throw runtimeError(`_compat_pickle.${prefix}NAME_MAPPING values should be 2-tuples, not ${typeName(whole)}`);
}

export function importGlobal([moduleName, name]: Place, mayBeDotted: boolean): Value {
  if (moduleName === "") throw valueError("Empty module name");
  const module = interpreter.services.importModule(moduleName);
  const path = mayBeDotted ? name.split(".") : [name];
  const isLocal = mayBeDotted && path.includes("<locals>");
  const found = isLocal ? undefined : follow(module, path);
  if (found !== undefined) return found;
  throw attributeError(`Can't get ${isLocal ? "local " : ""}attribute ${repr(name)} on ${repr(module)}`);
}
