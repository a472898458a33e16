/** 2.7's exception classes: the shared ones rearranged, and three that 3.13 lacks. */

import * as shared from "../../../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { None } from "../../../../runtime/values.ts";
import { ExceptionGroupType } from "../../../../types/exception/group.ts";
import { substituteClass } from "../../wording.ts";

const { exceptionClass, ExceptionType } = shared;

const StandardErrorType = exceptionClass("StandardError", ExceptionType, "The base of the built-in errors.");
export const EnvironmentErrorType = exceptionClass(
  "EnvironmentError",
  StandardErrorType,
  "The base of errors that come from outside Python.",
);
export const IOErrorType = exceptionClass("IOError", EnvironmentErrorType, "Reading or writing failed.");

/** In the order in which 2.7 makes them, which `__subclasses__` shows. */
const NAMES = `BaseException Exception StandardError TypeError StopIteration GeneratorExit SystemExit KeyboardInterrupt
  ImportError EnvironmentError IOError OSError EOFError RuntimeError NotImplementedError NameError UnboundLocalError
  AttributeError SyntaxError IndentationError TabError LookupError IndexError KeyError ValueError UnicodeError
  UnicodeEncodeError UnicodeDecodeError UnicodeTranslateError AssertionError ArithmeticError FloatingPointError
  OverflowError ZeroDivisionError SystemError ReferenceError MemoryError BufferError Warning UserWarning
  DeprecationWarning PendingDeprecationWarning SyntaxWarning RuntimeWarning FutureWarning ImportWarning UnicodeWarning
  BytesWarning`.split(/\s+/);

const sharedClasses = Object.values(shared).filter((value) => typeof value === "object");
const keptNames = new Set(NAMES);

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

/** Gives a native class another base. */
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
  detach(ExceptionGroupType);
  const rank = ({ name }: PyType): number => (keptNames.has(name) ? NAMES.indexOf(name) : NAMES.length);
  for (const cls of exceptionClasses) {
    cls.module = "exceptions";
    cls.subclasses.sort((first, second) => rank(first) - rank(second));
  }
}

/** 2.7's modules make their exceptions at run time, so that they behave as a program's classes do. */
export function asProgramClass(cls: PyType): PyType {
  cls.isHeap = true;
  cls.attributes.set("__module__", cls.module);
  cls.attributes.set("__doc__", cls.doc ?? None);
  cls.forgetLookups();
  return cls;
}
