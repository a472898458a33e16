import { isTrue, repr, str } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor } from "../../runtime/type.ts";
import { None, type PyTuple } from "../../runtime/values.ts";
import { PyCoroutine } from "../../types/generator/generator.ts";
import { currentContext } from "../contextvars/context.ts";
import { action, assignable } from "../members.ts";
import { callLibrary } from "./library.ts";
import { PyTask, StepType, TaskType, WakeupType } from "./task.ts";

const unnamed = { count: 0 };

function initialise(task: PyTask, coroutine: Value, loop: Value, name: Value, context: Value, isEager: Value): void {
  task.initialise(loop);
  if (!(coroutine instanceof PyCoroutine || isTrue(callLibrary("coroutines", "iscoroutine", coroutine)))) {
    task.complainsIfPending = false;
    throw typeError(`a coroutine was expected, got ${repr(coroutine)}`);
  }
  task.coroutine = coroutine;
  task.context = context === None ? currentContext().copy() : context;
  task.name = name === None ? `Task-${++unnamed.count}` : str(name);
  task.start(isTrue(isEager));
}

function refusing(name: string, parameter: string): Member<PyTask> {
  return action(`${parameter}, /`, "Raises RuntimeError: only its coroutine can end a task.", () => {
    throw runtimeError(`Task does not support ${name} operation`);
  });
}

export const taskMethods = methods(TaskType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyTask))() },
  __init__: action(
    "coro, *, loop=None, name=None, context=None, eager_start=False",
    "Has the loop start the coroutine soon, or with eager_start starts it now.",
    initialise,
  ),
  __repr__: { call: (task) => callLibrary("base_tasks", "_task_repr", task.initialised()) },
  set_result: refusing("set_result", "result"),
  set_exception: refusing("set_exception", "exception"),
  cancel: {
    signature: "msg=None",
    doc: "Has CancelledError raised in the coroutine, unless the task is done. Tells whether it will be.",
    call: (task, message) => task.requestCancel(message),
  },
  cancelling: { doc: "How many requests to cancel it stand.", call: (task) => task.cancelRequests },
  uncancel: { doc: "Withdraws one request to cancel it, and tells how many stand.", call: (task) => task.uncancel() },
  get_coro: { doc: "The coroutine.", call: (task) => task.coroutine },
  get_context: { doc: "The context in which it runs.", call: (task) => task.context },
  get_name: { doc: "The name.", call: (task) => task.name },
  set_name: action("value, /", "Changes the name.", (task, name) => {
    task.name = str(name);
  }),
  get_stack: {
    signature: "*, limit=None",
    doc: "The frame in which it waits, or the frames of its exception.",
    call: (task, limit) => callLibrary("base_tasks", "_task_get_stack", task, limit),
  },
  print_stack: {
    signature: "*, limit=None, file=None",
    doc: "Prints the frames that get_stack gives.",
    call: (task, limit, file) => callLibrary("base_tasks", "_task_print_stack", task, limit, file),
  },
  _coro: { get: (task) => task.coroutine },
  _fut_waiter: { get: (task) => task.awaited },
  _must_cancel: { get: (task) => task.mustCancel },
  _log_destroy_pending: assignable<PyTask>(
    (task) => task.complainsIfPending,
    (task, isOn) => {
      task.complainsIfPending = isTrue(isOn);
    },
  ),
}));

export const stepMethods = methods(StepType, () => ({
  __call__: { call: (step) => step.call() },
  __self__: { get: (step) => step.task },
}));

export const wakeupMethods = methods(WakeupType, () => ({
  __call__: { call: (wakeup, args: PyTuple) => wakeup.call(args.items[0] ?? None) },
  __self__: { get: (wakeup) => wakeup.task },
  __qualname__: { get: () => "Task.task_wakeup" },
}));
