/** Turning what the host answers into values and exceptions. */

import { type Host, isFailure, type Outcome } from "../../hosts/host.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { OSErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { osError } from "../../types/exception/os-error.ts";

/** What a stream raises: the class for a plain complaint, and the exception for a failed call of the host. */
export const streamErrors: { type: PyType; make: typeof osError } = { type: OSErrorType, make: osError };

export function streamError(errnoName: string, filename?: Value, filename2?: Value): PyException {
  return streamErrors.make(errnoName, filename, filename2);
}

/** What stands in for the host once a program has asked for more than hosts offer: see `posix/interpose.ts`. */
export const interposed: { host: Host | undefined } = { host: undefined };

export function host(): Host {
  return interposed.host ?? interpreter.services.host;
}

/** The result of a call that worked. Otherwise raises the `OSError`, which names up to two files. */
export function succeeded<Result>(outcome: Outcome<Result>, filename?: Value, filename2?: Value): Result {
  if (isFailure(outcome)) throw streamError(outcome.failure, filename, filename2);
  return outcome;
}

export function failedWith(outcome: unknown, name: string): boolean {
  return isFailure(outcome) && outcome.failure === name;
}

/** Repeats a call that may wait, for as long as it is interrupted by something other than the user. */
export function patiently<Result>(call: () => Outcome<Result>): Outcome<Result> {
  for (;;) {
    const outcome = call();
    if (!failedWith(outcome, "EINTR")) return outcome;
    pollInterrupt();
  }
}

/** `succeeded`, for a function that gives None. */
export function done(outcome: Outcome, filename?: Value, filename2?: Value): Value {
  succeeded(outcome, filename, filename2);
  return None;
}
