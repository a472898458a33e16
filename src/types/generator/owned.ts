/** Closing a generator when its last reference goes. For one that only a `for` loop holds, that is as the loop is left. */

import { findAttribute } from "../../runtime/attributes/get.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee, PyMethod } from "../../runtime/special.ts";
import { None } from "../../runtime/values.ts";
import { PyAsyncGenerator, PyCoroutine } from "./generator.ts";
import { CREATED, FINISHED, Resumable } from "./resumable.ts";

/** The result of a call, if it is a generator or a coroutine which that very call made. */
export function ownedGenerator(callable: Value, result: Value): Resumable | undefined {
  if (!(result instanceof Resumable)) return undefined;
  return (result.owner.original ?? result.owner) === (callable instanceof PyMethod ? callable.target : callable)
    ? result
    : undefined;
}

/** The library's `warnings` can also say where the coroutine was made. It is asked only if it is loaded, or needed. */
function warnNeverAwaited(coroutine: PyCoroutine): void {
  const depth = currentDepth();
  try {
    const library =
      coroutine.origin === None ? loadedModules.get("warnings") : interpreter.services.importModule("warnings");
    const warn = library === undefined ? undefined : findAttribute(library, "_warn_unawaited_coroutine");
    if (warn !== undefined) {
      callee(warn).call(coroutine);
      return;
    }
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (error.type.isSubtypeOf(RuntimeWarningType)) throw error;
    interpreter.services.reportIgnored(error, coroutine);
  }
  interpreter.services.warn(RuntimeWarningType, `coroutine '${coroutine.owner.qualifiedName}' was never awaited`);
}

/** An asynchronous generator may have to await as it closes, so its event loop is asked to close it. */
function closingHookOf({ finalizer = None, state, isClosed }: PyAsyncGenerator): Value {
  return state === FINISHED || isClosed ? None : finalizer;
}

export function releaseGenerator(generator: Resumable | undefined): void {
  if (generator === undefined) return;
  const depth = currentDepth();
  try {
    if (generator instanceof PyCoroutine && generator.state === CREATED) warnNeverAwaited(generator);
    const hook = generator instanceof PyAsyncGenerator ? closingHookOf(generator) : None;
    if (hook === None) generator.close();
    else callee(hook).call(generator);
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), generator);
  }
}

export function finalizeResumable(dropped: PyObject): void {
  if (dropped instanceof Resumable) releaseGenerator(dropped);
}
