/** The functions of `sys` that a program may replace to change what the interpreter shows. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { repr, str } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { PyException, PyTraceback } from "../../runtime/exceptions/exception.ts";
import { callingFunction, sites } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, type PyTuple, typeName } from "../../runtime/values.ts";
import { displayException, displayIgnored, writeError } from "../../tracebacks/display.ts";
import { safeText } from "../../tracebacks/summary.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";

const IGNORED_FIELDS = ["exc_type", "exc_value", "exc_traceback", "err_msg", "object"];
const UnraisableHookArgs = structSequence("UnraisableHookArgs", "builtins", IGNORED_FIELDS);

function showIgnored(error: PyException, object: Value, heading: Value): void {
  const subject = object === None ? "" : ` ${safeText(object, "object", "repr")}`;
  displayIgnored(`${heading === None ? "Exception ignored in" : str(heading)}:${subject}`, error);
}

/** `Services.reportIgnored`. */
export function reportIgnored(error: PyException, object: Value, heading: Value = None): void {
  const hook = interpreter.services.sys.get("unraisablehook") ?? None;
  const depth = currentDepth();
  const running = callingFunction();
  if (running !== undefined) error.traceback ??= new PyTraceback(running, sites[depth], undefined);
  try {
    if (hook === None) showIgnored(error, object, heading);
    else callee(hook).call(UnraisableHookArgs.make([error.type, error, error.traceback ?? None, heading, object]));
  } catch (thrown) {
    showIgnored(caught(thrown, depth), hook, "Exception ignored in sys.unraisablehook");
  }
}

export const hookFunctions = functions({
  breakpointhook: {
    signature: "*args, **kwargs",
    doc: "Calls the function that PYTHONBREAKPOINT names, by default pdb.set_trace. The name 0 stands for nothing.",
    call: (args: PyTuple, kwargs: PyDict) => loadNow(import("./breakpoint.ts")).enterDebugger(args, kwargs),
  },
  displayhook: {
    signature: "object, /",
    doc: "Prints the repr of anything but None, and keeps it as builtins._.",
    call(value) {
      if (value === None) return None;
      const { builtins, sys } = interpreter.services;
      builtins.set("_", None);
      const stream = sys.get("stdout") ?? None;
      if (stream === None) throw runtimeError("lost sys.stdout");
      callMethod(stream, "write", repr(value));
      callMethod(stream, "write", "\n");
      builtins.set("_", value);
      return None;
    },
  },
  excepthook: {
    signature: "exctype, value, traceback, /",
    doc: "Prints an exception and its traceback on sys.stderr.",
    call(_type, error, traceback) {
      if (error instanceof PyException) {
        if (traceback instanceof PyTraceback) error.traceback ??= traceback;
        displayException(error);
      } else if (error === None) writeError("NoneType: None\n");
      else writeError(`TypeError: print_exception(): Exception expected for value, ${typeName(error)} found\n`);
      return None;
    },
  },
  unraisablehook: {
    signature: "unraisable, /",
    doc: "Prints an exception that nothing could catch on sys.stderr.",
    call(details) {
      const [, error, , heading, object] = UnraisableHookArgs.unwrap(details)?.items ?? [];
      if (!(error instanceof PyException))
        throw typeError("sys.unraisablehook argument type must be UnraisableHookArgs");
      showIgnored(error, object, heading);
      return None;
    },
  },
});
