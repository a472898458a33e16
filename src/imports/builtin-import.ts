/** `__import__`: relative names, and which module an import statement gets back. */
import { findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { isTrue, repr, str, toSize } from "../runtime/conversions.ts";
import { builtinFunction } from "../runtime/define/builtin-function.ts";
import { PyDict } from "../runtime/dict.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { keyError, typeError, valueError } from "../runtime/exceptions/errors.ts";
import { DeprecationWarningType, ImportWarningType, ModuleNotFoundErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { forEach } from "../runtime/iteration.ts";
import { loadedModules } from "../runtime/module-table.ts";
import type { Value } from "../runtime/object.ts";
import { isEqual } from "../runtime/operators/compare.ts";
import { None, strValue, typeOf } from "../runtime/values.ts";
import { importError } from "./errors.ts";
import { parentName } from "./spec.ts";

function checkedText(value: Value, subject: string): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`${subject} must be a string`);
  return text;
}

/** The package that the code with these globals belongs to. */
function packageOf(globals: Value | undefined): string {
  if (globals === undefined) throw keyError("'__name__' not in globals");
  if (!(globals instanceof PyDict)) throw typeError("globals must be a dict");
  const declared = globals.get("__package__") ?? None;
  const spec = globals.get("__spec__") ?? None;
  if (declared !== None) {
    const name = checkedText(declared, "package");
    if (spec !== None && !isEqual(name, getAttribute(spec, "parent"))) {
      interpreter.services.warn(DeprecationWarningType, "__package__ != __spec__.parent");
    }
    return name;
  }
  if (spec !== None) return checkedText(getAttribute(spec, "parent"), "__spec__.parent");
  const complaint = "can't resolve package from __spec__ or __package__, falling back on __name__ and __path__";
  interpreter.services.warn(ImportWarningType, complaint);
  const name = globals.get("__name__");
  if (name === undefined) throw keyError("'__name__' not in globals");
  return globals.has("__path__") ? checkedText(name, "__name__") : parentName(checkedText(name, "__name__"));
}

function resolveRelative(name: string, globals: Value | undefined, level: number): string {
  const home = packageOf(globals);
  if (home === "") throw importError("attempted relative import with no known parent package");
  const parts = home.split(".");
  if (level > parts.length) throw importError("attempted relative import beyond top-level package");
  return [...parts.slice(0, parts.length - level + 1), ...(name === "" ? [] : [name])].join(".");
}

/** A name that is no submodule is left for the statement itself to report. */
function importIfPresent(name: string): void {
  const depth = currentDepth();
  try {
    interpreter.services.importModule(name);
  } catch (thrown) {
    const error = caught(thrown, depth);
    const isAbsent = error.type.isSubtypeOf(ModuleNotFoundErrorType) && error.fields?.name === name;
    if (!isAbsent || loadedModules.get(name) === None) throw error;
  }
}

function importSubmodules(parent: Value, names: Value, isAll: boolean): void {
  const parentsName = (): string => str(getAttribute(parent, "__name__"));
  forEach(names, (item) => {
    const name = strValue(item);
    if (name === undefined) {
      const where = isAll ? `${parentsName()}.__all__` : "``from list''";
      throw typeError(`Item in ${where} must be str, not ${typeOf(item).name}`);
    }
    if (name === "*") {
      const all = isAll ? undefined : findAttribute(parent, "__all__");
      if (all !== undefined) importSubmodules(parent, all, true);
    } else if (findAttribute(parent, name) === undefined) importIfPresent(`${parentsName()}.${name}`);
  });
}

export function importForStatement(name: string, globals: Value | undefined, fromList: Value, level: number): Value {
  if (level < 0) throw valueError("level must be >= 0");
  if (level === 0 && name === "") throw valueError("Empty module name");
  const fullName = level === 0 ? name : resolveRelative(name, globals, level);
  const module = interpreter.services.importModule(fullName);
  if (fromList !== None && isTrue(fromList)) {
    if (findAttribute(module, "__path__") !== undefined) importSubmodules(module, fromList, false);
    return module;
  }
  const dot = name.indexOf(".");
  if (dot < 0) return module;
  if (level === 0) return importForStatement(name.slice(0, dot), globals, None, 0);
  const firstName = fullName.slice(0, dot - name.length);
  const first = loadedModules.get(firstName);
  if (first === undefined) throw keyError(`${repr(firstName)} not in sys.modules as expected`);
  return first;
}

export const builtinImport = builtinFunction("__import__", {
  signature: "name, globals=?, locals=None, fromlist=(), level=0",
  doc: "What the import statement calls. Gives the top package of a dotted name, unless fromlist has items.",
  call(name: Value, globals?: Value, _locals?: Value, fromList?: Value, level: Value = 0) {
    const depth = toSize(level);
    return importForStatement(checkedText(name, "module name"), globals, fromList ?? None, depth);
  },
});
