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
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { None, PyBytes, typeName } from "../runtime/values.ts";
import { importError } from "./errors.ts";
import { readFile } from "./files.ts";
import { library, libraryCode, libraryHas, pathInLibrary } from "./library.ts";
import { coreModules, nativeModules } from "./module-table.ts";
import { newSpec } from "./spec.ts";

/** CPython builds these into its executable, so that no file of a program's can shadow them. */
const FROZEN = new Set(["_collections_abc", "abc", "codecs", "genericpath", "io", "os", "posixpath", "stat"]);

export const FIND_SPEC = { signature: "name, path=None, target=None", doc: "The module's spec, or None." };
const CREATE_MODULE = { signature: "spec", doc: "The new module, or None for an ordinary one." };
const EXEC_MODULE = { signature: "module", doc: "Runs the module's code in it." };
const GET_CODE = { signature: "name", doc: "The module's code, or None if it has none." };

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

const builtinImporterMethods = methods(BuiltinImporterType, () => ({
  find_spec: { ...FIND_SPEC, staticCall: (name) => builtinSpec(str(name)) },
  create_module: {
    ...CREATE_MODULE,
    staticCall(spec) {
      const name = str(getAttribute(spec, "name"));
      const definition = nativeModules.get(name)?.();
      if (definition === undefined) throw importError(`${repr(name)} is not a built-in module`, { name });
      return coreModules.get(name) ?? instantiateModule(definition);
    },
  },
  exec_module: nothingToRun,
  get_code: { ...GET_CODE, staticCall: () => None },
}));

export const FrozenImporterType = nativeType("FrozenImporter", class extends PyObject {}, {
  module: "_frozen_importlib",
  doc: "Finds and loads the library modules that come ahead of sys.path.",
});

function frozenCode(name: string): PyCode {
  const code = FROZEN.has(name) ? libraryCode(`${name}.py`, `<frozen ${name}>`) : undefined;
  if (code === undefined) throw importError(`${repr(name)} is not a frozen module`, { name });
  return code;
}

const frozenImporterMethods = methods(FrozenImporterType, () => ({
  find_spec: {
    ...FIND_SPEC,
    staticCall(given) {
      const name = str(given);
      return FROZEN.has(name) && libraryHas(`${name}.py`) ? newSpec(name, FrozenImporterType, "frozen") : None;
    },
  },
  create_module: ordinaryModule,
  exec_module: {
    ...EXEC_MODULE,
    staticCall(module) {
      const name = str(getAttribute(module, "__name__"));
      setAttribute(module, "__file__", `${library.folder}/${name}.py`);
      return runIn(module, frozenCode(name));
    },
  },
  get_code: { ...GET_CODE, staticCall: (name) => frozenCode(str(name)) },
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
const SourceFileLoaderType = nativeType("SourceFileLoader", SourceFileLoader, {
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
  get_data: {
    signature: "path",
    doc: "The bytes of a file.",
    call: (_loader, path) => new PyBytes(readFile(str(path))),
  },
}));

export class NamespaceLoader extends PyObject {}
const NamespaceLoaderType = nativeType("NamespaceLoader", NamespaceLoader, {
  module: "_frozen_importlib_external",
  doc: "Loads a package that has folders but no __init__.py.",
});

const namespaceLoaderMethods = methods(NamespaceLoaderType, () => ({
  create_module: ordinaryModule,
  exec_module: {
    ...EXEC_MODULE,
    call(_loader, module) {
      setAttribute(module, "__file__", None);
      return None;
    },
  },
}));

export const loaderTables = [
  builtinImporterMethods,
  frozenImporterMethods,
  sourceFileLoaderMethods,
  namespaceLoaderMethods,
];
