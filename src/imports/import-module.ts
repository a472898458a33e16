/** Importing one module by its full name: its parents, then its spec, then its body. */
import { callMethod, findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import { repr, str } from "../runtime/conversions.ts";
import { builtinFunction } from "../runtime/define/builtin-function.ts";
import { PyDict } from "../runtime/dict.ts";
import { attempt, caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { keyError } from "../runtime/exceptions/errors.ts";
import { AttributeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { collect } from "../runtime/iteration.ts";
import { newModule, PyModule } from "../runtime/module.ts";
import { loadedModules, nativeModules, sysAttribute } from "../runtime/module-table.ts";
import type { Value } from "../runtime/object.ts";
import { None, PyList } from "../runtime/values.ts";
import { absenceNote, moduleNotFound, STANDARD_BUT_MISSING } from "./errors.ts";
import { callImportlib, handOver, importlib, nativePathHook } from "./handover.ts";
import { libraryHas } from "./library.ts";
import { BuiltinImporterType, builtinSpec, FrozenImporterType, frozenSpec } from "./loaders.ts";
import { findInFolders, NEEDS_IMPORTLIB, PathFinderType } from "./path-finder.ts";
import { describeModule, parentName } from "./spec.ts";
import { isMissingStandardModule } from "./standard-names.ts";

/** `sys.meta_path` until the handover. */
export const NATIVE_FINDERS = [BuiltinImporterType, FrozenImporterType, PathFinderType];

function isListOf(list: Value | undefined, items: readonly Value[]): boolean {
  return (
    list instanceof PyList &&
    list.items.length === items.length &&
    items.every((item, index) => list.items[index] === item)
  );
}

function hasOnlyNativeFinders(): boolean {
  const { sys } = interpreter.services;
  const cache = sys.get("path_importer_cache");
  const isCacheEmpty = cache instanceof PyDict && cache.size === 0;
  return (
    isCacheEmpty && isListOf(sys.get("meta_path"), NATIVE_FINDERS) && isListOf(sys.get("path_hooks"), [nativePathHook])
  );
}

/** Gives `_frozen_importlib` if that has taken over, which it does here if the program has changed how modules are found. */
function importlibInCharge(): Value | undefined {
  if (importlib.bootstrap === undefined && !importlib.isLoading && !hasOnlyNativeFinders()) handOver();
  return importlib.bootstrap;
}

/** `path` is the parent's `__path__`, or None. */
export function findSpec(name: string, path: Value): Value | undefined {
  const bootstrap = importlibInCharge();
  if (bootstrap !== undefined) {
    const spec = callMethod(bootstrap, "_find_spec", name, path);
    return spec === None ? undefined : spec;
  }
  const inEngine = nativeModules.has(name) ? builtinSpec(name) : frozenSpec(name);
  if (inEngine !== None) return inEngine;
  const found = findInFolders(name, collect(path === None ? sysAttribute("path") : path));
  if (found !== NEEDS_IMPORTLIB) return found;
  handOver();
  return findSpec(name, path);
}

function load(name: string, spec: Value): Value {
  if (importlib.bootstrap !== undefined) return callImportlib(importlib.bootstrap, "_load_unlocked", spec);
  const loader = getAttribute(spec, "loader");
  const created = callMethod(loader, "create_module", spec);
  const module = created === None ? newModule(str(getAttribute(spec, "name"))) : created;
  attempt(() => describeModule(module, spec), AttributeErrorType);
  setAttribute(spec, "_initializing", true);
  loadedModules.set(name, module);
  const depth = currentDepth();
  try {
    callMethod(loader, "exec_module", module);
  } catch (thrown) {
    loadedModules.delete(name);
    throw caught(thrown, depth);
  } finally {
    // A handover in the meantime has given the module another spec.
    const current = module instanceof PyModule ? module.dict.get("__spec__") : undefined;
    for (const each of [spec, current ?? None]) {
      if (findAttribute(each, "_initializing") === true) setAttribute(each, "_initializing", false);
    }
  }
  // The body may have put something else in its place. Either way it now comes after the modules that it imported.
  const result = loadedModules.delete(name);
  if (result === undefined) throw keyError(name);
  loadedModules.set(name, result);
  return result;
}

export function absenceMessage(name: string): string {
  const isShipped = libraryHas(`${name.replaceAll(".", "/")}.py`) || libraryHas(`${name}/__init__.py`);
  return `No module named ${repr(name)}${!isShipped && isMissingStandardModule(name) ? STANDARD_BUT_MISSING : absenceNote(name)}`;
}

function importTopLevel(name: string): Value {
  const spec = findSpec(name, None);
  if (spec === undefined) throw moduleNotFound(absenceMessage(name), name);
  return load(name, spec);
}

function importChild(name: string, parent: string): Value {
  const parentModule = loadedModules.get(parent) ?? importModule(parent);
  // Importing the parent may have imported the child.
  const imported = loadedModules.get(name);
  if (imported !== undefined) return imported;
  const path = findAttribute(parentModule, "__path__");
  if (path === undefined) throw moduleNotFound(`No module named ${repr(name)}; ${repr(parent)} is not a package`, name);
  const spec = findSpec(name, path);
  if (spec === undefined) throw moduleNotFound(absenceMessage(name), name);
  const module = load(name, spec);
  const holder = loadedModules.get(parent) ?? parentModule;
  attempt(() => setAttribute(holder, name.slice(parent.length + 1), module), AttributeErrorType);
  return module;
}

const parentImporter = builtinFunction("__import__", {
  signature: "name",
  doc: "Imports the package around a module.",
  call: (name) => importModule(str(name)),
});

export function importModule(name: string): Value {
  const module = loadedModules.get(name);
  if (module === None) throw moduleNotFound(`import of ${name} halted; None in sys.modules`, name);
  if (module !== undefined) return module;
  const bootstrap = importlibInCharge();
  if (bootstrap !== undefined) return callImportlib(bootstrap, "_find_and_load", name, parentImporter);
  const parent = parentName(name);
  return parent === "" ? importTopLevel(name) : importChild(name, parent);
}
