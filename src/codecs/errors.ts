/** The exceptions that codecs raise, and hand to error handlers. */
import { newError, withFields } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Value } from "../runtime/object.ts";
import type { PyType } from "../runtime/type.ts";

/** What a codec cannot convert: a range of code points or of bytes, and why. */
export interface Fault {
  readonly start: number;
  readonly end: number;
  readonly reason: string;
}

export function unicodeError(type: PyType, encoding: string, object: Value, fault: Fault): PyException {
  const { start, end, reason } = fault;
  return withFields(newError(type, encoding, object, start, end, reason), { encoding, object, start, end, reason });
}

/** One conversion reuses one exception for all its faults, so `args` goes on describing the first. */
export function moveError(error: PyException, { start, end, reason }: Fault): PyException {
  return withFields(error, { ...error.fields, start, end, reason });
}
