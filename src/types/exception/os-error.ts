import { repr, str, toSize } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { raising } from "../../runtime/exceptions/catching.ts";
import { attributeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import * as classes from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, intValue, None, PyTuple, typeOf } from "../../runtime/values.ts";
import { rejectKeywords } from "../object/arguments.ts";
import { filledDict } from "../object/reduce.ts";
import { describeArguments, newException, REDUCE_DOC, reduction } from "./base.ts";
import { errorNumbers, findErrorNumber } from "./error-numbers.ts";
import { assignFields, fieldMembers } from "./fields.ts";

const { OSErrorType } = classes;

const SUBCLASSES: Readonly<Record<string, PyType>> = {
  EAGAIN: classes.BlockingIOErrorType,
  EALREADY: classes.BlockingIOErrorType,
  EINPROGRESS: classes.BlockingIOErrorType,
  EPIPE: classes.BrokenPipeErrorType,
  ESHUTDOWN: classes.BrokenPipeErrorType,
  ECHILD: classes.ChildProcessErrorType,
  ECONNABORTED: classes.ConnectionAbortedErrorType,
  ECONNREFUSED: classes.ConnectionRefusedErrorType,
  ECONNRESET: classes.ConnectionResetErrorType,
  EEXIST: classes.FileExistsErrorType,
  ENOENT: classes.FileNotFoundErrorType,
  EISDIR: classes.IsADirectoryErrorType,
  ENOTDIR: classes.NotADirectoryErrorType,
  EINTR: classes.InterruptedErrorType,
  EACCES: classes.PermissionErrorType,
  EPERM: classes.PermissionErrorType,
  ESRCH: classes.ProcessLookupErrorType,
  ETIMEDOUT: classes.TimeoutErrorType,
};

/** The arguments are `errno, strerror, filename, winerror, filename2`. Any other number of them is just a message. */
function isStructured({ items }: PyTuple): boolean {
  return items.length >= 2 && items.length <= 5;
}

function classForArguments(args: PyTuple): PyType {
  const number = isStructured(args) ? intValue(args.items[0]) : undefined;
  const name = errorNumbers().find((entry) => entry.number === number)?.name;
  return SUBCLASSES[name ?? ""] ?? OSErrorType;
}

function readArguments(error: PyException, args: PyTuple): PyException {
  error.args = args;
  if (!isStructured(args)) return error;
  const [errno, strerror, filename = None, , filename2 = None] = args.items;
  assignFields(error, { errno, strerror });
  if (filename === None) return error;
  const isNumber = ["__index__", "__float__"].some((name) => typeOf(filename).lookup(name) !== undefined);
  if (error.type === classes.BlockingIOErrorType && isNumber) {
    assignFields(error, { characters_written: toSize(filename) });
  } else {
    assignFields(error, { filename, filename2: filename2 === None ? undefined : filename2 });
    error.args = new PyTuple([errno, strerror]);
  }
  return error;
}

/** `__new__` reads the arguments, unless a subclass has an `__init__` of its own and so may take other ones. */
function readsInInit(cls: PyType): boolean {
  const overrides = (name: string): boolean => cls.lookup(name) !== OSErrorType.lookup(name);
  return overrides("__init__") && !overrides("__new__");
}

export const systemErrors = {
  /** The exception for a failed system call, given the arguments of 3.13's `OSError`. */
  make: (args: PyTuple): PyException => readArguments(newException(classForArguments(args), args), args),
};

/** The exception for a failed system call, ready to throw. `errnoName` is a name such as "ENOENT". */
export function osError(errnoName: string, filename: Value = None, filename2: Value = None): PyException {
  const known = findErrorNumber(errnoName);
  if (known === undefined) return raising(newException(OSErrorType, new PyTuple([`system error ${errnoName}`])));
  const paths = filename === None ? [] : [filename, None, filename2];
  return raising(systemErrors.make(new PyTuple([known.number, known.text, ...paths])));
}

export function describeSystemError(error: PyException): Value {
  const { errno, strerror, filename, filename2 } = error.fields ?? {};
  if (filename === undefined && (errno === undefined || strerror === undefined)) return describeArguments(error);
  const reason = `[Errno ${str(errno ?? None)}] ${str(strerror ?? None)}`;
  if (filename === undefined) return reason;
  return `${reason}: ${repr(filename)}${filename2 === undefined ? "" : ` -> ${repr(filename2)}`}`;
}

export function originalArguments({ args, fields }: PyException): PyTuple {
  if (args.items.length !== 2 || fields?.filename === undefined) return args;
  return new PyTuple([
    ...args.items,
    fields.filename,
    ...(fields.filename2 === undefined ? [] : [None, fields.filename2]),
  ]);
}

function charactersWritten(error: PyException): Value {
  const count = error.fields?.characters_written;
  if (count === undefined) throw attributeError("characters_written");
  return count;
}

export const osErrorMethods = methods(OSErrorType, () => ({
  __new__: {
    signature: "*args, **kwargs",
    create(cls, args: PyTuple, keywords: PyDict) {
      if (readsInInit(cls)) return newException(cls, EMPTY_TUPLE);
      rejectKeywords(cls.displayName, keywords);
      return readArguments(newException(cls === OSErrorType ? classForArguments(args) : cls, args), args);
    },
  },
  __str__: { call: describeSystemError },
  __init__: {
    call(error, args: PyTuple, keywords: PyDict) {
      if (!readsInInit(error.type)) return None;
      rejectKeywords(error.type.displayName, keywords);
      readArguments(error, args);
      return None;
    },
  },
  __reduce__: {
    doc: REDUCE_DOC,
    call: (error) => reduction(error, originalArguments(error), error.dict ?? filledDict(error)),
  },
  ...fieldMembers("errno", "strerror", "filename", "filename2"),
  characters_written: {
    get: charactersWritten,
    set(error, count) {
      if (count === undefined) charactersWritten(error);
      assignFields(error, { characters_written: count === undefined ? undefined : toSize(count) });
    },
  },
}));
