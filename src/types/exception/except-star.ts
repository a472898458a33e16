/** What a `try` statement with `except*` clauses calls. */
import { callMethod } from "../../runtime/attributes/get.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { BaseExceptionGroupType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { hasType, None, PyList, PyTuple, typeName } from "../../runtime/values.ts";
import { createGroup, exceptionClassesIn, isGroup, membersOf, splitGroup } from "./group.ts";

function unnamedGroup(members: PyTuple | PyList): PyException {
  return createGroup(BaseExceptionGroupType, new PyTuple(["", members]));
}

/** Divides what is still unhandled between one clause and those after it. An empty side is None. */
export function matchGroup(error: Value, classInfo: Value): { match: Value; rest: Value } {
  const classes = exceptionClassesIn(classInfo);
  if (classes === undefined) throw typeError("catching classes that do not inherit from BaseException is not allowed");
  if (classes.some((cls) => cls.isSubtypeOf(BaseExceptionGroupType))) {
    throw typeError("catching ExceptionGroup with except* is not allowed. Use except instead.");
  }
  if (classes.some((cls) => hasType(error, cls))) {
    return { match: isGroup(error) ? error : unnamedGroup(new PyTuple([error])), rest: None };
  }
  if (!isGroup(error)) return { match: None, rest: error };
  const parts = callMethod(error, "split", classInfo);
  if (!(parts instanceof PyTuple) || parts.items.length < 2) {
    throw typeError(`${typeName(error)}.split must return a 2-tuple, not ${typeName(parts)}`);
  }
  const [match, rest] = parts.items;
  return { match, rest: match === None ? error : rest };
}

function leavesOf(error: PyException): PyException[] {
  return isGroup(error) ? membersOf(error).flatMap(leavesOf) : [error];
}

/** A part of the original that was raised again with a bare `raise` still has its history. */
function isPartOf(original: PyException, error: PyException): boolean {
  return error.traceback === original.traceback && error.cause === original.cause && error.context === original.context;
}

/** What the statement finally raises, or None. `raised` is what the handlers raised, then the unmatched rest. */
export function combineRaised(original: PyException, raised: Value[]): Value {
  const errors = raised.filter((error) => error instanceof PyException);
  // At most one clause can have run for an exception that is no group.
  if (!isGroup(original)) return errors[0] ?? None;
  const kept = new Set(errors.filter((error) => isPartOf(original, error)).flatMap(leavesOf));
  const remainder = splitGroup(original, (error) => kept.has(error), false).match;
  const all = [
    ...errors.filter((error) => !isPartOf(original, error)),
    ...(remainder === undefined ? [] : [remainder]),
  ];
  return all.length > 1 ? unnamedGroup(new PyList(all)) : (all[0] ?? None);
}
