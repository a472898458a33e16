/** `_thread` for a program that has one thread. */

import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { newError, runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { RuntimeErrorType, SystemExitType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { PyObject } from "../../runtime/object.ts";
import { classFor, nativeType, ObjectType } from "../../runtime/type.ts";
import { None, PyFloat, type PyTuple } from "../../runtime/values.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";
import { callImported } from "../imported.ts";
import { ThreadHandle, ThreadHandleType, threadHandleMethods } from "./handle.ts";
import { LockType, lockMethods, ReentrantLockType, reentrantLockMethods, THREAD_IDENTITY } from "./locks.ts";

class ThreadLocal extends PyObject {}
export const ThreadLocalType = nativeType("_local", ThreadLocal, {
  module: "_thread",
  hasDict: true,
  hasWeakReferences: true,
  doc: "Attributes that each thread has for itself.",
});

export const threadLocalMethods = methods(ThreadLocalType, {
  __new__: {
    signature: "*args, **kwargs",
    create(cls, args: PyTuple, keywords: PyDict) {
      const hasArguments = args.items.length > 0 || keywords.size > 0;
      if (hasArguments && cls.lookup("__init__") === ObjectType.lookup("__init__")) {
        throw typeError("Initialization arguments are not supported");
      }
      return new (classFor(cls, ThreadLocal))();
    },
  },
  __dict__: { get: nativeDict.get },
});

const startThread: FunctionDefinition = {
  signature: "*args, **kwargs",
  doc: "Raises RuntimeError, since there can be only one thread.",
  call() {
    throw runtimeError("can't start new thread: Amphis runs a program in a single thread");
  },
};

const identity: FunctionDefinition = { signature: "", doc: "The number of the thread.", call: () => THREAD_IDENTITY };
const allocate: FunctionDefinition = { signature: "", doc: "A new lock.", call: () => LockType.call() };

export const threadModule: NativeModule = {
  name: "_thread",
  doc: "Locks and thread-local data for a program that has one thread.",
  tables: [lockMethods, reentrantLockMethods, threadLocalMethods, threadHandleMethods],
  functions: {
    allocate,
    allocate_lock: allocate,
    get_ident: identity,
    _get_main_thread_ident: identity,
    get_native_id: {
      signature: "",
      doc: "The system's number for the thread, which is that of the process.",
      call: () => interpreter.services.host.identity?.process ?? 1,
    },
    interrupt_main: {
      signature: "signum=2, /",
      doc: "Acts as if a signal had arrived, by default that of Ctrl-C.",
      call: (signal) => callImported("_signal", "_simulate", signal),
    },
    _count: { signature: "", doc: "How many other threads are running.", call: () => 0 },
    _is_main_interpreter: { signature: "", doc: "True: there are no subinterpreters.", call: () => true },
    daemon_threads_allowed: { signature: "", doc: "True, though no thread can be started.", call: () => true },
    _make_thread_handle: {
      signature: "ident, /",
      doc: "A handle for a running thread.",
      call: (number) => new ThreadHandle(number),
    },
    _shutdown: { signature: "", doc: "Waits for the other threads, of which there are none.", call: () => None },
    stack_size: { signature: "size=0, /", doc: "0: no thread can be started, so none has a stack.", call: () => 0 },
    start_new: startThread,
    start_new_thread: startThread,
    start_joinable_thread: startThread,
    exit: {
      signature: "",
      doc: "Raises SystemExit.",
      call() {
        throw newError(SystemExitType);
      },
    },
  },
  values: () => ({
    LockType,
    lock: LockType,
    RLock: ReentrantLockType,
    _ThreadHandle: ThreadHandleType,
    _local: ThreadLocalType,
    error: RuntimeErrorType,
    TIMEOUT_MAX: new PyFloat(9223372036),
  }),
};
