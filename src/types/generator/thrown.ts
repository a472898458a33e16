import { repr } from "../../runtime/conversions.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyException, PyTraceback } from "../../runtime/exceptions/exception.ts";
import { BaseExceptionType, DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { NO_KEYWORDS, type Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import { None, PyTuple, typeName } from "../../runtime/values.ts";

function instantiate(kind: Value, value: Value): PyException {
  if (kind instanceof PyException) {
    if (value !== None) throw typeError("instance exception may not have a separate value");
    return kind;
  }
  if (!(kind instanceof PyType && kind.isSubtypeOf(BaseExceptionType))) {
    throw typeError(`exceptions must be classes or instances deriving from BaseException, not ${typeName(kind)}`);
  }
  if (value instanceof PyException && value.type.isSubtypeOf(kind)) return value;
  const made = kind.callWith(
    value === None ? [] : value instanceof PyTuple ? value.items.slice() : [value],
    NO_KEYWORDS,
  );
  if (made instanceof PyException) return made;
  return typeError(`calling ${repr(kind)} should have returned an instance of BaseException, not ${typeName(made)}`);
}

/** The arguments of `throw` or `athrow`: an exception or its class, and perhaps a value and a traceback. */
export function throwArguments(method: string, kind: Value, value?: Value, traceback?: Value): Value[] {
  if (value === undefined) return [kind];
  const message = `the (type, exc, tb) signature of ${method}() is deprecated, use the single-arg signature instead.`;
  interpreter.services.warn(DeprecationWarningType, message);
  return traceback === undefined ? [kind, value] : [kind, value, traceback];
}

/** The exception that such arguments describe. */
export function thrownException([kind, value = None, traceback = None]: readonly Value[]): PyException {
  if (traceback !== None && !(traceback instanceof PyTraceback))
    throw typeError("throw() third argument must be a traceback object");
  const error = instantiate(kind, value);
  if (traceback instanceof PyTraceback) error.traceback = traceback;
  return error;
}
