/** What the front ends share: their errors and warnings turned into Python's. */

import type { PyCode } from "../runtime/calls/code.ts";
import { str } from "../runtime/conversions.ts";
import { caught, currentDepth, raising } from "../runtime/exceptions/catching.ts";
import { leftToDialect, newError } from "../runtime/exceptions/errors.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import * as classes from "../runtime/exceptions/hierarchy.ts";
import { type CompileOptions, interpreter } from "../runtime/interpreter.ts";
import { admit } from "../runtime/strings.ts";
import { None, PyTuple } from "../runtime/values.ts";
import { type Grammar, python3Grammar } from "../syntax/grammar.ts";
import { SourceError, type SourceErrorType, type Warn } from "../syntax/source-error.ts";
import { digitLimit } from "../types/int/text.ts";

const ERROR_CLASSES: Record<SourceErrorType, classes.ExceptionClass> = {
  SyntaxError: classes.SyntaxErrorType,
  IndentationError: classes.IndentationErrorType,
  TabError: classes.TabErrorType,
  ValueError: classes.ValueErrorType,
  RecursionError: classes.RecursionErrorType,
  MemoryError: classes.MemoryErrorType,
};

function lineOf(source: string, line: number): string | undefined {
  const text = source.split(/\r\n?|\n/, line).at(line - 1);
  return text === undefined ? undefined : `${text}\n`;
}

/** `fileText` is the source if it came from a file, where CPython would look up a line that the error lacks. */
export function pythonError(error: SourceError, filename: string, fileText: string | undefined): PyException {
  const type = ERROR_CLASSES[error.type];
  if (error.type === "RecursionError" || error.type === "MemoryError") interpreter.services.host.willReportFault?.();
  const { message, line, offset, endLine, endOffset } = error;
  if (line === undefined || !type.isSubtypeOf(classes.SyntaxErrorType)) return raisingNew(type.call(admit(message)));
  const text = error.text ?? (fileText === undefined ? undefined : lineOf(fileText, line));
  const location = [filename, line, offset, text, endLine, endOffset]
    .slice(0, frontEnd.placeLength)
    .map((part) => part ?? None);
  return raisingNew(type.call(admit(message), new PyTuple(location)));
}

function raisingNew(made: unknown): PyException {
  return made instanceof PyException ? raising(made) : newError(classes.SystemErrorType);
}

/** A warning that the filters turn into an error is reported as a `SyntaxError`, which shows where it is. */
export function warnerFor(filename: string, source: string): Warn {
  return (categoryName, message, { line, column, endLine, endColumn }) => {
    const category = categoryName === "SyntaxWarning" ? classes.SyntaxWarningType : classes.DeprecationWarningType;
    const depth = currentDepth();
    try {
      interpreter.services.warn(category, message, { filename, line });
    } catch (thrown) {
      const error = caught(thrown, depth);
      if (!error.type.isSubtypeOf(category)) throw error;
      const location = { line, offset: column + 1, endLine, endOffset: endColumn + 1, text: lineOf(source, line) };
      throw new SourceError("SyntaxError", str(error), location);
    }
  };
}

export function currentGrammar(): Grammar {
  return { ...python3Grammar, maxIntegerDigits: digitLimit.maximum || Number.POSITIVE_INFINITY };
}

/** Each dialect puts its own compiler here. */
export const frontEnd = {
  compile: (_input: string | Uint8Array, _options: CompileOptions): PyCode => leftToDialect(),
  /** How many items the tuple has that places a `SyntaxError`. */
  placeLength: 6,
};
