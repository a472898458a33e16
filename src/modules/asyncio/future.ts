/** An outcome that is yet to come, and the callbacks that wait for it. */
import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { dictOf } from "../../runtime/dict.ts";
import { caught, currentDepth, raising } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { PyException, type PyTraceback } from "../../runtime/exceptions/exception.ts";
import { StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { DEPTH, registers } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { finalizeLater } from "../../runtime/lifetimes/finalizers.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { frameAt } from "../../types/frame/frame.ts";
import { Driven } from "../../types/generator/driven.ts";
import { callInContext, callLibrary, eventLoop } from "./library.ts";

export interface Callback {
  readonly target: Value;
  readonly context: Value;
}

function libraryError(name: string, ...args: Value[]): PyException {
  const error = callLibrary("exceptions", name, ...args);
  return error instanceof PyException ? error : typeError("invalid exception object");
}

export const invalidState = (message: string): PyException => raising(libraryError("InvalidStateError", message));

export class PyFuture extends PyObject {
  /** Undefined until `__init__` has run. */
  givenLoop: Value | undefined = undefined;
  state: "PENDING" | "CANCELLED" | "FINISHED" = "PENDING";
  value: Value = None;
  error: PyException | undefined = undefined;
  /** The error's traceback as it was set. As in CPython 3.13.0, only the first to raise it gets this. */
  private errorTraceback: PyTraceback | undefined = undefined;
  /** Whether it has an error that nobody has asked for. */
  isNeglected = false;
  callbacks: Callback[] = [];
  cancelMessage: Value = None;
  /** The exception that ended a cancelled task, for the first to ask. */
  protected cancellation: PyException | undefined = undefined;
  /** Set while it travels from an `await` to the task, which tells it from one that was merely yielded. */
  isAwaited = false;
  /** The stack that made it, if the loop is being debugged. */
  origin: Value = None;

  initialise(loop: Value): void {
    this.givenLoop = loop === None ? eventLoop() : loop;
    this.state = "PENDING";
    this.callbacks = [];
    if (isTrue(callMethod(this.loop, "get_debug"))) {
      this.origin = callLibrary("format_helpers", "extract_stack", frameAt(registers[DEPTH]) ?? None);
    }
  }

  get loop(): Value {
    return this.initialised().givenLoop ?? None;
  }

  initialised(): this {
    if (this.givenLoop === undefined) throw runtimeError("Future object is not initialized.");
    return this;
  }

  get isDone(): boolean {
    return this.state !== "PENDING";
  }

  succeed(value: Value): void {
    this.requirePending();
    this.value = value;
    this.settle("FINISHED");
  }

  fail(error: PyException): void {
    this.requirePending();
    this.error = error.type.isSubtypeOf(StopIterationType) ? inPlaceOfStop(error) : error;
    this.errorTraceback = this.error.traceback;
    this.settle("FINISHED");
    this.isNeglected = true;
    // Only a future that has failed has anything to say when it dies, so no other is watched.
    finalizeLater(this, reportDropped);
  }

  cancel(message: Value): boolean {
    this.isNeglected = false;
    if (this.isDone) return false;
    this.cancelMessage = message;
    this.settle("CANCELLED");
    return true;
  }

  cancelledError(): PyException {
    const { cancellation, cancelMessage } = this;
    this.cancellation = undefined;
    return cancellation ?? libraryError("CancelledError", ...(cancelMessage === None ? [] : [cancelMessage]));
  }

  /** What asking for the result would raise. It counts as asking. */
  takeFailure(): PyException | undefined {
    if (this.state === "CANCELLED") return this.cancelledError();
    this.isNeglected = false;
    if (this.error !== undefined) this.error.traceback = this.errorTraceback;
    this.errorTraceback = undefined;
    return this.error;
  }

  result(): Value {
    if (!this.isDone) throw invalidState("Result is not set.");
    const failure = this.takeFailure();
    if (failure !== undefined) throw raising(failure);
    return this.value;
  }

  whenDone(callback: Callback): void {
    if (this.initialised().isDone) this.schedule(callback);
    else this.callbacks.push(callback);
  }

  /** Tells the loop's handler of an error that nobody asked for. */
  complain(): void {
    if (!this.isNeglected || this.error === undefined) return;
    this.isNeglected = false;
    this.tellLoop(`${this.type.name} exception was never retrieved`, { exception: this.error, future: this });
  }

  protected tellLoop(message: string, details: Record<string, Value>): void {
    const origin = this.origin === None ? {} : { source_traceback: this.origin };
    callMethod(this.loop, "call_exception_handler", dictOf(Object.entries({ message, ...details, ...origin })));
  }

  protected settle(state: "CANCELLED" | "FINISHED"): void {
    const { callbacks } = this.initialised();
    this.state = state;
    if (callbacks.length === 0) return;
    this.callbacks = [];
    for (const callback of callbacks) this.schedule(callback);
  }

  private schedule({ target, context }: Callback): void {
    callInContext(this.loop, "call_soon", context, target, this);
  }

  private requirePending(): void {
    if (this.initialised().isDone) throw invalidState("invalid state");
  }
}
export const FutureType = nativeType("Future", PyFuture, {
  module: "_asyncio",
  hasDict: true,
  hasWeakReferences: true,
  doc: "A result or an exception that is yet to come, and that can be awaited.",
});

/** Raised where a future is awaited, a `StopIteration` would pass for its result. */
function inPlaceOfStop(stop: PyException): PyException {
  const error = runtimeError("StopIteration interacts badly with generators and cannot be raised into a Future");
  error.cause = error.context = stop;
  error.suppressContext = true;
  return error;
}

export function reportDropped(future: PyObject): void {
  const depth = currentDepth();
  try {
    if (future instanceof PyFuture) future.complain();
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), future);
  }
}

/** What `await future` runs: it hands the future to the task once, and ends with its result. */
export class FutureIterator extends Driven {
  private outcome: Value = None;

  constructor(private future: PyFuture | undefined) {
    super();
  }

  send(): Value | undefined {
    const { future } = this;
    if (future === undefined) return undefined;
    if (future.isDone) {
      this.outcome = future.result();
      return undefined;
    }
    if (future.isAwaited) throw runtimeError("await wasn't used with future");
    future.isAwaited = true;
    return future;
  }

  throwIn(error: PyException): never {
    this.close();
    throw raising(error);
  }

  close(): Value {
    this.future = undefined;
    return None;
  }

  takeResult(): Value {
    return this.outcome;
  }
}
export const FutureIteratorType = nativeType("FutureIter", FutureIterator, { module: "_asyncio", isFinal: true });
