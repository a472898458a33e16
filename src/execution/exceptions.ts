/** What `raise`, `except`, `assert` and `with` need. */

import type { PyFunction } from "../runtime/calls/function.ts";
import { repr } from "../runtime/conversions.ts";
import { raising } from "../runtime/exceptions/catching.ts";
import { newError, recursionError, runtimeError, typeError } from "../runtime/exceptions/errors.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import { AssertionErrorType, BaseExceptionType, StopAsyncIterationType } from "../runtime/exceptions/hierarchy.ts";
import { DEPTH, depthLimit, functions, registers, sites, thread } from "../runtime/frames.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import type { Value } from "../runtime/object.ts";
import { callee, descriptorGet } from "../runtime/special.ts";
import { PyType } from "../runtime/type.ts";
import { None, type PyList, PyTuple, typeName, typeOf } from "../runtime/values.ts";
import { combineRaised, matchGroup } from "../types/exception/except-star.ts";

/** The slow path of entering a frame: the program was interrupted, or has recursed too far. */
export function checkDepth(): void {
  sites[registers[DEPTH]] = 0;
  pollInterrupt();
  if (registers[DEPTH] <= depthLimit()) return;
  registers[DEPTH]--;
  throw recursionError("maximum recursion depth exceeded");
}

/** Notes a site of a leaf, first giving it a frame if its depth is still 0. Gives its depth. */
export function noteLeafSite(leaf: PyFunction, known: number, site: number): number {
  const depth = known === 0 ? ++registers[DEPTH] : known;
  functions[depth] = leaf;
  sites[depth] = site;
  return depth;
}

export function checkLeafDepth(leaf: PyFunction): number {
  const depth = noteLeafSite(leaf, 0, 0);
  checkDepth();
  return depth;
}

function isExceptionClass(value: Value): value is PyType {
  return value instanceof PyType && value.layout === PyException && value.isSubtypeOf(BaseExceptionType);
}

function instantiate(value: Value, complaint: string): PyException {
  if (value instanceof PyException) return value;
  if (!isExceptionClass(value)) throw typeError(complaint);
  const made = value.call();
  if (made instanceof PyException) return made;
  throw typeError(
    `calling ${repr(value)} should have returned an instance of BaseException, not ${repr(typeOf(made))}`,
  );
}

export function exceptionToRaise(value: Value, cause: Value | undefined): PyException {
  const error = instantiate(value, "exceptions must derive from BaseException");
  if (cause !== undefined) {
    error.cause = cause === None ? undefined : instantiate(cause, "exception causes must derive from BaseException");
    error.suppressContext = true;
  }
  return raising(error);
}

function withoutThisFrame(error: PyException): PyException {
  error.recordedDepth = registers[DEPTH];
  return error;
}

export function exceptionToReraise(): PyException {
  if (thread.handled === undefined) throw runtimeError("No active exception to reraise");
  return withoutThisFrame(thread.handled);
}

export function failedAssertion(message: Value | undefined): PyException {
  return message === undefined ? newError(AssertionErrorType) : newError(AssertionErrorType, message);
}

export function exceptionMatches(error: PyException, expected: Value): boolean {
  if (expected === error.type) return true;
  if (isExceptionClass(expected)) return error.type.isSubtypeOf(expected);
  const classes = expected instanceof PyTuple ? expected.items : [expected];
  if (!classes.every(isExceptionClass))
    throw typeError("catching classes that do not inherit from BaseException is not allowed");
  return classes.some((cls) => error.type.isSubtypeOf(cls));
}

export function endsAsyncIteration(error: PyException): boolean {
  return error.type.isSubtypeOf(StopAsyncIterationType);
}

export function enterHandler(error: PyException | undefined): PyException | undefined {
  const outer = thread.handled;
  thread.handled = error ?? outer;
  return outer;
}

export function leaveHandler(outer: PyException | undefined): void {
  thread.handled = outer;
}

/** The part of an exception that one `except*` clause takes, and the rest. */
export function splitGroup(error: Value, expected: Value): PyTuple {
  const { match, rest } = matchGroup(error, expected);
  return new PyTuple([match, rest]);
}

export function groupToReraise(original: PyException, raised: PyList): PyException | undefined {
  const outcome = combineRaised(original, raised.items);
  return outcome instanceof PyException ? withoutThisFrame(outcome) : undefined;
}

/** A context manager's bound `__enter__` and `__exit__`, or their asynchronous twins. */
export function contextMethods(manager: Value, isAsync: boolean): PyTuple {
  const type = typeOf(manager);
  const names = isAsync ? ["__aenter__", "__aexit__"] : ["__enter__", "__exit__"];
  return new PyTuple(
    names.map((name, index) => {
      const method = type.lookup(name);
      if (method !== undefined) return descriptorGet(method, manager, type);
      const protocol = `${isAsync ? "asynchronous " : ""}context manager protocol`;
      throw typeError(
        `'${typeName(manager)}' object does not support the ${protocol}${index > 0 ? ` (missed ${name} method)` : ""}`,
      );
    }),
  );
}

export function exitContext(exit: Value, error: PyException | undefined): Value {
  return callee(exit).call(error?.type ?? None, error ?? None, error?.traceback ?? None);
}
