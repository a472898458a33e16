/** What compiled `import` statements call. */

import { findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { repr } from "../runtime/conversions.ts";
import type { PyDict } from "../runtime/dict.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { IndexErrorType } from "../runtime/exceptions/hierarchy.ts";
import { callingFunction } from "../runtime/frames.ts";
import { collect } from "../runtime/iteration.ts";
import { PyModule } from "../runtime/module.ts";
import { loadedModules } from "../runtime/module-table.ts";
import { builtinsOf, findInMapping } from "../runtime/namespaces.ts";
import type { Value } from "../runtime/object.ts";
import { getItem, setItem } from "../runtime/operators/items.ts";
import { callee } from "../runtime/special.ts";
import { None, strValue, typeName } from "../runtime/values.ts";
import { isInitialising } from "../types/module/absence.ts";
import { builtinImport, importForStatement } from "./builtin-import.ts";
import { absenceNote, importError } from "./errors.ts";

/** The dialect's own `__import__`, the shortcut past it, and how `from` finds a name in a module. */
export const importRules = {
  builtin: builtinImport,
  forStatement: importForStatement,
  attribute: attributeOrSubmodule,
};

/** `fromList` is None for a plain `import`. */
export function importName(name: string, globals: PyDict, fromList: Value, level: number): Value {
  const hook = findInMapping(builtinsOf(globals), "__import__");
  if (hook === importRules.builtin) return importRules.forStatement(name, globals, fromList, level);
  if (hook === undefined) throw importError("__import__ not found");
  return callee(hook).call(name, globals, callingFunction()?.namespace ?? None, fromList, level);
}

function cannotImport(module: Value, moduleName: string | undefined, name: string): PyException {
  const path = module instanceof PyModule ? strValue(module.dict.get("__file__") ?? None) : undefined;
  const shown = repr(moduleName ?? "<unknown module name>");
  const isCircular = path !== undefined && isInitialising(module);
  const source = isCircular ? `partially initialized module ${shown} (most likely due to a circular import)` : shown;
  const message = `cannot import name ${repr(name)} from ${source} (${path ?? "unknown location"})${absenceNote(`${moduleName}.${name}`)}`;
  return importError(message, { name: moduleName, path, name_from: name });
}

export function importFrom(module: Value, name: string): Value {
  return importRules.attribute(module, name);
}

function attributeOrSubmodule(module: Value, name: string): Value {
  const value = findAttribute(module, name);
  if (value !== undefined) return value;
  // A submodule that is still being imported is not yet an attribute of its package.
  const moduleName = strValue(findAttribute(module, "__name__") ?? None);
  const submodule = moduleName === undefined ? undefined : loadedModules.get(`${moduleName}.${name}`);
  if (submodule === undefined) throw cannotImport(module, moduleName, name);
  return submodule;
}

export function importStar(module: Value, namespace: Value): void {
  const all = findAttribute(module, "__all__");
  const dict = all ?? findAttribute(module, "__dict__");
  if (dict === undefined) throw importError("from-import-* object has no __dict__ and no __all__");
  for (const item of all === undefined ? collect(dict) : itemsByIndex(all)) {
    const name = strValue(item);
    if (name === undefined) {
      const [noun, holder] = all === undefined ? ["Key", "__dict__"] : ["Item", "__all__"];
      const moduleName = strValue(getAttribute(module, "__name__"));
      throw typeError(`${noun} in ${moduleName}.${holder} must be str, not ${typeName(item)}`);
    }
    if (all !== undefined || !name.startsWith("_")) setItem(namespace, name, getAttribute(module, name));
  }
}

/** `__all__` must be a sequence: a set will not do. */
function* itemsByIndex(sequence: Value): Generator<Value> {
  if (findAttribute(sequence, "__getitem__") === undefined) {
    throw typeError(`'${typeName(sequence)}' object does not support indexing`);
  }
  for (let index = 0; ; index++) {
    const item = attempt(() => getItem(sequence, index), IndexErrorType);
    if (item === undefined) return;
    yield item;
  }
}
