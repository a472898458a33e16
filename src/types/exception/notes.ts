import { findAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Value } from "../../runtime/object.ts";
import { PyList } from "../../runtime/values.ts";

export function addNote(error: PyException, note: Value): void {
  const notes = findAttribute(error, "__notes__");
  if (notes === undefined) setAttribute(error, "__notes__", new PyList([note]));
  else if (notes instanceof PyList) notes.items.push(note);
  else throw typeError("Cannot add note: __notes__ is not a list");
}
