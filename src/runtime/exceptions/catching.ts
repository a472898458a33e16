/** Catching exceptions. Native code that swallows or inspects one must go through here, or frames are left behind. */
import { DEPTH, functions, registers, sites, thread } from "../frames.ts";
import { interpreter } from "../interpreter.ts";
import type { PyType } from "../type.ts";
import { memoryError, recursionError, systemError } from "./errors.ts";
import { NOT_RECORDED, PyException, PyTraceback } from "./exception.ts";

const OUT_OF_MEMORY = /Invalid (string|array|typed array) length|Maximum BigInt size|allocation failed|maximum size/i;

function fromJavaScript(thrown: unknown): PyException {
  interpreter.services.host.willReportFault?.();
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (/call stack size|too much recursion/i.test(message)) return recursionError("maximum recursion depth exceeded");
  if (OUT_OF_MEMORY.test(message)) return memoryError();
  return systemError(`internal error in Amphis: ${message}`);
}

/** Adds the abandoned frames, down to `outermost`, to the traceback of what was thrown. */
export function recordFrames(thrown: unknown, outermost: number): PyException {
  const error = thrown instanceof PyException ? thrown : fromJavaScript(thrown);
  for (let depth = Math.min(registers[DEPTH], error.recordedDepth - 1); depth >= outermost; depth--) {
    const owner = functions[depth];
    if (owner !== undefined) error.traceback = new PyTraceback(owner, sites[depth], error.traceback);
  }
  error.recordedDepth = Math.min(error.recordedDepth, outermost);
  return error;
}

/** The depth to hand to `caught`. Read it before the `try`. */
export function currentDepth(): number {
  return registers[DEPTH];
}

/** What a native `catch` block calls first. The result may be thrown again as it is. */
export function caught(thrown: unknown, depth: number): PyException {
  const error = recordFrames(thrown, depth + 1);
  registers[DEPTH] = depth;
  return error;
}

/** Runs an action, and gives undefined if it raises an exception of the given class. */
export function attempt<Result>(action: () => Result, expected: PyType): Result | undefined {
  const depth = registers[DEPTH];
  try {
    return action();
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (error.type.isSubtypeOf(expected)) return undefined;
    throw error;
  }
}

/** Prepares an existing exception to be thrown as `raise error` throws it. */
export function raising(error: PyException): PyException {
  error.recordedDepth = NOT_RECORDED;
  if (thread.handled !== undefined) chainTo(error, thread.handled);
  return error;
}

/** Whether an exception remembers the one that was being handled when it was raised. */
export const chaining = { isOn: true };

/** Makes the exception being handled the context of a new one. */
export function chainTo(error: PyException, handled: PyException): void {
  if (handled === error || !chaining.isOn) return;
  unlinkFromContexts(error, handled);
  error.context = handled;
}

/** A chain of contexts must not gain a cycle. It may have one already, made by assignment. */
function unlinkFromContexts(error: PyException, start: PyException): void {
  let trailing: PyException | undefined = start;
  let steps = 0;
  for (let link = start; link.context !== undefined; ) {
    if (link.context === error) {
      link.context = undefined;
      return;
    }
    link = link.context;
    if (link === trailing) return;
    if (++steps % 2 === 0) trailing = trailing?.context;
  }
}
