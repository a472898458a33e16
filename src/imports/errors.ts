import { newError, withFields } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { ImportErrorType, ModuleNotFoundErrorType } from "../runtime/exceptions/hierarchy.ts";
import type { Value } from "../runtime/object.ts";

export function importError(message: string, fields: Record<string, Value | undefined> = {}): PyException {
  return withFields(newError(ImportErrorType, message), { msg: message, ...fields });
}

export function moduleNotFound(message: string, name: string): PyException {
  return withFields(newError(ModuleNotFoundErrorType, message), { msg: message, name });
}

/** What follows "No module named ..." for a module that CPython has. */
export const STANDARD_BUT_MISSING = " (it is a standard module, but is not available in Amphis)";

/** The dotted names that the original of a built-in package has, and Amphis lacks. The package lists them as it loads. */
export const absentNames = new Set<string>();

/** What follows the complaint that a name cannot be imported from a package. */
export function absenceNote(name: string): string {
  return absentNames.has(name) ? ` (Amphis doesn't have ${name})` : "";
}
