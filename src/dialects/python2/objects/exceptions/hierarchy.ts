/** 2.7's exception classes: the shared ones rearranged, and three that 3.13 lacks. */
import * as shared from "../../../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { substituteClass } from "../../wording.ts";

const { exceptionClass, ExceptionType } = shared;

export const StandardErrorType = exceptionClass("StandardError", ExceptionType, "The base of the built-in errors.");
export const EnvironmentErrorType = exceptionClass(
  "EnvironmentError",
  StandardErrorType,
  "The base of errors that come from outside Python.",
);
export const IOErrorType = exceptionClass("IOError", EnvironmentErrorType, "Reading or writing failed.");

const NAMES = `BaseException SystemExit KeyboardInterrupt GeneratorExit Exception StopIteration ArithmeticError
  FloatingPointError OverflowError ZeroDivisionError AssertionError AttributeError BufferError EOFError ImportError
  LookupError IndexError KeyError MemoryError NameError UnboundLocalError OSError ReferenceError RuntimeError
  NotImplementedError SyntaxError IndentationError TabError SystemError TypeError ValueError UnicodeError
  UnicodeDecodeError UnicodeEncodeError UnicodeTranslateError Warning BytesWarning DeprecationWarning FutureWarning
  ImportWarning PendingDeprecationWarning RuntimeWarning SyntaxWarning UnicodeWarning UserWarning`;

const sharedClasses = Object.values(shared).filter((value) => typeof value === "object");
const keptNames = new Set(NAMES.split(/\s+/));

export const exceptionClasses = [
  ...sharedClasses.filter(({ name }) => keptNames.has(name)),
  ...[StandardErrorType, EnvironmentErrorType, IOErrorType],
];

function detach(cls: PyType): void {
  const siblings = cls.base?.subclasses ?? [];
  if (siblings.includes(cls)) siblings.splice(siblings.indexOf(cls), 1);
}

function reorder(cls: PyType): void {
  cls.mro = [...new Set([cls, ...cls.bases.flatMap((base) => base.mro)].toReversed())].toReversed();
  cls.forgetLookups();
  cls.subclasses.forEach(reorder);
}

/** Gives a native exception class another base. */
export function rebase(cls: PyType, base: PyType): void {
  detach(cls);
  cls.base = base;
  cls.bases = [base];
  base.subclasses.push(cls);
  reorder(cls);
}

function nearestKept(cls: PyType): PyType {
  return cls.mro.find(({ name }) => keptNames.has(name)) ?? ExceptionType;
}

export function arrangeHierarchy(): void {
  for (const cls of sharedClasses) {
    if (!keptNames.has(cls.name)) {
      substituteClass(cls, nearestKept(cls));
      detach(cls);
    } else if (cls === shared.OSErrorType) rebase(cls, EnvironmentErrorType);
    else if (cls.base === ExceptionType && cls.name.endsWith("Error")) rebase(cls, StandardErrorType);
  }
  for (const cls of exceptionClasses) cls.module = "exceptions";
}
