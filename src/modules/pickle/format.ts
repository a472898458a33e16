/** What pickling and unpickling share: the opcodes, the errors, and the tables that the library keeps. */

import { PyDict } from "../../runtime/dict.ts";
import { newError, runtimeError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { typeName } from "../../runtime/values.ts";
import { errorClass } from "../error-class.ts";
import { imported } from "../imported.ts";

export const DEFAULT_PROTOCOL = 4;
export const HIGHEST_PROTOCOL = 5;

/** By the names that `pickletools` shows. */
export const Op = {
  ...{ MARK: 0x28, STOP: 0x2e, POP: 0x30, POP_MARK: 0x31, DUP: 0x32, PROTO: 0x80, FRAME: 0x95 },
  ...{ NONE: 0x4e, NEWTRUE: 0x88, NEWFALSE: 0x89, FLOAT: 0x46, BINFLOAT: 0x47 },
  ...{ INT: 0x49, BININT: 0x4a, BININT1: 0x4b, BININT2: 0x4d, LONG: 0x4c, LONG1: 0x8a, LONG4: 0x8b },
  ...{ STRING: 0x53, BINSTRING: 0x54, SHORT_BINSTRING: 0x55 },
  ...{ UNICODE: 0x56, BINUNICODE: 0x58, SHORT_BINUNICODE: 0x8c, BINUNICODE8: 0x8d },
  ...{ BINBYTES: 0x42, SHORT_BINBYTES: 0x43, BINBYTES8: 0x8e },
  ...{ BYTEARRAY8: 0x96, NEXT_BUFFER: 0x97, READONLY_BUFFER: 0x98 },
  ...{ EMPTY_TUPLE: 0x29, TUPLE: 0x74, TUPLE1: 0x85, TUPLE2: 0x86, TUPLE3: 0x87 },
  ...{ EMPTY_LIST: 0x5d, LIST: 0x6c, APPEND: 0x61, APPENDS: 0x65 },
  ...{ EMPTY_DICT: 0x7d, DICT: 0x64, SETITEM: 0x73, SETITEMS: 0x75 },
  ...{ EMPTY_SET: 0x8f, ADDITEMS: 0x90, FROZENSET: 0x91 },
  ...{ GLOBAL: 0x63, STACK_GLOBAL: 0x93, EXT1: 0x82, EXT2: 0x83, EXT4: 0x84, PERSID: 0x50, BINPERSID: 0x51 },
  ...{ REDUCE: 0x52, BUILD: 0x62, INST: 0x69, OBJ: 0x6f, NEWOBJ: 0x81, NEWOBJ_EX: 0x92 },
  ...{ GET: 0x67, BINGET: 0x68, LONG_BINGET: 0x6a, PUT: 0x70, BINPUT: 0x71, LONG_BINPUT: 0x72, MEMOIZE: 0x94 },
};

/** Where a float and its bytes turn into one another. */
export const doubleBytes = new Uint8Array(8);
export const doubleView = new DataView(doubleBytes.buffer);

export const PickleErrorType = errorClass("_pickle", "PickleError", ExceptionType);
export const PicklingErrorType = errorClass("_pickle", "PicklingError", PickleErrorType);
export const UnpicklingErrorType = errorClass("_pickle", "UnpicklingError", PickleErrorType);

export const picklingError = (message: string): Value => newError(PicklingErrorType, message);
export const unpicklingError = (message: string): Value => newError(UnpicklingErrorType, message);

const tables = new Map<string, PyDict>();

/** A dict of `copyreg` or `_compat_pickle`. As in CPython, it is looked up once. */
export function libraryTable(module: string, name: string): PyDict {
  const table = tables.get(name) ?? imported(module, name);
  if (!(table instanceof PyDict)) throw runtimeError(`${module}.${name} should be a dict, not ${typeName(table)}`);
  tables.set(name, table);
  return table;
}
