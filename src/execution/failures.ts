/** What compiled code calls inside a `try`, where an exception can be handed back instead of thrown. */

import { isPlainlyAbsent } from "../runtime/attributes/get.ts";
import { missingAttribute } from "../runtime/attributes/missing.ts";
import { DictType, PyDict } from "../runtime/dict.ts";
import { isExactList } from "../runtime/exact.ts";
import { recordFrames } from "../runtime/exceptions/catching.ts";
import { indexError, keyError, stopIteration } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { fail, handedBack } from "../runtime/exceptions/handing-back.ts";
import { DEPTH, registers } from "../runtime/frames.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { specialNames } from "../runtime/special-names.ts";
import { takeStop } from "../runtime/stops.ts";
import { IntType } from "../runtime/values.ts";
import { Resumable, stopFor } from "../types/generator/resumable.ts";
import { invalidIntLiteral, tryParseInt } from "../types/int/text.ts";
import { loadAttribute } from "./attributes.ts";
import { originalBuiltin } from "./builtins.ts";
import { getItem } from "./sequences.ts";

export { fail };

/** What the handler of the frame at `depth` does first with whatever reached it. */
export function catchAt(thrown: unknown, depth: number): PyException {
  const error = recordFrames(thrown, depth);
  registers[DEPTH] = depth;
  return error;
}

export function takeFailure(depth: number): PyException {
  return catchAt(handedBack(), depth);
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

export function tryLoadAttribute(object: Value, name: string): Value | undefined {
  return isPlainlyAbsent(object, name) ? fail(missingAttribute(object, name)) : loadAttribute(object, name);
}

/** A call of the method `send`, as `loadMethod` gave it. Generators and coroutines have no subclasses to override it. */
export function trySend(method: Value, receiver: Value | undefined, value: Value): Value | undefined {
  if (receiver instanceof Resumable) return receiver.send(value) ?? fail(stopFor(receiver.takeResult()));
  return receiver === undefined ? callee(method).call(value) : callee(method).call(receiver, value);
}
