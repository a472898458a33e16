/** The functions of `sys` through which a program watches itself run. */

import { compiling } from "../../compiler/compile.ts";
import { observation } from "../../execution/interest.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { NO_KEYWORDS } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { observers } from "../../types/frame/observers.ts";
import { wrongArgument } from "../../types/object/arguments.ts";

function setter(role: "tracer" | "profiler", doc: string): FunctionDefinition {
  return {
    signature: "function, /",
    doc,
    call(observer) {
      if (observer !== None) {
        observation.start();
        if (compiling.hasUnobservedFunctions) {
          const message = "functions that were first called before any source mentioned tracing cannot be traced";
          interpreter.services.warn(RuntimeWarningType, message);
        }
      }
      observers[role] = observer === None ? undefined : observer;
      return None;
    },
  };
}

export const observingFunctions = functions({
  settrace: setter("tracer", "Sets the function that hears of each call, and may ask to hear of its lines."),
  setprofile: setter("profiler", "Sets the function that hears of each call and return."),
  gettrace: { signature: "", doc: "What settrace was given.", call: () => observers.tracer ?? None },
  getprofile: { signature: "", doc: "What setprofile was given.", call: () => observers.profiler ?? None },
  call_tracing: {
    signature: "func, args, /",
    doc: "Calls a function with tracing on, from inside a tracer.",
    call(target, args) {
      if (!(args instanceof PyTuple)) throw wrongArgument("call_tracing() argument 2", "tuple", args);
      const { isBusy } = observers;
      observers.isBusy = false;
      try {
        return callee(target).callWith([...args.items], NO_KEYWORDS);
      } finally {
        observers.isBusy = isBusy;
      }
    },
  },
});
