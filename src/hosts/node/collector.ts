/** Has V8 collect garbage at once, and clear the weak references to it. */
import { createContext, runInNewContext, Script } from "node:vm";

function makeCollector(): () => void {
  const v8: typeof import("node:v8") = require("node:v8");
  // A code cache holds only under the flags that it was made with, so the flag is put back.
  v8.setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  v8.setFlagsFromString("--no-expose-gc");
  // V8 keeps the target of a WeakRef until microtasks have run. In this context they run after any script.
  const context = createContext({}, { microtaskMode: "afterEvaluate" });
  const nothing = new Script("");
  return () => {
    nothing.runInContext(context);
    collect();
  };
}

let collector: (() => void) | undefined;

export function collectGarbage(): void {
  collector ??= makeCollector();
  collector();
}
