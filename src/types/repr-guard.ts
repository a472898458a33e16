import { enterNested, leaveNested } from "../runtime/limits.ts";
import type { PyObject } from "../runtime/object.ts";

const beingShown = new Set<PyObject>();

/** The text of a container, or the placeholder if the container has been reached from inside itself. */
export function guardedRepr(object: PyObject, placeholder: string, makeText: () => string): string {
  if (beingShown.has(object)) return placeholder;
  enterNested("while getting the repr of an object");
  try {
    beingShown.add(object);
    return makeText();
  } finally {
    leaveNested();
    beingShown.delete(object);
  }
}
