import { isTrue } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { raising } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { classFor, PyType } from "../../runtime/type.ts";
import { None, PyList, tupleOf } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { drivenIterator } from "../../types/generator/methods.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";
import { currentContext } from "../contextvars/context.ts";
import { action, assignable } from "../members.ts";
import { FutureIterator, FutureIteratorType, FutureType, invalidState, PyFuture } from "./future.ts";
import { callLibrary } from "./library.ts";

function setException(future: PyFuture, given: Value): void {
  if (future.initialised().isDone) throw invalidState("invalid state");
  const error = given instanceof PyType && given.isSubtypeOf(BaseExceptionType) ? given.call() : given;
  if (!(error instanceof PyException)) throw typeError("invalid exception object");
  future.fail(error);
}

function exceptionOf(future: PyFuture): Value {
  if (!future.isDone) throw invalidState("Exception is not set.");
  if (future.state === "CANCELLED") throw raising(future.cancelledError());
  future.isNeglected = false;
  return future.error ?? None;
}

function removeCallback(future: PyFuture, target: Value): number {
  // A comparison can run code that changes the callbacks.
  const removed = new Set([...future.initialised().callbacks].filter((entry) => sameOrEqual(entry.target, target)));
  future.callbacks = future.callbacks.filter((entry) => !removed.has(entry));
  return removed.size;
}

function listCallbacks(future: PyFuture): Value {
  const pairs = future.initialised().callbacks.map(({ target, context }) => tupleOf([target, context]));
  return pairs.length === 0 ? None : new PyList(pairs);
}

const awaiting: Member<PyFuture> = { call: (future) => new FutureIterator(future.initialised()) };

export const futureIteratorMethods = methods(FutureIteratorType, drivenIterator);

export const futureMethods = methods(FutureType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyFuture))() },
  __init__: action("*, loop=None", "Belongs to the given loop, or to the current one.", (future, loop) =>
    future.initialise(loop),
  ),
  __del__: action("", "Reports an exception that was never retrieved.", (future) => future.complain()),
  __repr__: { call: (future) => callLibrary("base_futures", "_future_repr", future.initialised()) },
  __await__: awaiting,
  __iter__: awaiting,
  __class_getitem__: classGetItem,
  __dict__: nativeDict,
  result: { doc: "The result. Raises the exception, if that is what was set.", call: (future) => future.result() },
  exception: { doc: "The exception that was set, or None.", call: exceptionOf },
  set_result: action("result, /", "Makes it done, with a result.", (future, value) => future.succeed(value)),
  set_exception: action("exception, /", "Makes it done, with an exception.", setException),
  cancel: {
    signature: "msg=None",
    doc: "Makes it cancelled, unless it is done. Tells whether it did.",
    call: (future, message) => future.initialised().cancel(message),
  },
  cancelled: { doc: "Whether it was cancelled.", call: (future) => future.state === "CANCELLED" },
  done: { doc: "Whether it has an outcome, or was cancelled.", call: (future) => future.isDone },
  get_loop: { doc: "The event loop that it belongs to.", call: (future) => future.loop },
  add_done_callback: action(
    "fn, /, *, context=None",
    "Has the loop call fn with the future, once that is done.",
    (future, target, context) =>
      future.whenDone({ target, context: context === None ? currentContext().copy() : context }),
  ),
  remove_done_callback: {
    signature: "fn, /",
    doc: "Takes back every call of fn, and tells how many there were.",
    call: removeCallback,
  },
  _make_cancelled_error: { doc: "The exception for its cancellation.", call: (future) => future.cancelledError() },
  _state: { get: (future) => future.initialised().state },
  _loop: { get: (future) => future.givenLoop ?? None },
  _result: { get: (future) => future.initialised().value },
  _exception: { get: (future) => future.initialised().error ?? None },
  _callbacks: { get: listCallbacks },
  _source_traceback: { get: (future) => future.origin },
  _cancel_message: assignable<PyFuture>(
    (future) => future.cancelMessage,
    (future, message) => {
      future.cancelMessage = message;
    },
  ),
  _asyncio_future_blocking: assignable<PyFuture>(
    (future) => future.isAwaited,
    (future, isAwaited) => {
      future.initialised().isAwaited = isTrue(isAwaited);
    },
  ),
  _log_traceback: assignable<PyFuture>(
    (future) => future.initialised().isNeglected,
    (future, isOn) => {
      if (isTrue(isOn)) throw valueError("_log_traceback can only be set to False");
      future.isNeglected = false;
    },
  ),
}));
