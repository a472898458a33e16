/**
 * The `StopIteration` behind an iterator's end. `next` gives only undefined, but in CPython the exception, with its
 * value, passes unchanged through `map`, `zip` and their kin, up to a `yield from` or a call of `__next__`.
 */
import type { PyException } from "./exceptions/exception.ts";
import type { PyObject } from "./object.ts";

/** Only the latest end matters, since whoever wants it asks straight after the step. */
const latest: { iterator: PyObject | undefined; stop: PyException | undefined } = {
  iterator: undefined,
  stop: undefined,
};

/** Ends an iterator, with an exception or without one. */
export function endWith(iterator: PyObject, stop: PyException | undefined): undefined {
  latest.iterator = stop === undefined ? undefined : iterator;
  latest.stop = stop;
  return undefined;
}

/** Ends an iterator in the way that its source has just ended. */
export function endLike(iterator: PyObject, source: PyObject): undefined {
  return endWith(iterator, takeStop(source));
}

/** The exception that an iterator has just ended with, if there was one. */
export function takeStop(iterator: PyObject): PyException | undefined {
  if (latest.iterator !== iterator) return undefined;
  latest.iterator = undefined;
  return latest.stop;
}
