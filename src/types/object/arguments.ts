/** Checks and members that the tables of the object model share. */
import { Builtin } from "../../runtime/define/builtin.ts";
import type { Member } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { NotImplemented } from "../../runtime/values.ts";
import { givenName } from "../str/arguments.ts";

/** `subject` is the start of the message: "f() argument 1". */
export function wrongArgument(subject: string, expected: string, given: Value): PyObject {
  return typeError(`${subject} must be ${expected}, not ${givenName(given)}`);
}

export function rejectKeywords(name: string, keywords: PyDict): void {
  if (keywords.size > 0) throw typeError(`${name}() takes no keyword arguments`);
}

/** The answer of a type that has equality but no order. */
export function equalityOnly(operator: Comparison, isEqual: () => boolean): Value {
  if (operator !== EQUAL && operator !== NOT_EQUAL) return NotImplemented;
  return isEqual() === (operator === EQUAL);
}

/** A read-only attribute that CPython stores as a field. */
export function readOnly<Self>(get: (self: Self) => Value): Member<Self> {
  return { isMember: true, get };
}

/** `__reduce__` for an object that pickle finds again by its name. */
export function reducedToName<Self>(nameOf: (self: Self) => Value): Member<Self> {
  return { doc: "The name under which pickle finds the object.", call: nameOf };
}

/** The description of a `__new__` that is made by hand. `name` is what errors about its arguments call it. */
export function constructorBuiltin(name: string, signature: string): Builtin {
  return new Builtin(name, name, { signature }, "constructor", "__new__");
}
