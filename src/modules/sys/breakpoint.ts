/** What `breakpoint()` does unless `sys.breakpointhook` is replaced. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { isTrue } from "../../runtime/conversions.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { ImportErrorType, RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { fromHostText } from "../../runtime/strings.ts";
import { None, type PyTuple } from "../../runtime/values.ts";
import { environmentVariable } from "../posix/environment.ts";

function debuggerName(): string {
  const ignoresEnvironment =
    findAttribute(interpreter.services.sys.get("flags") ?? None, "ignore_environment") ?? false;
  return fromHostText((!isTrue(ignoresEnvironment) && environmentVariable("PYTHONBREAKPOINT")) || "pdb.set_trace");
}

function findByName(name: string): Value | undefined {
  if (name.startsWith(".")) return undefined;
  const dot = name.lastIndexOf(".");
  const module = attempt(
    () => interpreter.services.importModule(dot < 0 ? "builtins" : name.slice(0, dot)),
    ImportErrorType,
  );
  return module === undefined ? undefined : findAttribute(module, name.slice(dot + 1));
}

export function enterDebugger(args: PyTuple, kwargs: PyDict): Value {
  const name = debuggerName();
  if (name === "0") return None;
  const target = findByName(name);
  if (target !== undefined) return callUnpacked(target, args.items, kwargs);
  interpreter.services.warn(RuntimeWarningType, `Ignoring unimportable $PYTHONBREAKPOINT: "${name}"`);
  return None;
}
