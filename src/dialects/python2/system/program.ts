/** How a 2.7 program starts and ends. */

import { isFailure } from "../../../hosts/host.ts";
import { entryKind, tryReadFile } from "../../../imports/files.ts";
import { sourceCode } from "../../../imports/loaders.ts";
import { parentName } from "../../../imports/spec.ts";
import { exitOrReport, failureOf } from "../../../program/ending.ts";
import type { Program } from "../../../program/invocation.ts";
import { Refusal, readStandardInput } from "../../../program/main-module.ts";
import { findAttribute } from "../../../runtime/attributes/get.ts";
import type { PyCode } from "../../../runtime/calls/code.ts";
import { str } from "../../../runtime/conversions.ts";
import { caught, currentDepth } from "../../../runtime/exceptions/catching.ts";
import type { PyException } from "../../../runtime/exceptions/exception.ts";
import { ImportErrorType, SystemExitType } from "../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { PyModule } from "../../../runtime/module.ts";
import { coreModules, sysAttribute } from "../../../runtime/module-table.ts";
import type { Value } from "../../../runtime/object.ts";
import { setItem } from "../../../runtime/operators/items.ts";
import { callee } from "../../../runtime/special.ts";
import { hasType, None } from "../../../runtime/values.ts";
import { writeError } from "../../../tracebacks/display.ts";
import { osError } from "../../../types/exception/os-error.ts";
import { PyFile } from "./files/file.ts";
import { type Found, findInFolder, findModule } from "./imports/finding.ts";
import { importModule } from "./imports/importing.ts";
import { bytesFromHost } from "./names.ts";
import { endLine } from "./print.ts";
import { formatReport } from "./tracebacks/report.ts";

export function describeMain(main: PyModule): void {
  main.dict.set("__builtins__", coreModules.get("__builtin__") ?? None);
}

function compileFile(main: PyModule, source: Uint8Array, filename: string): PyCode {
  main.dict.set("__file__", filename);
  return interpreter.services.compile(source, { filename, mode: "exec" });
}

function codeOfModule(main: PyModule, name: string, path: string): PyCode {
  main.dict.set("__file__", path);
  main.dict.set("__loader__", None);
  main.dict.set("__package__", parentName(name));
  return sourceCode(path);
}

function loadFile(main: PyModule, path: string): PyCode | Refusal {
  if (entryKind(path) === "directory") {
    const found = findInFolder(path, "__main__");
    if (found?.kind === "source" && !found.packageFolder) return codeOfModule(main, "__main__", found.path);
    return new Refusal(`can't find '__main__' module in '${path}'`);
  }
  const source = tryReadFile(path);
  if (isFailure(source)) return new Refusal(`can't open file '${path}': ${str(osError(source.failure))}`, 2);
  return compileFile(main, source, path);
}

function findRunnable(name: string): Found | Refusal | undefined {
  if (name.startsWith(".")) return new Refusal("Relative module names not supported");
  if (!name.includes(".")) return findModule(name, undefined);
  const depth = currentDepth();
  try {
    const path = findAttribute(importModule(parentName(name)), "__path__");
    return path === undefined ? undefined : findModule(name, path);
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (hasType(error, ImportErrorType)) return new Refusal(str(error));
    throw error;
  }
}

function loadModule(main: PyModule, name: string): PyCode | Refusal {
  const found = findRunnable(name) ?? new Refusal(`No module named ${name}`);
  if (found instanceof Refusal) return found;
  if (found.kind !== "source") return new Refusal(`No code object available for ${name}`);
  if (found.packageFolder === undefined) {
    setItem(sysAttribute("argv"), 0, found.path);
    return codeOfModule(main, name, found.path);
  }
  if (`.${name}`.endsWith(".__main__")) return new Refusal("Cannot use package as __main__ module");
  const inner = loadModule(main, `${name}.__main__`);
  if (!(inner instanceof Refusal)) return inner;
  return new Refusal(`${inner.reason}; '${name}' is a package and cannot be directly executed`);
}

export function loadProgram(main: PyModule, program: Program): PyCode | Refusal {
  if (program.kind === "file") return loadFile(main, bytesFromHost(program.path));
  if (program.kind === "module") return loadModule(main, bytesFromHost(program.name));
  if (program.kind === "command") {
    return interpreter.services.compile(`${bytesFromHost(program.source)}\n`, { filename: "<string>", mode: "exec" });
  }
  const source = readStandardInput(program.start);
  return source instanceof Refusal ? source : compileFile(main, source, "<stdin>");
}

/** Calls `sys.exitfunc`, which `atexit` sets. Gives a status if it asks to exit. */
export function runExitFunction(): number | undefined {
  failureOf(endLine);
  const exitFunction = interpreter.services.sys.delete("exitfunc");
  const error = exitFunction === undefined ? undefined : failureOf(() => callee(exitFunction).call());
  if (error === undefined) return undefined;
  if (!hasType(error, SystemExitType)) writeError("Error in sys.exitfunc:\n");
  return exitOrReport(error);
}

/** A program's own stream needs no `flush` method in 2.7, and only the real output is flushed for it. */
export function flushStandard(stream: Value, name: "stdout" | "stderr"): void {
  if (name === "stdout") endLine();
  if (stream instanceof PyFile) stream.drain();
}

export function reportLostOutput(error: PyException): void {
  writeError(`close failed in file object destructor:\n${formatReport(error.type, error, None)}`);
}
