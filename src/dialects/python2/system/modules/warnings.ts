/** `_warnings`, which judges a warning without the `warnings` module, and defers to that once it is imported. */

import { judge, onceRegistry, settings, warningsAttribute } from "../../../../modules/warnings/settings.ts";
import { getAttribute } from "../../../../runtime/attributes/get.ts";
import { isTrue, repr, str } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { raising } from "../../../../runtime/exceptions/catching.ts";
import { runtimeError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { PyException } from "../../../../runtime/exceptions/exception.ts";
import * as classes from "../../../../runtime/exceptions/hierarchy.ts";
import { callingFunction, DEPTH, registers, sites } from "../../../../runtime/frames.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee, isCallable } from "../../../../runtime/special.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { None, PyList, strValue, tupleOf, typeOf } from "../../../../runtime/values.ts";
import { writeError } from "../../../../tracebacks/display.ts";
import { isInstance, isSubclass } from "../../../../types/type/instance-checks.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { Quoter } from "../tracebacks/sources.ts";

interface Origin {
  readonly filename: string;
  readonly line: number;
  readonly module?: Value;
  readonly registry?: Value;
}

export function defaultFilters(): PyList {
  const { DeprecationWarningType, PendingDeprecationWarningType, ImportWarningType, BytesWarningType } = classes;
  const quiet = [DeprecationWarningType, PendingDeprecationWarningType, ImportWarningType, BytesWarningType];
  return new PyList(quiet.map((category) => tupleOf(["ignore", None, category, None, 0])));
}

function programName(): string {
  const argv = interpreter.services.sys.get("argv");
  return (argv instanceof PyList && strValue(argv.items[0] ?? None)) || "__main__";
}

/** A warning is blamed on the file of a function's module, which need not be that of its code. */
function callerOrigin(levelsUp: number): Origin {
  const owner = callingFunction(levelsUp);
  const globals = owner?.globals ?? interpreter.services.sys;
  const module = strValue(globals.get("__name__") ?? None) ?? "<string>";
  const file = strValue(globals.get("__file__") ?? None)?.replace(/(?<=\.py)[co]$/i, "");
  return {
    filename: file ?? (module === "__main__" ? programName() : module),
    line: owner?.code.spanAt(sites[registers[DEPTH] - levelsUp]).line ?? 1,
    module,
    registry: globals.setDefault("__warningregistry__", new PyDict()),
  };
}

function isFirstTime(registry: PyDict | undefined, key: Value): boolean {
  if (isTrue(registry?.get(key) ?? false)) return false;
  registry?.set(key, true);
  return true;
}

function show(warning: Value, category: Value, text: Value, { filename, line }: Origin): void {
  const hook = warningsAttribute("showwarning");
  if (hook === undefined) {
    const heading = `${filename}:${line}: ${str(getAttribute(category, "__name__"))}: ${str(text)}\n`;
    writeError(heading + new Quoter().quote(filename, line, "  "));
  } else if (isCallable(hook)) callee(hook).call(warning, category, filename, line);
  else throw typeError("warnings.showwarning() must be set to a function or method");
}

function issue(message: Value, given: Value, origin: Origin): Value {
  const { filename, line, registry: notes = None, module = filename.replace(/\.py$/, "") || "<unknown>" } = origin;
  const registry = notes instanceof PyDict ? notes : undefined;
  if (registry === undefined && notes !== None) throw typeError("'registry' must be a dict");
  const isReadyMade = isInstance(message, classes.WarningType);
  const text = isReadyMade ? str(message) : message;
  const category = isReadyMade ? typeOf(message) : given;
  const warning = isReadyMade ? message : callee(category).call(message);
  const key = tupleOf([text, category, line]);
  if (isTrue(registry?.get(key) ?? false)) return None;
  const { action, filter } = judge(category, text, module, line);
  if (action === "error") throw warning instanceof PyException ? raising(warning) : typeError("not a warning");
  if (action !== "always") registry?.set(key, true);
  if (action === "ignore") return None;
  if (!["always", "default", "module", "once"].includes(action)) {
    throw runtimeError(`Unrecognized action (${action}) in warnings.filters:\n ${repr(filter)}`);
  }
  if (action === "once" && !isFirstTime(registry ?? onceRegistry(), tupleOf([text, category]))) return None;
  if (action === "module" && !isFirstTime(registry, tupleOf([text, category, 0]))) return None;
  show(warning, category, text, origin);
  return None;
}

/** `Services.warn`. */
export function warn(category: PyType, message: string, place?: Origin): void {
  issue(message, category, place ?? callerOrigin(0));
}

export const warningsModule: NativeModule = {
  name: "_warnings",
  doc: "The core of the warnings module.",
  functions: functions({
    warn: {
      signature: "message, category=?, stacklevel=1",
      doc: "Issues a warning, which the filters may show, ignore or raise.",
      call(message, given: Value = classes.UserWarningType, level: Value = 1) {
        const category = isInstance(message, classes.WarningType) ? typeOf(message) : given;
        if (!isSubclass(category, classes.WarningType)) throw valueError("category is not a subclass of Warning");
        return issue(message, category, callerOrigin(Math.max(sizeArgument(level) - 1, 0)));
      },
    },
    warn_explicit: {
      signature: "message, category, filename, lineno, module=?, registry=None, module_globals=None",
      doc: "Issues a warning that is blamed on a given place.",
      call: (message, category, filename, line, module: Value | undefined, registry) =>
        issue(message, category, { filename: str(filename), line: sizeArgument(line), module, registry }),
    },
  }),
  values: () => ({
    filters: settings.filters,
    once_registry: settings.onceRegistry,
    default_action: settings.defaultAction,
  }),
};
