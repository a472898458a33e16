/** Locks for the only thread. */

import { isTrue, toSize } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { runtimeError, valueError } from "../../runtime/exceptions/errors.ts";
import { addressOf } from "../../runtime/hash.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyTuple, typeName } from "../../runtime/values.ts";
import { toFloat } from "../../types/float/convert.ts";
import { callImported } from "../imported.ts";

export const THREAD_IDENTITY = 0x7f0000000740;
const FOR_EVER = -1;

export class Lock extends PyObject {
  isHeld = false;
}
export const LockType = nativeType("lock", Lock, {
  module: "_thread",
  isFinal: true,
  hasWeakReferences: true,
  doc: "A lock that can be held once at a time.",
});

class ReentrantLock extends PyObject {
  count = 0;
}
export const ReentrantLockType = nativeType("RLock", ReentrantLock, {
  module: "_thread",
  hasWeakReferences: true,
  doc: "A lock that its holder can acquire again.",
});

function secondsToWait(blocking: Value, timeout: Value): number {
  const seconds = toFloat(timeout);
  if (!isTrue(blocking) && seconds !== FOR_EVER) throw valueError("can't specify a timeout for a non-blocking call");
  if (seconds < 0 && seconds !== FOR_EVER) throw valueError("timeout value must be a non-negative number");
  return isTrue(blocking) ? seconds : 0;
}

const ACQUIRE = { signature: "blocking=True, timeout=-1", doc: "Takes the lock, and tells whether that succeeded." };

const acquire: Member<Lock> = {
  ...ACQUIRE,
  call(lock, blocking, timeout) {
    const seconds = secondsToWait(blocking, timeout);
    if (!lock.isHeld) {
      lock.isHeld = true;
      return true;
    }
    if (seconds === FOR_EVER)
      throw runtimeError("deadlock: the lock is held, and there is no other thread to release it");
    if (seconds > 0) callImported("time", "sleep", timeout);
    return false;
  },
};

const release: Member<Lock> = {
  doc: "Gives up the lock.",
  call(lock) {
    if (!lock.isHeld) throw runtimeError("release unlocked lock");
    lock.isHeld = false;
    return None;
  },
};

const locked: Member<Lock> = { doc: "Whether the lock is held.", call: (lock) => lock.isHeld };

export const lockMethods = methods(LockType, () => ({
  __new__: { create: () => new Lock() },
  __repr__: { call: (lock) => `<${lock.isHeld ? "locked" : "unlocked"} _thread.lock object at ${addressOf(lock)}>` },
  acquire_lock: acquire,
  acquire,
  release_lock: release,
  release,
  locked_lock: locked,
  locked,
  __enter__: acquire,
  __exit__: { ...release, signature: "*args" },
  _at_fork_reinit: {
    doc: "Makes the lock free again.",
    call(lock) {
      lock.isHeld = false;
      return None;
    },
  },
}));

const acquireAgain: Member<ReentrantLock> = {
  ...ACQUIRE,
  call(lock, blocking, timeout) {
    secondsToWait(blocking, timeout);
    lock.count++;
    return true;
  },
};

function releaseLevels(lock: ReentrantLock, levels: number): Value {
  if (lock.count === 0) throw runtimeError("cannot release un-acquired lock");
  lock.count -= levels;
  return None;
}

const releaseOnce: Member<ReentrantLock> = { doc: "Undoes one acquire.", call: (lock) => releaseLevels(lock, 1) };

export const reentrantLockMethods = methods(ReentrantLockType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, ReentrantLock))() },
  __repr__: {
    call(lock) {
      const [state, owner] = lock.count > 0 ? ["locked", THREAD_IDENTITY] : ["unlocked", 0];
      return `<${state} ${typeName(lock)} object owner=${owner} count=${lock.count} at ${addressOf(lock)}>`;
    },
  },
  acquire: acquireAgain,
  release: releaseOnce,
  _is_owned: { doc: "Whether this thread holds the lock.", call: (lock) => lock.count > 0 },
  _acquire_restore: {
    signature: "state, /",
    doc: "Takes the lock as often as _release_save found it taken.",
    call(lock, state) {
      lock.count = toSize(collect(state)[0] ?? None);
      return None;
    },
  },
  _release_save: {
    doc: "Undoes every acquire, and returns what _acquire_restore needs.",
    call(lock) {
      const state = new PyTuple([lock.count, THREAD_IDENTITY]);
      releaseLevels(lock, lock.count);
      return state;
    },
  },
  _recursion_count: { doc: "How many times the lock is held.", call: (lock) => lock.count },
  __enter__: acquireAgain,
  __exit__: { ...releaseOnce, signature: "*args" },
  _at_fork_reinit: {
    doc: "Makes the lock free again.",
    call(lock) {
      lock.count = 0;
      return None;
    },
  },
}));
