/** `EnvironmentError`, the base of `IOError` and `OSError`. */
import { methods } from "../../../../runtime/define/methods.ts";
import type { PyException } from "../../../../runtime/exceptions/exception.ts";
import { OSErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { None, PyTuple, tupleOf } from "../../../../runtime/values.ts";
import { initialiser, newException, REDUCE_DOC, reduction } from "../../../../types/exception/base.ts";
import { findErrorNumber } from "../../../../types/exception/error-numbers.ts";
import { assignFields, fieldMembers } from "../../../../types/exception/fields.ts";
import { describeSystemError, originalArguments } from "../../../../types/exception/os-error.ts";
import { filledDict } from "../../../../types/object/reduce.ts";
import { EnvironmentErrorType, IOErrorType } from "./hierarchy.ts";

function readArguments(error: PyException, args: readonly Value[]): void {
  if (args.length !== 2 && args.length !== 3) return;
  const [errno, strerror, filename] = args;
  assignFields(error, { errno, strerror, filename });
  error.args = new PyTuple([errno, strerror]);
}

/** The same as `cls(*args)`. */
export function environmentError(cls: PyType, args: readonly Value[]): PyException {
  const error = newException(cls, tupleOf(args));
  readArguments(error, args);
  return error;
}

/** For the shared `osError`. 2.7 names no file when a call concerns two. */
export function systemError({ items }: PyTuple): PyException {
  const hasTwoFiles = (items[4] ?? None) !== None;
  return environmentError(OSErrorType, items.slice(0, hasTwoFiles ? 2 : 3));
}

/** The exception for a failed operation on a file. `errnoName` is a name such as "ENOENT". */
export function ioError(errnoName: string, filename: Value = None): PyException {
  const known = findErrorNumber(errnoName);
  if (known === undefined) return environmentError(IOErrorType, [`system error ${errnoName}`]);
  return environmentError(IOErrorType, [known.number, known.text, ...(filename === None ? [] : [filename])]);
}

export const environmentErrorMethods = methods(EnvironmentErrorType, () => ({
  __init__: initialiser(readArguments),
  __str__: { call: describeSystemError },
  __reduce__: {
    doc: REDUCE_DOC,
    call: (error) => reduction(error, originalArguments(error), error.dict ?? filledDict(error)),
  },
  ...fieldMembers("errno", "strerror", "filename"),
}));
