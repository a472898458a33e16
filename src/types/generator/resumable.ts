import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import type { PyFunction } from "../../runtime/calls/function.ts";
import { caught, chainTo, currentDepth, raising } from "../../runtime/exceptions/catching.ts";
import {
  newError,
  recursionError,
  runtimeError,
  stopIteration,
  typeError,
  valueError,
} from "../../runtime/exceptions/errors.ts";
import { NOT_RECORDED, PyException } from "../../runtime/exceptions/exception.ts";
import { GeneratorExitType, StopAsyncIterationType, StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { DEPTH, depthLimit, functions, LIMIT, registers, sites, thread } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee, callSpecial } from "../../runtime/special.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { takeStop } from "../../runtime/stops.ts";
import { None } from "../../runtime/values.ts";

import { Driven } from "./driven.ts";

export const CREATED = 0;
export const SUSPENDED = 1;
export const RUNNING = 2;
export const FINISHED = 3;

/** The variables of a suspended body, which only its own code understands. */
export type SavedLocals = object;

/**
 * The compiled body, run as far as its next yield. It gives undefined when it returns or starts to delegate, and is
 * sent undefined to raise what was thrown in.
 */
export interface Step {
  (self: Resumable, locals: SavedLocals, depth: number, sent: Value | undefined): Value | undefined;
  /** Whether the body has any `try` or `with`, without which it cannot notice being closed. */
  readonly hasHandlers?: true;
}

/** Stands for a body that has an exception thrown in before its first statement. */
const raiseAtOnce: Step = (self) => self.raiseThrown();

/** Lets a builtin such as `all` take the dull items of a generator expression without suspending it for each. */
export interface Consumer {
  /** Deals with an item if it can do so without running Python code, and tells whether it did. */
  absorb(item: Value): boolean;
}

/** Whether a `StopIteration` that leaves the body ends a generator. It is then kept as the result. */
export const generatorRules = { stopEnds: false };

/** The `StopIteration` of a generator that has ended with a result. */
export function stopFor(result: Value): PyException {
  return generatorRules.stopEnds && result instanceof PyException ? raising(result) : stopIteration(result);
}

const NO_LOCALS: SavedLocals = {};

/** A frame that can be suspended: what generators, coroutines and asynchronous generators have in common. */
export abstract class Resumable extends Driven {
  state = CREATED;
  /** Where it is suspended. */
  site = 0;
  /** The iterator of the `yield from` or `await` that is under way. Items pass from it without waking the body. */
  delegate: PyObject | undefined = undefined;
  /** `__name__` and `__qualname__`, once assigned. */
  overrides: Record<string, Value | undefined> | undefined = undefined;
  /** Who is asking for the item that the body is now making. */
  consumer: Consumer | undefined = undefined;
  result: Value = None;
  /** What is being thrown in: an exception, or a call that passes one to the delegate. */
  private thrown: PyException | (() => Value) | undefined = undefined;
  /** The exception that the body is handling, and the one that its resumer is. */
  private handled: PyException | undefined = undefined;
  private outerHandled: PyException | undefined = undefined;

  constructor(
    public owner: PyFunction,
    private step: Step,
    private locals: SavedLocals,
  ) {
    super();
  }

  /** What error messages call it. */
  abstract get noun(): string;

  send(value: Value, consumer?: Consumer): Value | undefined {
    if (this.state !== SUSPENDED) {
      if (!this.canResume()) return undefined;
      if (value !== None) throw typeError(`can't send non-None value to a just-started ${this.noun}`);
    }
    return this.resume(value, consumer);
  }

  throwIn(error: PyException, closesDelegate = true): Value | undefined {
    error.recordedDepth = NOT_RECORDED;
    if (this.state !== SUSPENDED && !this.canResume()) throw error;
    if (this.state === CREATED) this.step = raiseAtOnce;
    this.thrown = closesDelegate && error.type.isSubtypeOf(GeneratorExitType) ? this.closeDelegate(error) : error;
    if (this.delegate === undefined && this.handled !== undefined) chainTo(this.thrown, this.handled);
    return this.resume(undefined);
  }

