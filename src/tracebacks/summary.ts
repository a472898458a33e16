/** The last lines of a traceback: the class, the message and the notes. */
import { findAttribute } from "../runtime/attributes/get.ts";
import { repr, str } from "../runtime/conversions.ts";
import { attempt, caught, currentDepth } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { BaseExceptionType, SyntaxErrorType } from "../runtime/exceptions/hierarchy.ts";
import { collect } from "../runtime/iteration.ts";
import type { Value } from "../runtime/object.ts";
import type { PyType } from "../runtime/type.ts";
import { hasType, None, strValue, typeOf } from "../runtime/values.ts";
import type { Painter } from "./colours.ts";
import { hintFor } from "./hints.ts";
import { describeSyntaxError } from "./syntax-error.ts";

/** A report must go on, whatever the objects in it do. */
export function safeText(value: Value, subject: string, conversion: "str" | "repr" = "str"): string {
  const convert = conversion === "str" ? str : repr;
  return attempt(() => convert(value), BaseExceptionType) ?? `<${subject} ${conversion}() failed>`;
}

export function exceptionName(type: PyType): string {
  const module = strValue(findAttribute(type, "__module__") ?? None) ?? "<unknown>";
  return module === "builtins" || module === "__main__" ? type.qualifiedName : `${module}.${type.qualifiedName}`;
}

function notesOf(error: PyException): string[] {
  const depth = currentDepth();
  try {
    const notes = findAttribute(error, "__notes__") ?? None;
    if (notes === None) return [];
    if (typeOf(notes).collectionKind !== "sequence") return [safeText(notes, "__notes__", "repr")];
    return collect(notes).map((note) => safeText(note, "note"));
  } catch (thrown) {
    return [`Ignored error getting __notes__: ${safeText(caught(thrown, depth), "__notes__", "repr")}`];
  }
}

export function summarise(error: PyException, paint: Painter): string[] {
  const heading = paint("heading", exceptionName(error.type));
  if (hasType(error, SyntaxErrorType)) return [...describeSyntaxError(error, heading, paint), ...notesOf(error)];
  const message = safeText(error, "exception") + hintFor(error);
  return [message === "" ? heading : `${heading}: ${paint("place", message)}`, ...notesOf(error)];
}
