/** What `raise`, `except` and `with` need. */

import { getAttribute } from "../../../../runtime/attributes/get.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { caught, currentDepth } from "../../../../runtime/exceptions/catching.ts";
import { newError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { NOT_RECORDED, PyException, PyTraceback } from "../../../../runtime/exceptions/exception.ts";
import {
  AttributeErrorType,
  BaseExceptionType,
  DeprecationWarningType,
} from "../../../../runtime/exceptions/hierarchy.ts";
import { DEPTH, registers, thread } from "../../../../runtime/frames.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee, descriptorGet } from "../../../../runtime/special.ts";
import { PyType, TypeType } from "../../../../runtime/type.ts";
import { None, PyTuple, typeName, typeOf } from "../../../../runtime/values.ts";
import { isSubclass } from "../../objects/instance-checks.ts";
import { isOldClass, isOldInstance } from "../../objects/old-classes.ts";

function isRaisableClass(value: Value): value is PyType {
  return isOldClass(value) || (value instanceof PyType && value.isSubtypeOf(BaseExceptionType));
}

function cannotRaise(value: Value): PyException {
  return typeError(`exceptions must be old-style classes or derived from BaseException, not ${typeName(value)}`);
}

function instantiate(cls: PyType, value: Value): PyException {
  if (value instanceof PyException && value.type.isSubtypeOf(cls)) return value;
  const made = callUnpacked(cls, value instanceof PyTuple ? value.items : value === None ? [] : [value]);
  if (made instanceof PyException) return made;
  throw typeError(`calling ${cls.name}() should have returned an instance of BaseException, not '${typeName(made)}'`);
}

function instanceToRaise(first: Value, value: Value): PyException {
  if (first instanceof PyException) {
    if (value !== None) throw typeError("instance exception may not have a separate value");
    return first;
  }
  if (isRaisableClass(first)) return instantiate(first, value);
  if (first instanceof PyTuple && first.items.length > 0) return instanceToRaise(first.items[0], value);
  throw cannotRaise(first);
}

/** The traceback starts afresh, unless one is given, which then stands in for the raising frame too. */
export function exceptionFromParts(first: Value, value: Value, traceback: Value): PyException {
  if (traceback !== None && !(traceback instanceof PyTraceback))
    throw typeError("raise: arg 3 must be a traceback or None");
  const error = instanceToRaise(first, value);
  error.traceback = traceback instanceof PyTraceback ? traceback : undefined;
  error.recordedDepth = traceback === None ? NOT_RECORDED : registers[DEPTH];
  return error;
}

export function exceptionToReraise(): PyException {
  const error = thread.handled;
  if (error === undefined) throw cannotRaise(None);
  error.recordedDepth = registers[DEPTH];
  return error;
}

/** Anything may follow `except`. What is no class of exceptions just never matches. */
export function exceptionMatches(error: PyException, expected: Value): boolean {
  const cls = error.type;
  if (expected === cls) return true;
  if (expected instanceof PyTuple) return expected.items.some((item) => exceptionMatches(error, item));
  if (typeof expected === "string")
    interpreter.services.warn(DeprecationWarningType, "catching of string exceptions is deprecated");
  if (!isRaisableClass(expected)) return false;
  if (expected.type === TypeType || isOldClass(expected)) return cls.isSubtypeOf(expected);
  const depth = currentDepth();
  try {
    return isSubclass(cls, expected);
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), cls);
    return false;
  }
}

/** Makes an exception the current one. Gives what was current before the frame first caught any, or None. */
export function noteCaught(error: PyException, outer: Value | undefined): Value {
  const before = outer ?? thread.handled ?? None;
  thread.handled = error;
  return before;
}

export function restoreException(outer: Value | undefined): undefined {
  if (outer !== undefined) thread.handled = outer instanceof PyException ? outer : undefined;
  return undefined;
}

function contextMethod(manager: Value, name: string): Value {
  if (isOldInstance(manager)) return getAttribute(manager, name);
  const type = typeOf(manager);
  const method = type.lookup(name);
  if (method === undefined) throw newError(AttributeErrorType, name);
  return descriptorGet(method, manager, type);
}

export const exitMethod = (manager: Value): Value => contextMethod(manager, "__exit__");
export const enterContext = (manager: Value): Value => callee(contextMethod(manager, "__enter__")).call();

export function exitContext(exit: Value, error: PyException | undefined): Value {
  if (error === undefined) return callee(exit).call(None, None, None);
  return callee(exit).call(error.type, error, error.traceback ?? None);
}
