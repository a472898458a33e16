/** The methods of 2.7's exceptions. */

import { deleteOwn, getOwn, setOwn } from "../../../../runtime/attributes/storage.ts";
import { findSubscript, repr, toSize } from "../../../../runtime/conversions.ts";
import { Constructor } from "../../../../runtime/define/constructor.ts";
import { type Member, methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { attributeError, indexError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { PyException } from "../../../../runtime/exceptions/exception.ts";
import {
  BaseExceptionType,
  DeprecationWarningType,
  SyntaxErrorType,
} from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { collect } from "../../../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callSpecial } from "../../../../runtime/special.ts";
import { classFor, type PyType } from "../../../../runtime/type.ts";
import { EMPTY_TUPLE, None, tupleOf, typeName } from "../../../../runtime/values.ts";
import { baseExceptionMethods, initialiser, newException, restatedMethods } from "../../../../types/exception/base.ts";
import { assignFields, fieldMembers } from "../../../../types/exception/fields.ts";
import { describeSyntaxError, keyErrorMethods, systemExitMethods } from "../../../../types/exception/standard.ts";
import { unicodeErrorTables } from "../../../../types/exception/unicode-errors.ts";
import { constructorBuiltin } from "../../../../types/object/arguments.ts";
import { restatedLookup } from "../../../../types/object/object.ts";
import { shortcut } from "../../../../types/object/shortcuts.ts";
import { UnicodeType } from "../../text/unicode.ts";
import { isOldInstance } from "../old-classes.ts";
import { environmentErrorMethods } from "./environment.ts";
import { exceptionClasses } from "./hierarchy.ts";

/** Only `__init__` stores the arguments, so a subclass that does not call it has none. */
class ExceptionConstructor extends Constructor {
  constructor() {
    super(constructorBuiltin("BaseException", "*args, **kwargs"), BaseExceptionType, (cls) =>
      newException(cls, EMPTY_TUPLE),
    );
  }

  override specialise(cls: PyType): () => Value {
    const Instance = classFor(cls, PyException);
    return () => new Instance(EMPTY_TUPLE);
  }
}

/** The `message` that the exception was made with. It is put among the fields only when `args` no longer tells. */
function originalMessage({ args, fields }: PyException): Value | undefined {
  if (fields !== undefined && "message" in fields) return fields.message;
  return args.items.length === 1 ? args.items[0] : "";
}

const message: Member<PyException> = {
  get(error) {
    const assigned = getOwn(error, "message");
    if (assigned !== undefined) return assigned;
    const value = originalMessage(error);
    if (value === undefined) throw attributeError("message attribute was deleted");
    interpreter.services.warn(DeprecationWarningType, "BaseException.message has been deprecated as of Python 2.6");
    return value;
  },
  set(error, value) {
    if (value !== undefined) return setOwn(error, "message", value);
    deleteOwn(error, "message");
    assignFields(error, { message: undefined });
  },
};

function describe(error: PyException): string {
  enterNested("while getting the repr of an object");
  try {
    return `${error.type.name}${repr(error.args)}`;
  } finally {
    leaveNested();
  }
}

function describeAsUnicode(error: PyException): Value {
  if (error.type.lookup("__str__") !== BaseExceptionType.lookup("__str__")) {
    return UnicodeType.call(callSpecial(error, "__str__") ?? None);
  }
  const { items } = error.args;
  return UnicodeType.call(items.length === 0 ? "" : items.length === 1 ? items[0] : error.args);
}

function argumentAt({ args }: PyException, key: Value): Value {
  const index = findSubscript(key);
  if (index === undefined) throw typeError(`sequence index must be integer, not '${typeName(key)}'`);
  const item = args.items.at(index);
  if (item === undefined) throw indexError("tuple index out of range");
  return item;
}

const baseMethods = methods(BaseExceptionType, () => ({
  __new__: { value: new ExceptionConstructor() },
  __repr__: { call: describe },
  __unicode__: { doc: "The value of unicode(self).", call: describeAsUnicode },
  __getitem__: { call: argumentAt },
  __getslice__: {
    signature: "start, stop, /",
    doc: "A slice of args.",
    call: ({ args }, start, stop) => tupleOf(args.items.slice(Math.max(toSize(start), 0), Math.max(toSize(stop), 0))),
  },
  args: {
    get: (error) => error.args,
    set(error, value) {
      if (value === undefined) throw typeError("args may not be deleted");
      assignFields(error, { message: originalMessage(error) });
      error.args = tupleOf(collect(value));
    },
  },
  message,
}));

function readSyntaxError(error: PyException, args: readonly Value[]): void {
  if (args.length > 0) assignFields(error, { msg: args[0] });
  if (args.length !== 2) return;
  const location = collect(args[1]);
  if (location.length !== 4) throw indexError("tuple index out of range");
  const [filename, lineno, offset, text] = location;
  assignFields(error, { filename, lineno, offset, text });
}

export const exceptionTables = [
  restatedLookup(BaseExceptionType),
  baseExceptionMethods,
  shortcut(BaseExceptionType, "__init__", (inFull) => (error?: Value, ...args) => {
    if (error === undefined) return inFull([]);
    if (isOldInstance(error))
      throw typeError("descriptor '__init__' requires a 'exceptions.Exception' object but received a 'instance'");
    if (!(error instanceof PyException)) return inFull([error, ...args]);
    error.args = tupleOf(args);
    return None;
  }),
  withoutMembers(
    BaseExceptionType,
    ...["with_traceback", "add_note", "__suppress_context__", "__traceback__", "__context__", "__cause__"],
  ),
  baseMethods,
  systemExitMethods,
  keyErrorMethods,
  methods(SyntaxErrorType, () => ({
    __str__: { call: describeSyntaxError },
    __init__: initialiser(readSyntaxError),
    ...fieldMembers("msg", "filename", "lineno", "offset", "text", "print_file_and_line"),
  })),
  ...unicodeErrorTables,
  environmentErrorMethods,
  ...exceptionClasses.map(restatedMethods),
];

export const exceptionValues = Object.fromEntries(exceptionClasses.map((cls) => [cls.name, cls]));

export const exceptionsModule: NativeModule = {
  name: "exceptions",
  doc: "The built-in exception classes.",
  values: () => exceptionValues,
};