  /** Resumes with a call of the delegate's `throw`, whose outcome counts as the delegate's next step. */
  throwThrough(forward: () => Value): Value | undefined {
    this.thrown = forward;
    return this.resume(undefined);
  }

  close(): Value {
    const isOblivious = this.state === SUSPENDED && this.delegate === undefined && !this.step.hasHandlers;
    if (this.state === CREATED || isOblivious) this.finish();
    if (this.state === FINISHED) return None;
    const depth = currentDepth();
    try {
      if (this.throwIn(newError(GeneratorExitType)) === undefined) return this.takeResult();
    } catch (thrown) {
      const error = caught(thrown, depth);
      if (error.type.isSubtypeOf(GeneratorExitType)) return None;
      throw error;
    }
    throw runtimeError(`${this.noun} ignored GeneratorExit`);
  }

  takeResult(): Value {
    const { result } = this;
    this.result = None;
    return result;
  }

  /**
   * Has each resumption run inside a function. A consumer would then miss items, so there is none.
   * No closure may hold the generator, or a collection could not find that it has been dropped.
   */
  surround(around: (self: Resumable, resume: () => Value | undefined) => Value | undefined): void {
    const { resume } = this;
    this.resume = function (this: Resumable, sent) {
      return around(this, () => resume.call(this, sent));
    };
  }

  // The next five are called by the compiled body.

  returning(value: Value): undefined {
    this.result = value;
    return undefined;
  }

  delegateTo(iterator: PyObject): undefined {
    this.delegate = iterator;
    return undefined;
  }

  raiseThrown(): never {
    const error = this.thrown;
    this.thrown = undefined;
    throw error;
  }

  enterHandler(error: PyException | undefined): PyException | undefined {
    const outer = this.handled;
    if (outer === undefined) this.outerHandled = thread.handled;
    if (error !== undefined) thread.handled = this.handled = error;
    return outer;
  }

  leaveHandler(outer: PyException | undefined): void {
    this.handled = outer;
    thread.handled = outer ?? this.outerHandled;
  }

  /** For a frame that is not suspended: whether it is yet to start. */
  protected canResume(): boolean {
    if (this.state === RUNNING) throw valueError(`${this.noun} already executing`);
    return this.state === CREATED;
  }

  private finish(): void {
    this.state = FINISHED;
    this.delegate = undefined;
    this.locals = NO_LOCALS;
    // The frame of observed code holds the variables too.
    if (this.owner.original !== undefined) this.owner = this.owner.original;
  }

  private resume(sent: Value | undefined, consumer?: Consumer): Value | undefined {
    const depth = registers[DEPTH] + 1;
    if (depth > registers[LIMIT]) checkDepth(depth);
    registers[DEPTH] = depth;
    // Storing a young object in an old array is dear, even when it is there already.
    if (functions[depth] !== this.owner) functions[depth] = this.owner;
    sites[depth] = this.site;
    if (this.handled !== undefined) {
      this.outerHandled = thread.handled;
      thread.handled = this.handled;
    }
    this.state = RUNNING;
    this.consumer = consumer;
    let item: Value | undefined;
    try {
      if (this.delegate !== undefined) item = this.runDelegates(depth, sent);
      else item = this.step(this, this.locals, depth, sent) ?? this.runDelegates(depth, None);
    } catch (thrown) {
      this.finish();
      if (this.handled !== undefined) thread.handled = this.outerHandled;
      return this.escaped(caught(thrown, depth - 1));
    }
    if (item === undefined) this.finish();
    else this.state = SUSPENDED;
    this.site = sites[depth];
    if (this.handled !== undefined) thread.handled = this.outerHandled;
    registers[DEPTH] = depth - 1;
    return item;
  }

