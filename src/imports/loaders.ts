/** The loaders that a spec can name. The two that need no path are classes, and find their own modules. */
import { getAttribute } from "../runtime/attributes/get.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import { runCode } from "../runtime/calls/function.ts";
import { repr, str } from "../runtime/conversions.ts";
import { type Member, methods } from "../runtime/define/methods.ts";
import { instantiateModule } from "../runtime/define/native-module.ts";
import { PyDict } from "../runtime/dict.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { coreModules, nativeModules } from "../runtime/module-table.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { None, typeName } from "../runtime/values.ts";
import { importError } from "./errors.ts";
import { folderOf, readFile } from "./files.ts";
import { findFrozen, frozenCode, frozenModule } from "./frozen.ts";
import { leftToImportlib } from "./handover.ts";
import { library, libraryCode, pathInLibrary } from "./library.ts";
import { newSpec } from "./spec.ts";

const FIND_SPEC = { signature: "name, path=None, target=None", doc: "The module's spec, or None." };
const CREATE_MODULE = { signature: "spec", doc: "The new module, or None for an ordinary one." };
const EXEC_MODULE = { signature: "module", doc: "Runs the module's code in it." };
const GET_CODE = { signature: "name", doc: "The module's code, or None if it has none." };

const LOADER_METHODS = ["get_source", "is_package", "load_module"];

const ordinaryModule: Member<unknown> = { ...CREATE_MODULE, staticCall: () => None };
const nothingToRun: Member<unknown> = { ...EXEC_MODULE, staticCall: () => None };

function runIn(module: Value, code: PyCode): Value {
  const globals = getAttribute(module, "__dict__");
  if (!(globals instanceof PyDict)) throw typeError(`exec() globals must be a dict, not ${typeName(globals)}`);
  globals.setDefault("__builtins__", interpreter.services.builtins);
  runCode(code, globals, globals);
  return None;
}

export const BuiltinImporterType = nativeType("BuiltinImporter", class extends PyObject {}, {
  module: "_frozen_importlib",
  doc: "Finds and loads the modules that are part of the engine.",
});

export function builtinSpec(name: string): Value {
  return nativeModules.has(name) ? newSpec(name, BuiltinImporterType, "built-in") : None;
}

export function createBuiltin(name: string): Value | undefined {
  const definition = nativeModules.get(name)?.();
  return coreModules.get(name) ?? (definition && instantiateModule(definition));
}

const builtinImporterMethods = methods(BuiltinImporterType, () => ({
  find_spec: { ...FIND_SPEC, staticCall: (name) => builtinSpec(str(name)) },
  create_module: {
    ...CREATE_MODULE,
    staticCall(spec) {
      const name = str(getAttribute(spec, "name"));
      const module = createBuiltin(name);
      if (module === undefined) throw importError(`${repr(name)} is not a built-in module`, { name });
      return module;
    },
  },
  exec_module: nothingToRun,
  get_code: { ...GET_CODE, staticCall: () => None },
  ...leftToImportlib(LOADER_METHODS, BuiltinImporterType),
}));

export const FrozenImporterType = nativeType("FrozenImporter", class extends PyObject {}, {
  module: "_frozen_importlib",
  doc: "Finds and loads the library modules that come ahead of sys.path.",
});

export function frozenSpec(name: string): Value {
  const found = findFrozen(name);
  if (found === undefined) return None;
  return newSpec(
    name,
    FrozenImporterType,
    "frozen",
    found.isPackage ? [folderOf(`${library.folder}/${found.path}`)] : undefined,
  );
}

const frozenImporterMethods = methods(FrozenImporterType, () => ({
  find_spec: { ...FIND_SPEC, staticCall: (name) => frozenSpec(str(name)) },
  create_module: ordinaryModule,
  exec_module: {
    ...EXEC_MODULE,
    staticCall(module) {
      const name = str(getAttribute(module, "__name__"));
      setAttribute(module, "__file__", `${library.folder}/${frozenModule(name).path}`);
      return runIn(module, frozenCode(name));
    },
  },
  get_code: { ...GET_CODE, staticCall: (name) => frozenCode(str(name)) },
  ...leftToImportlib(LOADER_METHODS, FrozenImporterType),
}));

export function sourceCode(path: string): PyCode {
  const inLibrary = pathInLibrary(path);
  const shipped = inLibrary === undefined ? undefined : libraryCode(inLibrary, path);
  return shipped ?? interpreter.services.compile(readFile(path), { filename: path, mode: "exec" });
}

export class SourceFileLoader extends PyObject {
  constructor(
    readonly name: string,
    readonly path: string,
  ) {
    super();
  }
}
export const SourceFileLoaderType = nativeType("SourceFileLoader", SourceFileLoader, {
  module: "_frozen_importlib_external",
  doc: "Loads a module from a file of Python source.",
});

const sourceFileLoaderMethods = methods(SourceFileLoaderType, () => ({
  __new__: { signature: "fullname, path", create: (_cls, name, path) => new SourceFileLoader(str(name), str(path)) },
  name: { get: (loader) => loader.name },
  path: { get: (loader) => loader.path },
  create_module: ordinaryModule,
  exec_module: { ...EXEC_MODULE, call: (loader, module) => runIn(module, sourceCode(loader.path)) },
  get_code: { ...GET_CODE, call: (loader) => sourceCode(loader.path) },
  get_filename: { signature: "name=None", doc: "The path of the module's file.", call: (loader) => loader.path },
  ...leftToImportlib([...LOADER_METHODS, "get_data", "get_resource_reader", "path_stats", "source_to_code"]),
}));

export const loaderTables = [builtinImporterMethods, frozenImporterMethods, sourceFileLoaderMethods];
