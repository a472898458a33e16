/** `thread` for a program that has one thread. */

import { Lock, LockType, THREAD_IDENTITY } from "../../../../modules/thread/locks.ts";
import { ThreadLocalType, threadLocalMethods } from "../../../../modules/thread/module.ts";
import type { FunctionDefinition } from "../../../../runtime/define/builtin-function.ts";
import { type Member, methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { newError, valueError } from "../../../../runtime/exceptions/errors.ts";
import {
  ExceptionType,
  exceptionClass,
  KeyboardInterruptType,
  SystemExitType,
} from "../../../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { None } from "../../../../runtime/values.ts";
import { toCInt, toCSize } from "../../../../runtime/words.ts";
import { asProgramClass } from "../exceptions/hierarchy.ts";

const ThreadErrorType = exceptionClass("error", ExceptionType, "A lock or a thread was misused.", "thread");

const acquire: Member<Lock> = {
  signature: "wait=1, /",
  doc: "Takes the lock, and tells whether that succeeded.",
  call(lock, wait) {
    const waits = toCInt(wait) !== 0;
    if (lock.isHeld && waits) {
      throw newError(ThreadErrorType, "deadlock: the lock is held, and there is no other thread to release it");
    }
    const wasFree = !lock.isHeld;
    lock.isHeld = true;
    return wasFree;
  },
};

const release: Member<Lock> = {
  doc: "Gives up the lock.",
  call(lock) {
    if (!lock.isHeld) throw newError(ThreadErrorType, "release unlocked lock");
    lock.isHeld = false;
    return None;
  },
};

const locked: Member<Lock> = { doc: "Whether the lock is held.", call: (lock) => lock.isHeld };

const lockMethods = methods(LockType, {
  ...{ acquire, acquire_lock: acquire, __enter__: acquire },
  ...{ release, release_lock: release, __exit__: { ...release, signature: "*args" } },
  ...{ locked, locked_lock: locked },
});

function raising(signature: string, doc: string, type: PyType, ...args: string[]): FunctionDefinition {
  return {
    signature,
    doc,
    call() {
      throw newError(type, ...args);
    },
  };
}

const MIN_STACK = 0x8000;
const stack = { size: 0 };

const allocate: FunctionDefinition = { signature: "", doc: "A new lock.", call: () => new Lock() };
const exit = raising("", "Raises SystemExit.", SystemExitType);
const start = raising(
  "function, args, kwargs=?, /",
  "Raises thread.error, since there can be only one thread.",
  ThreadErrorType,
  "can't start new thread: Amphis runs a program in a single thread",
);

export const threadModule: NativeModule = {
  name: "thread",
  doc: "Locks and thread-local data for a program that has one thread.",
  tables: [lockMethods, threadLocalMethods],
  functions: {
    ...{ allocate, allocate_lock: allocate, exit, exit_thread: exit, start_new: start, start_new_thread: start },
    get_ident: { signature: "", doc: "The number of the thread.", call: () => THREAD_IDENTITY },
    _count: { signature: "", doc: "How many other threads are running.", call: () => 0 },
    interrupt_main: raising("", "Raises KeyboardInterrupt in the only thread.", KeyboardInterruptType),
    stack_size: {
      signature: "size=0, /",
      doc: "Stores the size of stack that new threads would have, and gives the earlier one.",
      call(argument) {
        const [earlier, size] = [stack.size, toCSize(argument)];
        if (size < 0) throw valueError("size must be 0 or a positive value");
        if (size > 0 && size < MIN_STACK) throw valueError(`size not valid: ${size} bytes`);
        stack.size = size;
        return earlier;
      },
    },
  },
  values() {
    LockType.module = ThreadLocalType.module = "thread";
    return { LockType, _local: ThreadLocalType, error: asProgramClass(ThreadErrorType) };
  },
};
