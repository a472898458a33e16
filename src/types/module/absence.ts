/** Why a module lacks an attribute, when the likely cause is a cycle of imports or a file with an unlucky name. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attributeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { PyModule } from "../../runtime/module.ts";
import type { Value } from "../../runtime/object.ts";
import { None, strValue } from "../../runtime/values.ts";
import { PyFrozenSet } from "../set/set.ts";

const CIRCULAR = "(most likely due to a circular import)";

/** The folder that start-up put first on `sys.path`, where a program's files hide any others of the same name. */
export const programFolder: { path?: string } = {};

function specAttribute(module: Value | undefined, name: string): Value {
  const spec = module instanceof PyModule ? module.dict.get("__spec__") : undefined;
  return findAttribute(spec ?? None, name) ?? None;
}

/** Whether a module's body is still running. */
export function isInitialising(module: Value | undefined): boolean {
  return isTrue(specAttribute(module, "_initializing"));
}

function adviceOnName(module: PyModule, name: string, origin: string): string | undefined {
  if (origin.replace(/\/[^/]*?(\/__init__\.py)?$/, "") !== programFolder.path) return undefined;
  const standardNames = interpreter.services.sys.get("stdlib_module_names");
  if (standardNames instanceof PyFrozenSet && standardNames.hasKey(name)) {
    return `since it has the same name as the standard library module named '${name}' and the import system gives it precedence`;
  }
  return isInitialising(module) ? "if it has the same name as a third-party module you intended to import" : undefined;
}

/** Raises an `AttributeError` if there is more to say than that the attribute is missing. */
export function explainAbsence(module: PyModule, attribute: string): undefined {
  const name = strValue(module.dict.get("__name__") ?? None);
  if (name === undefined) return undefined;
  const origin = isTrue(specAttribute(module, "has_location")) ? strValue(specAttribute(module, "origin")) : undefined;
  const advice = origin === undefined ? undefined : adviceOnName(module, name, origin);
  const lack = `has no attribute '${attribute}'`;
  if (advice !== undefined) throw attributeError(`module '${name}' ${lack} (consider renaming '${origin}' ${advice})`);
  if (isInitialising(module)) {
    const place = origin === undefined ? "" : ` from '${origin}'`;
    throw attributeError(`partially initialized module '${name}'${place} ${lack} ${CIRCULAR}`);
  }
  const modules = interpreter.services.sys.get("modules");
  if (modules instanceof PyDict && isInitialising(modules.get(`${name}.${attribute}`))) {
    throw attributeError(`cannot access submodule '${attribute}' of module '${name}' ${CIRCULAR}`);
  }
  return undefined;
}
