/** What `threading` holds for a thread. Only the main thread's is ever started. */
import { methods } from "../../runtime/define/methods.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";

export class ThreadHandle extends PyObject {
  isDone = false;
  constructor(readonly threadNumber: Value) {
    super();
  }
}
export const ThreadHandleType = nativeType("_ThreadHandle", ThreadHandle, { module: "_thread", isFinal: true });

const NOT_STARTED = 0;

function requireStarted(handle: ThreadHandle): void {
  if (handle.threadNumber === NOT_STARTED) throw runtimeError("thread not started");
}

export const threadHandleMethods = methods(ThreadHandleType, () => ({
  __new__: { create: () => new ThreadHandle(NOT_STARTED) },
  ident: { get: (handle) => handle.threadNumber },
  is_done: { doc: "Whether the thread has ended.", call: (handle) => handle.isDone },
  join: {
    signature: "timeout=None, /",
    doc: "Returns if the thread has ended. A thread cannot wait for itself.",
    call(handle) {
      requireStarted(handle);
      if (!handle.isDone) throw runtimeError("Cannot join current thread");
      return None;
    },
  },
  _set_done: {
    doc: "Marks the thread as ended.",
    call(handle) {
      requireStarted(handle);
      handle.isDone = true;
      return None;
    },
  },
}));
