/**
 * Raising without a JavaScript `throw`, which costs as much as several of CPython's raises. A caller that is ready for
 * it accepts undefined in place of a result, and then collects the exception from here.
 */
import type { PyException } from "./exception.ts";

const failure: { error: PyException | undefined } = { error: undefined };

export function fail(error: PyException): undefined {
  failure.error = error;
  return undefined;
}

export function handedBack(): PyException | undefined {
  const { error } = failure;
  failure.error = undefined;
  return error;
}