  /** Takes an item from the delegate. If that has ended, wakes the body, which may start on another. */
  private runDelegates(depth: number, first: Value | undefined): Value | undefined {
    let item: Value | undefined;
    for (let sent = first; item === undefined && this.delegate !== undefined; sent = None) {
      item = this.stepDelegate(this.delegate, sent);
      if (item !== undefined) break;
      this.delegate = undefined;
      if (sent === undefined && typeof this.thrown === "object" && this.handled) chainTo(this.thrown, this.handled);
      item = this.step(this, this.locals, depth, this.thrown === undefined ? this.takeResult() : undefined);
    }
    return item;
  }

  /** The delegate's next item. If it has none, leaves its outcome in `result` or `thrown`. */
  private stepDelegate(delegate: PyObject, sent: Value | undefined): Value | undefined {
    const depth = currentDepth();
    const error = this.thrown;
    this.thrown = undefined;
    try {
      if (typeof error === "function") return error();
      if (delegate instanceof Driven) {
        const item = error === undefined ? delegate.send(sent ?? None) : delegate.throwIn(error, false);
        if (item === undefined) this.result = delegate.takeResult();
        return item;
      }
      if (error === undefined) {
        const item = sendToForeign(delegate, sent ?? None);
        if (item === undefined) this.result = takeStop(delegate)?.fields?.value ?? None;
        return item;
      }
      const method = findAttribute(delegate, "throw");
      if (method !== undefined) return callee(method).call(error);
      this.thrown = error;
    } catch (thrown) {
      const raised = caught(thrown, depth);
      if (raised.type.isSubtypeOf(StopIterationType)) this.result = raised.fields?.value ?? None;
      else this.thrown = raised;
    }
    return undefined;
  }

  /** Closes the delegate, and gives the exception that the body is then to raise. */
  private closeDelegate(exit: PyException): PyException {
    const { delegate, state } = this;
    if (delegate === undefined) return exit;
    const depth = currentDepth();
    this.state = RUNNING;
    try {
      const close = findCloser(delegate);
      if (close !== undefined) callee(close).call();
      return exit;
    } catch (thrown) {
      const error = caught(thrown, depth);
      error.recordedDepth = NOT_RECORDED;
      return error;
    } finally {
      this.state = state;
      this.delegate = undefined;
    }
  }

  /** A `StopIteration` that left the body would be taken for its end, so it becomes an error. */
  private escaped(error: PyException): undefined {
    if (generatorRules.stopEnds && error.type.isSubtypeOf(StopIterationType)) return this.returning(error);
    if (this.step === raiseAtOnce) throw error;
    const isAsyncStop =
      this.owner.code.unit.kind === "async-generator" && error.type.isSubtypeOf(StopAsyncIterationType);
    if (!isAsyncStop && !error.type.isSubtypeOf(StopIterationType)) throw error;
    const replacement = runtimeError(`${this.noun} raised ${isAsyncStop ? "StopAsyncIteration" : "StopIteration"}`);
    replacement.cause = replacement.context = error;
    replacement.suppressContext = true;
    throw replacement;
  }
}

/** A delegate that fails to say whether it can be closed does not stop its generator from closing. */
function findCloser(delegate: PyObject): Value | undefined {
  const depth = currentDepth();
  try {
    return findAttribute(delegate, "close");
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), delegate);
    return undefined;
  }
}

function checkDepth(depth: number): void {
  pollInterrupt();
  if (depth > depthLimit()) throw recursionError("maximum recursion depth exceeded");
}

/** A native iterator ends without raising. */
function sendToForeign(iterator: PyObject, value: Value): Value | undefined {
  if (value !== None) return callMethod(iterator, "send", value);
  if (!iterator.type.isHeap && iterator.type.lookup("send") === undefined) return iterator.next();
  return callSpecial(iterator, specialNames.next) ?? callMethod(iterator, "send", value);
}
