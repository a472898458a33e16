import { pathInLibrary } from "../imports/library.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import { RuntimeWarningType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";

/** The lines of the class statements that have been warned of, so that one in a loop or a function is reported only once. */
const warnedLines = new WeakMap<PyCode, Set<number>>();

/** Warns that the `__del__` of a class will not be called. `code` holds the class statement, or is its body. */
export function warnOfFinalizer(code: PyCode, className: string, line: number): void {
  const { filename } = code;
  const warned = warnedLines.get(code) ?? new Set();
  if (warned.has(line) || filename.startsWith("<frozen ") || pathInLibrary(filename) !== undefined) return;
  warnedLines.set(code, warned.add(line));
  const message = `class '${className}' defines __del__, but Amphis never calls finalizers by itself; use a with statement or an explicit call to clean up`;
  interpreter.services.warn(RuntimeWarningType, message, { filename, line });
}
