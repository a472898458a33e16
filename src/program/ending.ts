/** How a program ends: what an uncaught exception prints, the last flush, and the exit status. */

import { runExitFunctions } from "../modules/atexit.ts";
import { flushOpenFiles } from "../modules/io/standard-streams.ts";
import { reportIgnored } from "../modules/sys/hooks.ts";
import { callMethod, findAttribute } from "../runtime/attributes/get.ts";
import { fitsInWord, isTrue } from "../runtime/conversions.ts";
import { caught } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { KeyboardInterruptType, SystemExitType } from "../runtime/exceptions/hierarchy.ts";
import { thread } from "../runtime/frames.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { finalizeAll } from "../runtime/lifetimes/finalizers.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { hasType, intValue, None } from "../runtime/values.ts";
import { displayException, writeError } from "../tracebacks/display.ts";
import { safeText } from "../tracebacks/summary.ts";
import { findErrorNumber } from "../types/exception/error-numbers.ts";
import { adviseOn } from "./advice.ts";
import { INTERRUPTED } from "./invocation.ts";

/** The status of a program whose output could not all be written. */
const OUTPUT_LOST = 120;

/** Where dialects end differently. */
export const endingRules = {
  keepsLastExc: true,
  flush: (stream: Value, _name: "stdout" | "stderr"): unknown => callMethod(stream, "flush"),
  /** May give a new exit status. */
  runExitFunctions: (): number | undefined => void runExitFunctions(),
  reportLostOutput: (error: PyException) => reportIgnored(error, None, "Exception ignored on flushing sys.stdout"),
  interruptedStatus: INTERRUPTED,
};

/** Runs an action outside all frames, and gives what it raised. */
export function failureOf(action: () => void): PyException | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    const error = caught(thrown, 0);
    thread.handled = undefined;
    return error;
  }
}

/** When the reader of the output has left, as `head` does, there is nothing to report. */
function isClosedPipe(error: PyException): boolean {
  return (
    error.fields?.errno === findErrorNumber("EPIPE")?.number && interpreter.services.host.isOutputClosed?.() === true
  );
}

export function flush(name: "stdout" | "stderr"): PyException | undefined {
  const stream = interpreter.services.sys.get(name) ?? None;
  return failureOf(() => {
    if (stream === None || isTrue(findAttribute(stream, "closed") ?? false)) return;
    endingRules.flush(stream, name);
  });
}

function requestedStatus(exit: PyException): number {
  const code = exit.fields?.code ?? None;
  const status = code === None ? 0 : intValue(code);
  if (status !== undefined) return fitsInWord(status) ? Number(BigInt.asUintN(8, BigInt(status))) : 255;
  writeError(`${safeText(code, "exit code")}\n`);
  return 1;
}

/** Gives the hook's own exception, if it raises one. */
function callExceptHook(error: PyException): PyException | undefined {
  const { sys } = interpreter.services;
  const traceback = error.traceback ?? None;
  if (endingRules.keepsLastExc) sys.set("last_exc", error);
  const last = { last_type: error.type, last_value: error, last_traceback: traceback };
  for (const [name, value] of Object.entries(last)) sys.set(name, value);
  const hook = sys.get("excepthook");
  if (hook !== undefined) return failureOf(() => callee(hook).call(error.type, error, traceback));
  writeError("sys.excepthook is missing\n");
  displayException(error);
  return undefined;
}

/** Reports the exception that ended the program, and gives the status for it. */
export function reportUncaught(error: PyException): number {
  return exitOrReport(error) ?? (error.type === KeyboardInterruptType ? endingRules.interruptedStatus : 1);
}

/** Gives a status if the exception asks to exit, and otherwise reports it. */
export function exitOrReport(error: PyException): number | undefined {
  if (!hasType(error, SystemExitType)) return report(error);
  flush("stdout");
  return requestedStatus(error);
}

/** Shows an exception through `sys.excepthook`. Gives a status if the hook asks to exit. */
export function report(error: PyException): number | undefined {
  // What was printed belongs before the report. If it cannot be written, `finish` finds that out again.
  flush("stdout");
  const second = isClosedPipe(error) ? undefined : callExceptHook(error);
  if (second !== undefined) {
    if (hasType(second, SystemExitType)) return requestedStatus(second);
    writeError("Error in sys.excepthook:\n");
    displayException(second);
    writeError("\nOriginal exception was:\n");
    displayException(error);
  }
  adviseOn(error);
  return undefined;
}

/** Runs the exit functions and writes out every buffer. Gives the final status. */
export function finish(programStatus: number): number {
  const status = endingRules.runExitFunctions() ?? programStatus;
  failureOf(finalizeAll);
  const lost = flush("stdout");
  if (lost !== undefined && !isClosedPipe(lost)) endingRules.reportLostOutput(lost);
  const isComplete = (flush("stderr") ?? lost) === undefined;
  failureOf(flushOpenFiles);
  return isComplete || status === INTERRUPTED ? status : OUTPUT_LOST;
}
