/** `BaseException`. */
import { setAttribute } from "../../runtime/attributes/set.ts";
import { repr, textObject } from "../../runtime/conversions.ts";
import { Constructor } from "../../runtime/define/constructor.ts";
import { attributeName, type Member, type MethodTable, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyException, PyTraceback } from "../../runtime/exceptions/exception.ts";
import { BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { collect } from "../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { None, PyTuple, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { constructorBuiltin, rejectKeywords } from "../object/arguments.ts";
import { nativeDict } from "../object/instance-dict.ts";
import { filledDict } from "../object/reduce.ts";
import { shortcut } from "../object/shortcuts.ts";
import { addNote } from "./notes.ts";

export function newException(cls: PyType, args: PyTuple): PyException {
  return new (classFor(cls, PyException))(args);
}

/** Spares a positional call the binding of `*args` and `**kwargs`. */
class ExceptionConstructor extends Constructor {
  constructor() {
    super(constructorBuiltin("BaseException", "*args, **kwargs"), BaseExceptionType, newException);
  }

  override specialise(cls: PyType): (...args: Value[]) => Value {
    const Instance = classFor(cls, PyException);
    return (...args) => new Instance(tupleOf(args));
  }
}

/** An `__init__` that takes no keywords, stores `args`, and then reads its fields from them. */
export function initialiser(readFields?: (error: PyException, args: readonly Value[]) => void): Member<PyException> {
  return {
    call(error, args: PyTuple, keywords: PyDict) {
      rejectKeywords(typeName(error), keywords);
      error.args = args;
      readFields?.(error, args.items);
      return None;
    },
  };
}

/** An exception may be among its own arguments. */
function nested(where: string, describe: () => Value): Value {
  enterNested(where);
  try {
    return describe();
  } finally {
    leaveNested();
  }
}

/** `BaseException.__str__`. */
export function describeArguments({ args }: PyException): Value {
  const { items } = args;
  if (items.length === 0) return "";
  const subject = items.length === 1 ? items[0] : args;
  if (typeof subject === "string") return subject;
  return nested("while getting the str of an object", () => textObject(subject, "__str__"));
}

export function reduction(error: PyException, args: PyTuple, state: PyDict | undefined): PyTuple {
  return new PyTuple(state === undefined ? [error.type, args] : [error.type, args, state]);
}

export const REDUCE_DOC = "How to rebuild the exception, for pickle and copy.";

function assignTraceback(error: PyException, traceback: Value | undefined): void {
  if (traceback === undefined) throw typeError("__traceback__ may not be deleted");
  if (traceback !== None && !(traceback instanceof PyTraceback)) {
    throw typeError("__traceback__ must be a traceback or None");
  }
  error.traceback = traceback instanceof PyTraceback ? traceback : undefined;
}

function linkedException(link: "context" | "cause", value: Value | undefined): PyException | undefined {
  if (value === undefined) throw typeError(`__${link}__ may not be deleted`);
  if (value instanceof PyException) return value;
  if (value !== None) throw typeError(`exception ${link} must be None or derive from BaseException`);
  return undefined;
}

export const baseExceptionMethods = methods(BaseExceptionType, () => ({
  __new__: { value: new ExceptionConstructor() },
  __repr__: {
    call: ({ type, args }) =>
      nested("while getting the repr of an object", () =>
        args.items.length === 1 ? `${type.name}(${repr(args.items[0])})` : `${type.name}${repr(args)}`,
      ),
  },
  __str__: { call: describeArguments },
  __init__: initialiser(),
  __reduce__: { doc: REDUCE_DOC, call: (error) => reduction(error, error.args, error.dict ?? filledDict(error)) },
  __setstate__: {
    signature: "state, /",
    doc: "Assigns the attributes in a dict.",
    call(error, state) {
      if (state instanceof PyDict) state.forEach((name, value) => void setAttribute(error, attributeName(name), value));
      else if (state !== None) throw typeError("state is not a dictionary");
      return None;
    },
  },
  with_traceback: {
    signature: "tb, /",
    doc: "Assigns __traceback__ and returns the exception.",
    call(error, traceback) {
      assignTraceback(error, traceback);
      return error;
    },
  },
  add_note: {
    signature: "note, /",
    doc: "Adds a line to show after the message in a traceback.",
    call(error, note) {
      if (strValue(note) === undefined) throw typeError(`note must be a str, not '${typeName(note)}'`);
      addNote(error, note);
      return None;
    },
  },
  __suppress_context__: {
    isMember: true,
    get: (error) => error.suppressContext,
    set(error, value) {
      if (value === undefined) throw typeError("can't delete numeric/char attribute");
      if (typeof value !== "boolean") throw typeError("attribute value type must be bool");
      error.suppressContext = value;
    },
  },
  __dict__: nativeDict,
  args: {
    get: (error) => error.args,
    set(error, value) {
      if (value === undefined) throw typeError("args may not be deleted");
      error.args = tupleOf(collect(value));
    },
  },
  __traceback__: { get: (error) => error.traceback ?? None, set: assignTraceback },
  __context__: {
    doc: "The exception that was being handled when this one was raised.",
    get: (error) => error.context ?? None,
    set(error, value) {
      error.context = linkedException("context", value);
    },
  },
  __cause__: {
    doc: "The exception that this one was raised from.",
    get: (error) => error.cause ?? None,
    set(error, value) {
      error.cause = linkedException("cause", value);
      error.suppressContext = true;
    },
  },
}));

export const baseExceptionShortcut = shortcut(BaseExceptionType, "__init__", (inFull) => (error?: Value, ...args) => {
  if (!(error instanceof PyException)) return inFull(error === undefined ? [] : [error, ...args]);
  error.args = tupleOf(args);
  return None;
});

/**
 * Repeats what a class inherits in its own namespace, as CPython does. It matters with several bases: in
 * `class E(ValueError, Base)`, the `__init__` of `Base` is not the one that runs. Install this after the class's table.
 */
export function restatedMethods(type: PyType): MethodTable {
  const restate = (attributes: Map<string, Value>): void => {
    const initialise = attributes.get("__init__") ?? type.base?.lookup("__init__") ?? None;
    if (type.bases.length === 1) attributes.set("__init__", initialise);
    if (type !== BaseExceptionType && initialise === BaseExceptionType.lookup("__init__")) {
      attributes.set("__new__", BaseExceptionType.lookup("__new__") ?? None);
    }
    attributes.set("__doc__", type.doc ?? None);
  };
  return { install: () => type.defineLater(restate) };
}
