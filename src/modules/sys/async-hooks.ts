import { functions } from "../../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { isCallable } from "../../runtime/special.ts";
import { None, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { asyncHooks } from "../../types/generator/hooks.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";

const HooksType = structSequence("asyncgen_hooks", "builtins", ["firstiter", "finalizer"]);

function checkedHook(name: string, hook: Value): Value {
  if (hook !== None && !isCallable(hook)) throw typeError(`callable ${name} expected, got ${typeName(hook)}`);
  return hook;
}

export const asyncHookFunctions = functions({
  get_asyncgen_hooks: {
    signature: "",
    doc: "What set_asyncgen_hooks has set.",
    call: () => HooksType.make([asyncHooks.firstIteration, asyncHooks.finalizer]),
  },
  set_asyncgen_hooks: {
    signature: "firstiter=?, finalizer=?",
    doc: "Sets what is called when an asynchronous generator is first used, and when an unfinished one is freed.",
    call(firstIteration?: Value, finalizer?: Value) {
      Object.assign(asyncHooks, {
        finalizer: checkedHook("finalizer", finalizer ?? asyncHooks.finalizer),
        firstIteration: checkedHook("firstiter", firstIteration ?? asyncHooks.firstIteration),
      });
      return None;
    },
  },
  get_coroutine_origin_tracking_depth: {
    signature: "",
    doc: "How many frames a new coroutine notes in cr_origin.",
    call: () => asyncHooks.originDepth,
  },
  set_coroutine_origin_tracking_depth: {
    signature: "depth",
    doc: "Sets how many frames a new coroutine notes in cr_origin.",
    call(given) {
      const depth = toCInt(given);
      if (depth < 0) throw valueError("depth must be >= 0");
      asyncHooks.originDepth = depth;
      return None;
    },
  },
});
