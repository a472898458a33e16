/** Finding and loading one module: through the hooks of PEP 302, among the native modules, or in a folder. */

import { absolutePath, entryKind, isListed, joinPath } from "../../../../imports/files.ts";
import { pathInLibrary } from "../../../../imports/library.ts";
import { sourceCode } from "../../../../imports/loaders.ts";
import { isSourceFile } from "../../../../imports/path-finder.ts";
import { callImported } from "../../../../modules/imported.ts";
import { flushAbandonedFiles } from "../../../../modules/io/unflushed.ts";
import { callMethod } from "../../../../runtime/attributes/get.ts";
import { runCode } from "../../../../runtime/calls/function.ts";
import { instantiateModule, type NativeModule } from "../../../../runtime/define/native-module.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { attempt, caught, currentDepth } from "../../../../runtime/exceptions/catching.ts";
import { newError, runtimeError } from "../../../../runtime/exceptions/errors.ts";
import type { PyException } from "../../../../runtime/exceptions/exception.ts";
import { ImportErrorType, ImportWarningType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { newModule, PyModule } from "../../../../runtime/module.ts";
import { coreModules, loadedModules, nativeModules } from "../../../../runtime/module-table.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { None, PyList } from "../../../../runtime/values.ts";
import { mergeMapping } from "../../../../types/dict/update.ts";
import { pathBytes } from "../names.ts";

export type Found =
  | { readonly kind: "source"; readonly path: string; readonly packageFolder?: string }
  | { readonly kind: "compiled"; readonly path: string }
  | { readonly kind: "native"; readonly definition: NativeModule }
  | { readonly kind: "hook"; readonly loader: Value };

export const importError = (message: string): PyException => newError(ImportErrorType, message);

function checkedList(value: Value | undefined, name: string, contents: string): readonly Value[] {
  if (value instanceof PyList) return value.items;
  throw runtimeError(`sys.${name} must be a list of ${contents}`);
}

function hooksIn(name: string): readonly Value[] {
  return checkedList(interpreter.services.sys.get(name), name, "import hooks");
}

/** The object that a path hook made for an entry of the path, or None for an ordinary folder. */
function importerFor(entry: string): Value {
  const cache = interpreter.services.sys.get("path_importer_cache");
  if (!(cache instanceof PyDict)) throw runtimeError("sys.path_importer_cache must be a dict");
  if (!cache.has(entry)) {
    cache.set(entry, None);
    for (const hook of hooksIn("path_hooks")) {
      const importer = attempt(() => callee(hook).call(entry), ImportErrorType);
      if (importer === undefined) continue;
      cache.set(entry, importer);
      break;
    }
  }
  return cache.get(entry) ?? None;
}

function throughHook(loader: Value): Found | undefined {
  return loader === None ? undefined : { kind: "hook", loader };
}

export function findInFolder(folder: string, lastPart: string): Found | undefined {
  const stem = folder === "" ? lastPart : joinPath(folder, lastPart);
  flushAbandonedFiles();
  const isSpeltSo = (name: string): boolean =>
    pathInLibrary(stem) !== undefined || isListed(absolutePath(folder), name);
  const mayBePackage = pathInLibrary(stem) !== undefined || entryKind(stem) === "directory";
  if (mayBePackage && isSourceFile(`${stem}/__init__.py`) && isSpeltSo(lastPart)) {
    return { kind: "source", path: `${stem}/__init__.py`, packageFolder: stem };
  }
  if (mayBePackage && pathInLibrary(stem) === undefined && isSpeltSo(lastPart)) {
    interpreter.services.warn(ImportWarningType, `Not importing directory '${stem}': missing __init__.py`);
  }
  if (isSourceFile(`${stem}.py`) && isSpeltSo(`${lastPart}.py`)) return { kind: "source", path: `${stem}.py` };
  const isCompiled = pathInLibrary(stem) === undefined && isSourceFile(`${stem}.pyc`) && isSpeltSo(`${lastPart}.pyc`);
  return isCompiled ? { kind: "compiled", path: `${stem}.pyc` } : undefined;
}

/** `path` is the `__path__` of the module's package, if it is in one. */
export function findModule(name: string, path: Value | undefined): Found | undefined {
  for (const finder of hooksIn("meta_path")) {
    const found = throughHook(callMethod(finder, "find_module", name, path ?? None));
    if (found !== undefined) return found;
  }
  const definition = path === undefined ? nativeModules.get(name)?.() : undefined;
  if (definition !== undefined) return { kind: "native", definition };
  const lastPart = name.slice(name.lastIndexOf(".") + 1);
  for (const entry of checkedList(path ?? interpreter.services.sys.get("path"), "path", "directory names")) {
    const folder = pathBytes(entry);
    if (folder === undefined || folder.includes("\0")) continue;
    const importer = importerFor(folder);
    const found =
      importer === None ? findInFolder(folder, lastPart) : throughHook(callMethod(importer, "find_module", name));
    if (found !== undefined) return found;
  }
  return undefined;
}

function runSource(name: string, path: string, packageFolder: string | undefined): Value {
  const code = sourceCode(path);
  const existing = loadedModules.get(name);
  const module = existing instanceof PyModule ? existing : newModule(name);
  loadedModules.set(name, module);
  module.dict.setDefault("__builtins__", interpreter.services.builtins);
  module.dict.set("__file__", path);
  if (packageFolder !== undefined) module.dict.set("__path__", new PyList([packageFolder]));
  const depth = currentDepth();
  try {
    runCode(code, module.dict, module.dict);
  } catch (thrown) {
    loadedModules.delete(name);
    throw caught(thrown, depth);
  }
  const result = loadedModules.get(name);
  if (result === undefined) throw importError(`Loaded module ${name} not found in sys.modules`);
  return result;
}

/** What each native module first held, which loading it again brings back. */
const firstContents = new Map<string, PyDict>();

export function rememberContents(name: string, contents: PyDict): void {
  const remembered = firstContents.get(name) ?? new PyDict();
  mergeMapping(remembered, contents);
  firstContents.set(name, remembered);
}

function loadNative(definition: NativeModule): Value {
  const { name } = definition;
  const existing = loadedModules.get(name) ?? coreModules.get(name);
  const module = existing instanceof PyModule ? existing : instantiateModule(definition);
  if (module !== existing) rememberContents(name, module.dict);
  else mergeMapping(module.dict, firstContents.get(name) ?? module.dict);
  loadedModules.set(name, module);
  return module;
}

/** Runs a module's code, in the module of that name if there already is one. */
export function loadModule(name: string, found: Found): Value {
  if (found.kind === "hook") return callMethod(found.loader, "load_module", name);
  if (found.kind === "compiled") return callImported("imp", "load_compiled", name, found.path);
  return found.kind === "native" ? loadNative(found.definition) : runSource(name, found.path, found.packageFolder);
}
