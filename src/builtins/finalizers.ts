import { isLibraryFile } from "../imports/library.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import { RuntimeWarningType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";

/** The lines of the class statements that have been warned of, so that one in a loop or a function is reported only once. */
const warnedLines = new WeakMap<PyCode, Set<number>>();

/** Warns that the `__del__` of a class may be called late. `code` holds the class statement, or is its body. */
export function warnOfFinalizer(code: PyCode, className: string, line: number): void {
  const { filename } = code;
  const warned = warnedLines.get(code) ?? new Set();
  if (warned.has(line) || isLibraryFile(filename)) return;
  warnedLines.set(code, warned.add(line));
  const message = `class '${className}' defines __del__, which Amphis may call later than CPython: after del, after assigning None, in gc.collect() or at exit`;
  interpreter.services.warn(RuntimeWarningType, message, { filename, line });
}
