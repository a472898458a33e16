/** What `await`, `async for` and `yield from` ask of their operands. */

import type { PyFunction } from "../../runtime/calls/function.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { typeName, typeOf } from "../../runtime/values.ts";
import { PyCoroutine, PyGenerator } from "./generator.ts";

/** A coroutine, or a generator that `types.coroutine` has marked as one. */
function isCoroutine(value: Value): value is PyCoroutine | PyGenerator {
  return (
    value instanceof PyCoroutine || (value instanceof PyGenerator && value.owner.code.unit.isIterableCoroutine === true)
  );
}

/** The iterator that `await value` runs. `origin` names the method of an `async with` that gave the value. */
export function awaitedIterator(value: Value, origin?: string): PyObject {
  if (value instanceof PyCoroutine && value.delegate !== undefined)
    throw runtimeError("coroutine is being awaited already");
  if (isCoroutine(value)) return value;
  const iterator = callSpecial(value, "__await__");
  if (iterator === undefined) {
    if (origin === undefined) throw typeError(`object ${typeName(value)} can't be used in 'await' expression`);
    throw typeError(
      `'async with' received an object from ${origin} that does not implement __await__: ${typeName(value)}`,
    );
  }
  if (isCoroutine(iterator)) throw typeError("__await__() returned a coroutine");
  if (typeof iterator === "object" && iterator.type.lookup(specialNames.next) !== undefined) return iterator;
  throw typeError(`__await__() returned non-iterator of type '${typeName(iterator)}'`);
}

export function asyncIterator(iterable: Value): Value {
  const iterator = callSpecial(iterable, "__aiter__");
  if (iterator === undefined)
    throw typeError(`'async for' requires an object with __aiter__ method, got ${typeName(iterable)}`);
  if (typeOf(iterator).lookup("__anext__") !== undefined) return iterator;
  throw typeError(
    `'async for' received an object from __aiter__ that does not implement __anext__: ${typeName(iterator)}`,
  );
}

/** The iterator whose result is the next item of an `async for`. */
export function awaitedItem(iterator: Value): PyObject {
  const awaitable = callSpecial(iterator, "__anext__");
  if (awaitable === undefined)
    throw typeError(`'async for' requires an iterator with __anext__ method, got ${typeName(iterator)}`);
  const depth = currentDepth();
  try {
    return awaitedIterator(awaitable);
  } catch (thrown) {
    const error = typeError(`'async for' received an invalid object from __anext__: ${typeName(awaitable)}`);
    error.cause = error.context = caught(thrown, depth);
    error.suppressContext = true;
    throw error;
  }
}

export function delegatedIterator(iterable: Value, owner: PyFunction): PyObject {
  if (!(iterable instanceof PyCoroutine)) return iterate(iterable);
  if (owner.code.unit.isIterableCoroutine) return iterable;
  throw typeError("cannot 'yield from' a coroutine object in a non-coroutine generator");
}
