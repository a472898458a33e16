/** Making the exceptions that native code throws: `throw typeError("...")`. */
import { thread } from "../frames.ts";
import { interpreter } from "../interpreter.ts";
import type { Value } from "../object.ts";
import { classFor, type PyType } from "../type.ts";
import { None, tupleOf } from "../values.ts";
import { PyException } from "./exception.ts";
import * as classes from "./hierarchy.ts";

/** How a dialect turns an error that shared code describes in 3.13's terms into its own. */
export const nativeErrors = {
  make(type: PyType, args: Value[]): PyException {
    const error = new (classFor(type, PyException))(tupleOf(args));
    error.context = thread.handled;
    return error;
  },
};

/**
 * An exception that is about to be thrown, so the one being handled is its context.
 * `__init__` is not run: a class with native attributes needs `withFields`, or a real call and `raising`.
 */
export function newError(type: PyType, ...args: Value[]): PyException {
  return nativeErrors.make(type, args);
}

export function withFields(error: PyException, fields: Record<string, Value | undefined>): PyException {
  error.fields = fields;
  return error;
}

export const typeError = (message: string): PyException => newError(classes.TypeErrorType, message);
export const valueError = (message: string): PyException => newError(classes.ValueErrorType, message);
export const indexError = (message: string): PyException => newError(classes.IndexErrorType, message);
export const attributeError = (message: string): PyException => newError(classes.AttributeErrorType, message);
export const overflowError = (message: string): PyException => newError(classes.OverflowErrorType, message);
export const zeroDivisionError = (message: string): PyException => newError(classes.ZeroDivisionErrorType, message);
export const runtimeError = (message: string): PyException => newError(classes.RuntimeErrorType, message);
export const notImplementedError = (message: string): PyException => newError(classes.NotImplementedErrorType, message);
export const recursionError = (message: string): PyException => newError(classes.RecursionErrorType, message);
export const bufferError = (message: string): PyException => newError(classes.BufferErrorType, message);
export const lookupError = (message: string): PyException => newError(classes.LookupErrorType, message);
export const systemError = (message: string): PyException => newError(classes.SystemErrorType, message);
export const keyError = (key: Value): PyException => newError(classes.KeyErrorType, key);

export function memoryError(): PyException {
  interpreter.services.host.willRaiseMemoryError?.();
  return newError(classes.MemoryErrorType);
}

export function stopIteration(value: Value = None): PyException {
  if (value === None) return newError(classes.StopIterationType);
  return withFields(newError(classes.StopIterationType, value), { value });
}

/** Stands in a rule that each dialect must set, where a default would put much of 3.13 into 2.7's download. */
export function leftToDialect(): never {
  throw systemError("the dialect has not been prepared");
}
