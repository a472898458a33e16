/** Starting on an iterable argument, with the complaint that each of 2.7's functions has of its own. */

import { attempt } from "../../../runtime/exceptions/catching.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { iterate } from "../../../runtime/iteration.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";

export function iterateArgument(value: Value, complaint: string): PyObject {
  const iterator = attempt(() => iterate(value), TypeErrorType);
  if (iterator === undefined) throw typeError(complaint);
  return iterator;
}

export function iterateArguments(caller: string, iterables: readonly Value[]): PyObject[] {
  return iterables.map((iterable, index) =>
    iterateArgument(iterable, `${caller} argument #${index + 1} must support iteration`),
  );
}
