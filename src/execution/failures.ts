/**
 * Raising without a JavaScript `throw`, which costs as much as five of CPython's raises. Where compiled code is
 * inside a `try`, it accepts undefined in place of a result and then collects the exception from here.
 */

import { DictType, PyDict } from "../runtime/dict.ts";
import { isExactList } from "../runtime/exact.ts";
import { recordFrames } from "../runtime/exceptions/catching.ts";
import { indexError, keyError, stopIteration } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { DEPTH, registers } from "../runtime/frames.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { specialNames } from "../runtime/special-names.ts";
import { takeStop } from "../runtime/stops.ts";
import { IntType } from "../runtime/values.ts";
import { invalidIntLiteral, tryParseInt } from "../types/int/text.ts";
import { originalBuiltin } from "./builtins.ts";
import { getItem } from "./sequences.ts";

const failure: { error: PyException | undefined } = { error: undefined };

export function fail(error: PyException): undefined {
  failure.error = error;
  return undefined;
}

/** What the handler of the frame at `depth` does first with whatever reached it. */
export function catchAt(thrown: unknown, depth: number): PyException {
  const error = recordFrames(thrown, depth);
  registers[DEPTH] = depth;
  return error;
}

export function takeFailure(depth: number): PyException {
  const { error } = failure;
  failure.error = undefined;
  return catchAt(error, depth);
}

export function tryGetItem(container: Value, key: Value): Value | undefined {
  if (container instanceof PyDict && container.type === DictType) return container.get(key) ?? fail(keyError(key));
  if (isExactList(container) && typeof key === "number")
    return container.items.at(key) ?? fail(indexError("list index out of range"));
  return getItem(container, key);
}

export function tryCall(callable: Value, argument: Value): Value | undefined {
  if (callable === IntType && typeof argument === "string")
    return tryParseInt(argument, 10) ?? fail(invalidIntLiteral(argument, 10));
  if (
    typeof argument === "object" &&
    callable === originalBuiltin("next") &&
    !argument.type.isHeap &&
    argument.type.lookup(specialNames.next) !== undefined
  ) {
    return argument.next() ?? fail(takeStop(argument) ?? stopIteration());
  }
  return callee(callable).call(argument);
}
