/** Finding the program, and running it as `__main__`. */

import { rejectNullBytes } from "../codecs/source.ts";
import { isFailure } from "../hosts/host.ts";
import { absolutePath, entryKind, folderOf, readToEnd, realPath, tryReadFile } from "../imports/files.ts";
import { findSpec, importModule } from "../imports/import-module.ts";
import { BuiltinImporterType, SourceFileLoader } from "../imports/loaders.ts";
import { findInFolders, NEEDS_IMPORTLIB } from "../imports/path-finder.ts";
import { describeModule, isPackageSpec, parentName } from "../imports/spec.ts";
import { callMethod, findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { PyCode } from "../runtime/calls/code.ts";
import { runCode } from "../runtime/calls/function.ts";
import { repr, str } from "../runtime/conversions.ts";
import { PyDict } from "../runtime/dict.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { ImportErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { newModule, type PyModule } from "../runtime/module.ts";
import { coreModules, loadedModules, sysAttribute } from "../runtime/module-table.ts";
import type { Value } from "../runtime/object.ts";
import { setItem } from "../runtime/operators/items.ts";
import { fromHostText } from "../runtime/strings.ts";
import { systemText } from "../runtime/system-text.ts";
import { hasType, None } from "../runtime/values.ts";
import { writeError } from "../tracebacks/display.ts";
import { rememberedSources } from "../tracebacks/sources.ts";
import { concatenate } from "../types/bytes/byte-store.ts";
import { osError } from "../types/exception/os-error.ts";
import { programFolder } from "../types/module/absence.ts";
import type { Invocation, Program } from "./invocation.ts";

/** Why there is no program to run. */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly status = 1,
  ) {}
}

/** How a dialect sets up `__main__` and finds its code. */
export const mainRules = {
  describe: describeMain,
  load: loadProgram,
  /** How a folder that is run, or the working one under `-m`, is spelt on `sys.path`. */
  folderEntry: absolutePath,
};

function describeMain(main: PyModule): void {
  main.dict.set("__loader__", BuiltinImporterType);
  main.dict.set("__annotations__", new PyDict());
  main.dict.set("__builtins__", coreModules.get("builtins") ?? None);
}

function compileFile(main: PyModule, source: Uint8Array, filename: string): PyCode {
  main.dict.set("__file__", filename);
  main.dict.set("__cached__", None);
  rejectNullBytes(source, filename);
  return interpreter.services.compile(source, { filename, mode: "exec" });
}

function codeOfSpec(main: PyModule, spec: Value): PyCode | Refusal {
  const name = getAttribute(spec, "name");
  const code = callMethod(getAttribute(spec, "loader"), "get_code", name);
  if (!(code instanceof PyCode)) return new Refusal(`No code object available for ${str(name)}`);
  describeModule(main, spec);
  return code;
}

function loadFile(main: PyModule, path: string): PyCode | Refusal {
  if (entryKind(path) === "directory") {
    const spec = findInFolders("__main__", [path]);
    if (spec === undefined || spec === NEEDS_IMPORTLIB || isPackageSpec(spec))
      return new Refusal(`can't find '__main__' module in ${repr(path)}`);
    return codeOfSpec(main, spec);
  }
  const source = tryReadFile(path);
  if (isFailure(source)) return new Refusal(`can't open file ${repr(path)}: ${str(osError(source.failure))}`, 2);
  main.dict.set("__loader__", new SourceFileLoader("__main__", path));
  return compileFile(main, source, path);
}

function cannotSearch(name: string, cause: string): Refusal {
  const advice = name.endsWith(".py")
    ? `. Try using '${name.slice(0, -3)}' instead of '${name}' as the module name.`
    : "";
  return new Refusal(`Error while finding module specification for ${repr(name)} (${cause})${advice}`);
}

/** The `__path__` of a module's package, which is imported on the way. */
function foldersAround(name: string): Value | Refusal {
  const parent = parentName(name);
  if (parent === "") return None;
  const depth = currentDepth();
  try {
    const notPackage = `__path__ attribute not found on ${repr(parent)} while trying to find ${repr(name)}`;
    return findAttribute(importModule(parent), "__path__") ?? cannotSearch(name, `ModuleNotFoundError: ${notPackage}`);
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (!hasType(error, ImportErrorType) || !name.startsWith(`${str(error.fields?.name ?? None)}.`)) throw error;
    return cannotSearch(name, `${error.type.name}: ${str(error)}`);
  }
}

function findRunnable(name: string): Value | Refusal {
  if (name.startsWith(".")) return new Refusal("Relative module names not supported");
  const folders = foldersAround(name);
  if (folders instanceof Refusal) return folders;
  const spec = findSpec(name, folders);
  if (spec === undefined) return new Refusal(`No module named ${name}`);
  if (!isPackageSpec(spec)) return spec;
  if (`.${name}`.endsWith(".__main__")) return new Refusal("Cannot use package as __main__ module");
  const inner = findRunnable(`${name}.__main__`);
  if (!(inner instanceof Refusal)) return inner;
  return new Refusal(`${inner.reason}; ${repr(name)} is a package and cannot be directly executed`);
}

function loadModule(main: PyModule, name: string): PyCode | Refusal {
  const spec = findRunnable(name);
  if (spec instanceof Refusal) return spec;
  setItem(sysAttribute("argv"), 0, getAttribute(spec, "origin"));
  return codeOfSpec(main, spec);
}

export function readStandardInput(start: Uint8Array | undefined): Uint8Array | Refusal {
  const rest = readToEnd(0);
  if (isFailure(rest)) return new Refusal(`can't read standard input: ${str(osError(rest.failure))}`, 2);
  return start === undefined ? rest : concatenate([start, rest]);
}

function loadProgram(main: PyModule, program: Program): PyCode | Refusal {
  if (program.kind === "file") return loadFile(main, absolutePath(fromHostText(program.path)));
  if (program.kind === "module") return loadModule(main, fromHostText(program.name));
  if (program.kind === "stdin") {
    const source = readStandardInput(program.start);
    return source instanceof Refusal ? source : compileFile(main, source, "<stdin>");
  }
  const source = `${fromHostText(program.source)}\n`;
  rememberedSources.set("<string>", source);
  return interpreter.services.compile(source, { filename: "<string>", mode: "exec" });
}

/** What comes first on `sys.path`. */
function homeFolder({ program, hasSafePath }: Invocation): string | undefined {
  const path = program.kind === "file" ? systemText.fromHost(program.path) : undefined;
  if (path !== undefined && entryKind(absolutePath(path)) === "directory") return mainRules.folderEntry(path);
  if (hasSafePath) return undefined;
  if (path !== undefined) return folderOf(realPath(absolutePath(path)));
  return program.kind === "module" ? mainRules.folderEntry("") : "";
}

/** Makes `__main__`, still empty, and puts the program's folder on `sys.path`. */
export function prepareMainModule(invocation: Invocation): PyModule {
  const main = newModule("__main__");
  mainRules.describe(main);
  loadedModules.set("__main__", main);
  if (invocation.warningOptions?.length) interpreter.services.importModule("warnings");
  const home = homeFolder(invocation);
  if (home !== undefined) callMethod(sysAttribute("path"), "insert", 0, home);
  if (home !== undefined && !invocation.hasSafePath) programFolder.path = absolutePath(home);
  return main;
}

/** Gives the exit status, unless the program raises. */
export function runMainModule(main: PyModule, program: Program): number {
  const code = mainRules.load(main, program);
  if (code instanceof Refusal) {
    writeError(`amphis: ${code.reason}\n`);
    return code.status;
  }
  runCode(code, main.dict, main.dict);
  return 0;
}
