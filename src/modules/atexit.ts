import { callUnpacked } from "../runtime/calls/forward.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import type { PyDict } from "../runtime/dict.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";
import { sameOrEqual } from "../runtime/operators/compare.ts";
import { isCallable } from "../runtime/special.ts";
import { None, type PyTuple } from "../runtime/values.ts";
import { safeText } from "../tracebacks/summary.ts";

interface Callback {
  readonly target: Value;
  readonly args: readonly Value[];
  readonly kwargs: PyDict;
}

const callbacks = new Set<Callback>();

/** Calls the registered functions, newest first. Those that they register are not called. */
export function runExitFunctions(): void {
  const depth = currentDepth();
  for (const callback of [...callbacks].reverse()) {
    try {
      if (callbacks.has(callback)) callUnpacked(callback.target, callback.args, callback.kwargs);
    } catch (thrown) {
      const error = caught(thrown, depth);
      const heading = `Exception ignored in atexit callback ${safeText(callback.target, "object", "repr")}`;
      interpreter.services.reportIgnored(error, None, heading);
    }
  }
  callbacks.clear();
}

export const atexitModule: NativeModule = {
  name: "atexit",
  doc: "Functions to call when the program ends.",
  functions: functions({
    register: {
      signature: "func, /, *args, **kwargs",
      doc: "Has func(*args, **kwargs) called at exit. Returns func, so that it can decorate.",
      arityError: () => "register() takes at least 1 argument (0 given)",
      call(target, args: PyTuple, kwargs: PyDict) {
        if (!isCallable(target)) throw typeError("the first argument must be callable");
        callbacks.add({ target, args: args.items, kwargs });
        return target;
      },
    },
    unregister: {
      signature: "func, /",
      doc: "Cancels every call of func that was registered.",
      call(target) {
        for (const callback of callbacks) if (sameOrEqual(callback.target, target)) callbacks.delete(callback);
        return None;
      },
    },
    _clear: {
      signature: "",
      doc: "Cancels every registered call.",
      call() {
        callbacks.clear();
        return None;
      },
    },
    _ncallbacks: { signature: "", doc: "How many calls are registered.", call: () => callbacks.size },
    _run_exitfuncs: {
      signature: "",
      doc: "Makes the registered calls now.",
      call() {
        runExitFunctions();
        return None;
      },
    },
  }),
};
