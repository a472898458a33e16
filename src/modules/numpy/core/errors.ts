/** NumPy's own errors and warnings. Their classes are written in Python. */
import { getAttribute } from "../../../runtime/attributes/get.ts";
import { raising } from "../../../runtime/exceptions/catching.ts";
import { notImplementedError, typeError } from "../../../runtime/exceptions/errors.ts";
import { PyException } from "../../../runtime/exceptions/exception.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { PyType } from "../../../runtime/type.ts";

/** Something from the part of NumPy that is written in Python. */
export function fromLibrary(module: string, name: string): PyObject {
  return callee(getAttribute(interpreter.services.importModule(`numpy.${module}`), name));
}

export function numpyError(className: string, ...args: Value[]): PyException {
  const error = fromLibrary("exceptions", className).call(...args);
  return error instanceof PyException ? raising(error) : typeError("exceptions must derive from BaseException");
}

export function warnOfDiscardedPart(): void {
  const category = fromLibrary("exceptions", "ComplexWarning");
  if (category instanceof PyType) {
    interpreter.services.warn(category, "Casting complex values to real discards the imaginary part");
  }
}

export function unsupported(what: string): PyException {
  return notImplementedError(`Amphis doesn't have ${what}`);
}

/** A shape as NumPy's messages write it, with no spaces. */
export function shapeText(shape: readonly number[]): string {
  return `(${shape.join(",")}${shape.length === 1 ? "," : ""})`;
}

/** A shape as Python writes the tuple. */
export function tupleText(shape: readonly number[]): string {
  return `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
}
