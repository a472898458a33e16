/** A future that runs a coroutine, one step for each turn of the loop, and takes the coroutine's outcome as its own. */
import { callMethod, findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { isTrue, repr } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { KeyboardInterruptType, StopIterationType, SystemExitType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { PyGenerator } from "../../types/generator/generator.ts";
import { Resumable } from "../../types/generator/resumable.ts";
import { FutureType, invalidState, PyFuture } from "./future.ts";
import { callInContext, callLibrary, fromLibrary, isCancellation } from "./library.ts";

/** They are held strongly, where CPython lets go of one that nothing could ever wake. */
export const pendingTasks = new Set<PyTask>();

/** The task that each loop is running now. */
function currentTasks(): PyDict {
  const tasks = fromLibrary("tasks", "_current_tasks");
  if (tasks instanceof PyDict) return tasks;
  throw typeError("_current_tasks must be a dict");
}

/** A subclass may have changed any method, so it is asked as a stranger is. */
function isPlainFuture(value: Value): value is PyFuture {
  return value instanceof PyFuture && !value.type.isHeap;
}

export class PyTask extends PyFuture {
  coroutine: Value = None;
  context: Value = None;
  name: Value = None;
  /** The future that the coroutine is waiting for. */
  awaited: Value = None;
  cancelRequests = 0;
  /** Whether a cancellation is to be raised at the next step, as there was no future to pass it to. */
  mustCancel = false;
  complainsIfPending = true;

  start(isEager: boolean): void {
    if (!isEager || !isTrue(callMethod(this.loop, "is_running"))) {
      this.stepSoon();
      pendingTasks.add(this);
      return;
    }
    pendingTasks.add(this);
    callMethod(this.context, "run", new EagerStep(this));
    if (this.isDone) this.coroutine = None;
  }

  requestCancel(message: Value): boolean {
    this.isNeglected = false;
    if (this.isDone) return false;
    this.cancelRequests++;
    if (!this.cancelAwaited(message)) {
      this.mustCancel = true;
      this.cancelMessage = message;
    }
    return true;
  }

  uncancel(): number {
    if (this.cancelRequests > 0 && --this.cancelRequests === 0) this.mustCancel = false;
    return this.cancelRequests;
  }

  /** A step that the loop has called for. `failure` is raised in the coroutine. */
  step(failure: PyException | undefined): void {
    if (this.isDone) throw invalidState(`_step(): already done: ${repr(this)} ${repr(failure ?? None)}`);
    const other = currentTasks().get(this.loop);
    if (other !== undefined) {
      throw runtimeError(`Cannot enter into task ${repr(this)} while another task ${repr(other)} is being executed.`);
    }
    const isCancelledNow = this.mustCancel && (failure === undefined || !isCancellation(failure));
    this.mustCancel = false;
    this.awaited = None;
    this.runAsCurrent(isCancelledNow ? this.cancelledError() : failure);
  }

  runAsCurrent(failure: PyException | undefined): void {
    const [tasks, { loop }] = [currentTasks(), this];
    const outer = tasks.get(loop);
    tasks.set(loop, this);
    try {
      const yielded = this.advance(failure);
      if (yielded !== undefined) this.waitFor(yielded);
    } finally {
      if (outer === undefined) tasks.delete(loop);
      else tasks.set(loop, outer);
    }
  }

  override complain(): void {
    if (!this.isDone && this.complainsIfPending && this.givenLoop !== undefined) {
      this.complainsIfPending = false;
      this.tellLoop("Task was destroyed but it is pending!", { task: this });
    }
    super.complain();
  }

  protected override settle(state: "CANCELLED" | "FINISHED"): void {
    pendingTasks.delete(this);
    super.settle(state);
  }

  /** Gives what the coroutine yields. If it ends instead, the task is settled. */
  private advance(failure: PyException | undefined): Value | undefined {
    const { coroutine } = this;
    const depth = currentDepth();
    let result: Value;
    try {
      if (!(coroutine instanceof Resumable)) return callMethod(coroutine, failure ? "throw" : "send", failure ?? None);
      const yielded = failure === undefined ? coroutine.send(None) : coroutine.throwIn(failure);
      if (yielded !== undefined) return yielded;
      result = coroutine.takeResult();
    } catch (thrown) {
      const error = caught(thrown, depth);
      if (!error.type.isSubtypeOf(StopIterationType)) return this.endWith(error);
      result = error.fields?.value ?? None;
    }
    if (this.mustCancel) this.cancel(this.cancelMessage);
    else this.succeed(result);
    this.mustCancel = false;
    return undefined;
  }

  private endWith(error: PyException): undefined {
    if (isCancellation(error)) {
      this.cancellation = error;
      this.cancel(None);
      return;
    }
    this.fail(error);
    if (error.type.isSubtypeOf(KeyboardInterruptType) || error.type.isSubtypeOf(SystemExitType)) throw error;
  }

  private waitFor(yielded: Value): void {
    const objection = yielded === None ? undefined : this.objectionTo(yielded);
    if (yielded === None || objection !== undefined) {
      this.stepSoon(objection === undefined ? undefined : runtimeError(objection));
      return;
    }
    if (isPlainFuture(yielded)) {
      yielded.isAwaited = false;
      yielded.whenDone({ target: new Wakeup(this), context: this.context });
    } else {
      setAttribute(yielded, "_asyncio_future_blocking", false);
      callInContext(yielded, "add_done_callback", this.context, new Wakeup(this));
    }
    this.awaited = yielded;
    if (this.mustCancel && this.cancelAwaited(this.cancelMessage)) this.mustCancel = false;
  }

  /** Why the task cannot wait for what its coroutine has yielded. */
  private objectionTo(yielded: Value): string | undefined {
    const isPlain = isPlainFuture(yielded);
    const isAwaited = isPlain ? yielded.isAwaited : (findAttribute(yielded, "_asyncio_future_blocking") ?? None);
    const misuse = (noun: string): string =>
      `yield was used instead of yield from ${noun}in task ${repr(this)} with ${repr(yielded)}`;
    if (isAwaited === None) {
      return yielded instanceof PyGenerator ? misuse("for generator ") : `Task got bad yield: ${repr(yielded)}`;
    }
    if ((isPlain ? yielded.loop : callLibrary("futures", "_get_loop", yielded)) !== this.loop) {
      return `Task ${repr(this)} got Future ${repr(yielded)} attached to a different loop`;
    }
    if (!isTrue(isAwaited)) return misuse("");
    return yielded === this ? `Task cannot await on itself: ${repr(this)}` : undefined;
  }

  private cancelAwaited(message: Value): boolean {
    return this.awaited !== None && isTrue(callee(getAttribute(this.awaited, "cancel")).callWith([message], ["msg"]));
  }

  private stepSoon(failure?: PyException): void {
    callInContext(this.loop, "call_soon", this.context, new Step(this, failure));
  }
}
export const TaskType = nativeType("Task", PyTask, {
  base: FutureType,
  module: "_asyncio",
  hasDict: true,
  hasWeakReferences: true,
  doc: "A coroutine that an event loop runs, as a future of its outcome.",
});

/** What the loop calls to go on with a task. */
class Step extends PyObject {
  constructor(
    readonly task: PyTask,
    private readonly failure?: PyException,
  ) {
    super();
  }

  override call(): Value {
    this.task.step(this.failure);
    return None;
  }
}
export const StepType = nativeType("TaskStepMethWrapper", Step, { module: "_asyncio", isFinal: true });

/** The first step of an eager task, which runs inside a step of the task that made it. */
class EagerStep extends Step {
  override call(): Value {
    this.task.runAsCurrent(undefined);
    return None;
  }
}

/** The callback that a task leaves with the future that it awaits. */
class Wakeup extends PyObject {
  constructor(readonly task: PyTask) {
    super();
  }

  override call(future: Value): Value {
    this.task.step(isPlainFuture(future) ? future.takeFailure() : failureOf(future));
    return None;
  }
}
export const WakeupType = nativeType("TaskWakeup", Wakeup, { module: "_asyncio", isFinal: true });

function failureOf(future: Value): PyException | undefined {
  const depth = currentDepth();
  try {
    callMethod(future, "result");
    return undefined;
  } catch (thrown) {
    return caught(thrown, depth);
  }
}
