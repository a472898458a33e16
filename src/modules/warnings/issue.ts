/** Deciding what becomes of a warning, and showing it. */

import { isImportlibFile } from "../../imports/handover.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, repr, str } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { raising } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { WarningType } from "../../runtime/exceptions/hierarchy.ts";
import { DEPTH, functions, registers, sites } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import type { PyType } from "../../runtime/type.ts";
import { None, strValue, tupleOf, typeOf } from "../../runtime/values.ts";
import { writeError } from "../../tracebacks/display.ts";
import { sourceLines } from "../../tracebacks/sources.ts";
import { isInstance } from "../../types/type/instance-checks.ts";
import { judge, onceRegistry, settings, warningsAttribute } from "./settings.ts";

/** What a warning is blamed on. */
export interface Origin {
  readonly filename: string;
  readonly line: number;
  /** The name that filters match. The default comes from the filename. */
  readonly module?: Value;
  /** Where the warnings that were already shown are noted: `__warningregistry__`. */
  readonly registry?: PyDict;
}

const ACTIONS = new Set(["always", "all", "default", "module", "once"]);

/** The origin `levelsUp` callers above the running function, not counting those in importlib or in files that `isSkipped`. */
export function callerOrigin(levelsUp: number, isSkipped?: (filename: string) => boolean): Origin {
  let depth = registers[DEPTH];
  const filename = (): string => functions[depth]?.code.filename ?? "";
  const seesImportlib = isImportlibFile(filename());
  for (let level = 0; level < levelsUp && depth > 0; level++) {
    do depth--;
    while (depth > 0 && !seesImportlib && (isImportlibFile(filename()) || isSkipped?.(filename())));
  }
  const owner = functions[depth];
  const globals = owner?.globals ?? interpreter.services.sys;
  const name = globals.get("__name__");
  return {
    filename: owner?.code.filename ?? "<sys>",
    line: owner?.code.spanAt(sites[depth]).line ?? 0,
    module: name !== undefined && (name === None || strValue(name) !== undefined) ? name : "<string>",
    registry: checkedRegistry(globals.setDefault("__warningregistry__", new PyDict())),
  };
}

export function checkedRegistry(registry: Value): PyDict | undefined {
  if (registry instanceof PyDict) return registry;
  if (registry !== None) throw typeError("'registry' must be a dict or None");
  return undefined;
}

function isNoted(registry: PyDict, key: Value): boolean {
  if (registry.get("version") !== settings.version) {
    registry.clear();
    registry.set("version", settings.version);
  }
  return isTrue(registry.get(key) ?? false);
}

function isFirstTime(registry: PyDict | undefined, key: Value): boolean {
  if (registry !== undefined && isNoted(registry, key)) return false;
  registry?.set(key, true);
  return true;
}

function show(warning: Value, category: Value, text: Value, { filename, line }: Origin, source: Value): void {
  const hook = warningsAttribute("_showwarnmsg");
  if (hook === undefined) {
    const quoted = filename.startsWith("<") ? undefined : sourceLines(filename)[line - 1]?.trimStart();
    const heading = `${filename}:${line}: ${str(getAttribute(category, "__name__"))}: ${str(text)}\n`;
    writeError(quoted === undefined ? heading : `${heading}  ${quoted}\n`);
    return;
  }
  if (!isCallable(hook)) throw typeError("warnings._showwarnmsg() must be set to a callable");
  const messageClass = warningsAttribute("WarningMessage");
  if (messageClass === undefined) throw runtimeError("unable to get warnings.WarningMessage");
  callee(hook).call(callee(messageClass).call(warning, category, filename, line, None, None, source));
}

export function issueWarning(message: Value, given: Value, origin: Origin, source: Value = None): void {
  const { filename, line, registry, module = filename.replace(/\.py$/, "") || "<unknown>" } = origin;
  if (module === None) return;
  const isReadyMade = isInstance(message, WarningType);
  const text = isReadyMade ? str(message) : message;
  const category = isReadyMade ? typeOf(message) : given;
  const warning = isReadyMade ? message : callee(category).call(message);
  const key = tupleOf([text, category, line]);
  if (registry !== undefined && isNoted(registry, key)) return;
  const { action, filter } = judge(category, text, module, line);
  if (action === "ignore") return;
  if (action === "error") {
    throw warning instanceof PyException ? raising(warning) : typeError("exceptions must derive from BaseException");
  }
  if (!ACTIONS.has(action)) {
    throw runtimeError(`Unrecognized action (${repr(action)}) in warnings.filters:\n ${repr(filter)}`);
  }
  if (action !== "always" && action !== "all") registry?.set(key, true);
  if (action === "once" && !isFirstTime(registry ?? onceRegistry(), tupleOf([text, category]))) return;
  if (action === "module" && !isFirstTime(registry, tupleOf([text, category, 0]))) return;
  show(warning, category, text, origin, source);
}

/** `Services.warn`. */
export function warn(category: PyType, message: string, place?: Origin): void {
  issueWarning(message, category, place ?? callerOrigin(0));
}
