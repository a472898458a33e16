/** `_imp`: what importlib asks of the engine. */

import { importError } from "../../imports/errors.ts";
import { findFrozen, freezing, frozenCode, frozenModule, frozenNames } from "../../imports/frozen.ts";
import { importlib, nativePathHook } from "../../imports/handover.ts";
import { absenceMessage } from "../../imports/import-module.ts";
import { library, libraryHas, librarySource, pathInLibrary } from "../../imports/library.ts";
import {
  BuiltinImporterType,
  createBuiltin,
  FrozenImporterType,
  SourceFileLoaderType,
  sourceCode,
} from "../../imports/loaders.ts";
import { PathFinderType } from "../../imports/path-finder.ts";
import { ModuleSpecType } from "../../imports/spec.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { PyCode } from "../../runtime/calls/code.ts";
import { str } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { nativeModules } from "../../runtime/module-table.ts";
import { None, PyBytes, PyList, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { FUTURE_ANNOTATIONS } from "../../types/function/code-flags.ts";
import { textArgument } from "../../types/str/arguments.ts";

const lock = { depth: 0 };

const lockFunctions = functions({
  acquire_lock: {
    signature: "",
    doc: "Takes the import lock, which can be taken again.",
    call() {
      lock.depth++;
      return None;
    },
  },
  release_lock: {
    signature: "",
    doc: "Undoes one acquire_lock.",
    call() {
      if (lock.depth === 0) throw runtimeError("not holding the import lock");
      lock.depth--;
      return None;
    },
  },
  lock_held: { signature: "", doc: "Whether the import lock is held.", call: () => lock.depth > 0 },
});

const builtinFunctions = functions({
  is_builtin: {
    signature: "name, /",
    doc: "1 for a module that is part of the engine, and otherwise 0.",
    call: (name) => (nativeModules.has(textArgument(name, "is_builtin() argument")) ? 1 : 0),
  },
  create_builtin: {
    signature: "spec, /",
    doc: "Makes a module that is part of the engine, or gives None.",
    call(spec) {
      const given = getAttribute(spec, "name");
      const name = strValue(given);
      if (name === undefined) throw typeError(`name must be string, not ${typeName(given)}`);
      return createBuiltin(name) ?? None;
    },
  },
  exec_builtin: { signature: "mod, /", doc: "Gives 0: create_builtin has done all the work.", call: () => 0 },
  extension_suffixes: {
    signature: "",
    doc: "An empty list: C extensions cannot be loaded.",
    call: () => new PyList([]),
  },
  create_dynamic: {
    signature: "spec, file=?, /",
    doc: "Raises ImportError: C extensions cannot be loaded.",
    call(spec) {
      throw importError("Amphis cannot load C extensions", { name: getAttribute(spec, "name") });
    },
  },
});

const frozenFunctions = functions({
  is_frozen: {
    signature: "name, /",
    doc: "Whether a module is found ahead of sys.path.",
    call: (name) => findFrozen(textArgument(name, "is_frozen() argument")) !== undefined,
  },
  is_frozen_package: {
    signature: "name, /",
    doc: "Whether a frozen module is a package.",
    call: (name) => frozenModule(textArgument(name, "is_frozen_package() argument")).isPackage,
  },
  find_frozen: {
    signature: "name, /, *, withdata=False",
    doc: "None, whether a frozen module is a package, and its name in the library. None if there is no such module.",
    call(name) {
      const found = findFrozen(textArgument(name, "find_frozen() argument"));
      return found === undefined ? None : tupleOf([None, found.isPackage, found.originalName]);
    },
  },
  get_frozen_object: {
    signature: "name, data=None, /",
    doc: "The code of a frozen module.",
    call: (name) => frozenCode(textArgument(name, "get_frozen_object() argument")),
  },
  _override_frozen_modules_for_tests: {
    signature: "override, /",
    doc: "With a negative number, frozen modules are found on sys.path like any others.",
    call(override) {
      freezing.isOn = toCInt(override) >= 0;
      return None;
    },
  },
  _frozen_module_names: {
    signature: "",
    doc: "The names of the frozen modules.",
    call: () => new PyList(frozenNames()),
  },
});

/** For `_import_handover`. */
const libraryFunctions = functions({
  _native_classes: {
    signature: "",
    doc: "The classes that stand in for importlib's until it is imported.",
    call: () =>
      tupleOf([BuiltinImporterType, FrozenImporterType, PathFinderType, SourceFileLoaderType, ModuleSpecType]),
  },
  _take_over: {
    signature: "bootstrap, /",
    doc: "Sends every later import through this module, which is _frozen_importlib. Gives the native path hook.",
    call(bootstrap) {
      importlib.bootstrap = bootstrap;
      return nativePathHook;
    },
  },
  _absence_message: {
    signature: "name, /",
    doc: "The message for a module that was not found.",
    call: (name) => absenceMessage(str(name)),
  },
  _is_in_library: {
    signature: "path, /",
    doc: "Whether a path is the folder of the standard library, or lies within it.",
    call: (path) => path === library.folder || pathInLibrary(str(path)) !== undefined,
  },
  _library_has: {
    signature: "path, /",
    doc: "Whether a path names a file of the standard library.",
    call: (path) => libraryHas(pathInLibrary(str(path)) ?? ""),
  },
  _library_source: {
    signature: "path, /",
    doc: "The text of a file of the standard library, or None.",
    call: (path) => librarySource(pathInLibrary(str(path)) ?? "") ?? None,
  },
  _library_code: {
    signature: "path, /",
    doc: "The code of a file of the standard library.",
    call: (path) => sourceCode(str(path)),
  },
});

const cacheFunctions = functions({
  source_hash: {
    signature: "key, source",
    doc: "Eight bytes that change when the source does.",
    call(key, source) {
      // FNV-1a. No other engine reads the files that this goes into.
      const step = (hash: bigint, byte: number): bigint => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
      const hash = toBytes(source).reduce(step, 0xcbf29ce484222325n ^ BigInt(toCSize(key)));
      return new PyBytes(new Uint8Array(BigUint64Array.of(hash).buffer));
    },
  },
  _source_of_code: {
    signature: "code, /",
    doc: "The source, filename, mode, flags and level of optimisation that would compile to some code, or None.",
    call(code) {
      if (!(code instanceof PyCode) || code.origin === undefined) return None;
      const { source, mode, optimize } = code.origin;
      const flags = toCInt(getAttribute(code, "co_flags")) & FUTURE_ANNOTATIONS;
      return tupleOf([typeof source === "string" ? source : new PyBytes(source), code.filename, mode, flags, optimize]);
    },
  },
});

export const impModule: NativeModule = {
  name: "_imp",
  doc: "The parts of the import system that importlib leaves to the engine.",
  functions: { ...lockFunctions, ...builtinFunctions, ...frozenFunctions, ...libraryFunctions, ...cacheFunctions },
  values: () => ({ check_hash_based_pycs: "default" }),
};
