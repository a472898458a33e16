/** Calling the functions that `sys.settrace` and `sys.setprofile` were given. */
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { None, tupleOf } from "../runtime/values.ts";
import { observers } from "../types/frame/observers.ts";
import type { ObservedFrame } from "./frame.ts";

/** What a dialect does before and after it lets an observer see a frame. */
export const eventRules = { around: (_frame: ObservedFrame, call: () => Value): Value => call() };

/** An observer that raises is removed. What an observer runs is not observed. */
function notify(
  role: "tracer" | "profiler",
  observer: Value,
  frame: ObservedFrame,
  event: string,
  detail: Value,
): Value {
  const depth = currentDepth();
  observers.isBusy = true;
  try {
    return eventRules.around(frame, () => callee(observer).call(frame, event, detail));
  } catch (thrown) {
    observers[role] = undefined;
    if (role === "tracer") frame.tracer = undefined;
    throw caught(thrown, depth);
  } finally {
    observers.isBusy = false;
  }
}

export function trace(frame: ObservedFrame, event: string, detail: Value = None): void {
  if (observers.tracer === undefined || observers.isBusy) return;
  const tracer = event === "call" ? observers.tracer : frame.tracer;
  const next = tracer === undefined ? None : notify("tracer", tracer, frame, event, detail);
  if (next !== None) frame.tracer = next;
}

export function profile(frame: ObservedFrame, event: string, detail: Value = None): void {
  if (observers.profiler !== undefined && !observers.isBusy)
    notify("profiler", observers.profiler, frame, event, detail);
}

/** Ends the call of a builtin, if a profiler heard it begin. */
export function profileBuiltinEnd(frame: ObservedFrame, event: "c_return" | "c_exception"): void {
  const builtin = frame.profiledCall;
  frame.profiledCall = undefined;
  if (builtin !== undefined) profile(frame, event, builtin);
}

/** An exception that only passes through a clean-up, or is raised again, has gained no entry and is no news. */
export function traceException(frame: ObservedFrame, error: PyException): void {
  const { traceback } = error;
  profileBuiltinEnd(frame, "c_exception");
  if (observers.tracer === undefined || traceback?.owner !== frame.owner || traceback === frame.lastRaised) return;
  frame.lastRaised = traceback;
  trace(frame, "exception", tupleOf([error.type, error, traceback]));
}
