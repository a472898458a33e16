/** Closing a generator when its last reference goes. For one that only a `for` loop holds, that is as the loop is left. */
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyMethod } from "../../runtime/special.ts";
import { PyCoroutine, PyGenerator } from "./generator.ts";
import { CREATED, type Resumable } from "./resumable.ts";

/** The result of a call, if it is a generator which that very call made. */
export function ownedGenerator(callable: Value, result: Value): PyGenerator | undefined {
  if (!(result instanceof PyGenerator)) return undefined;
  return (result.owner.original ?? result.owner) === (callable instanceof PyMethod ? callable.target : callable)
    ? result
    : undefined;
}

export function releaseGenerator(generator: Resumable | undefined): void {
  if (generator === undefined) return;
  const depth = currentDepth();
  try {
    if (generator instanceof PyCoroutine && generator.state === CREATED) {
      interpreter.services.warn(RuntimeWarningType, `coroutine '${generator.owner.qualifiedName}' was never awaited`);
    }
    generator.close();
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), generator);
  }
}

export function finalizeResumable(dropped: PyObject): void {
  if (dropped instanceof PyGenerator || dropped instanceof PyCoroutine) releaseGenerator(dropped);
}
