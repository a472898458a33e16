/** What all streams share: their layout, their abstract types and their errors. */

import { getAttribute } from "../../runtime/attributes/get.ts";
import { findIndex, fitsInWord, isTrue } from "../../runtime/conversions.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { newError, overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { exceptionClass, OSErrorType, ValueErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { type Layout, type NativeType, nativeType, ObjectType, type PyType } from "../../runtime/type.ts";
import { None, typeName } from "../../runtime/values.ts";
import type { Descriptor } from "./descriptor.ts";
import { streamErrors } from "./host-calls.ts";

export const DEFAULT_BUFFER_SIZE = 8192;

export class PyIOBase extends PyObject {
  isClosed = false;
  /** The open file at the bottom, when every layer down to it is built in. */
  descriptor: Descriptor | undefined = undefined;

  /** Hands what was written to the layer below. */
  drain(): void {}
}

export function streamType<Stream extends PyIOBase>(
  name: string,
  layout: Layout<Stream>,
  base: PyType,
  doc: string,
): NativeType<Stream> {
  return nativeType(name, layout, { base, doc, module: "_io", hasDict: true, hasWeakReferences: true });
}

export const IOBaseType = streamType("_IOBase", PyIOBase, ObjectType, "The base of all streams.");
export const RawIOBaseType = streamType("_RawIOBase", PyIOBase, IOBaseType, "The base of unbuffered streams of bytes.");
export const BufferedIOBaseType = streamType(
  "_BufferedIOBase",
  PyIOBase,
  IOBaseType,
  "The base of buffered streams of bytes.",
);
export const TextIOBaseType = streamType("_TextIOBase", PyIOBase, IOBaseType, "The base of streams of text.");

export const UnsupportedOperationType = exceptionClass(
  "UnsupportedOperation",
  OSErrorType,
  "The stream cannot do that.",
  "io",
);
UnsupportedOperationType.bases.push(ValueErrorType);
UnsupportedOperationType.mro.splice(2, 0, ValueErrorType);
ValueErrorType.subclasses.push(UnsupportedOperationType);
// The `io` module assigns to its `__module__`.
UnsupportedOperationType.isHeap = true;
UnsupportedOperationType.attributes.set("__module__", "io");

export const unsupported = (message: string): PyException => newError(UnsupportedOperationType, message);
export const ioError = (message: string): PyException => newError(streamErrors.type, message);
export const closedFile = (): PyException => valueError("I/O operation on closed file.");

/** Whether a stream behaves as its built-in type does, so that its methods need not be looked up. */
export function isUnmodified(stream: PyIOBase): boolean {
  return (
    !stream.type.isHeap &&
    stream.dict === undefined &&
    stream.$write === undefined &&
    stream.$flush === undefined &&
    stream.$readinto === undefined
  );
}

export function reportsClosed(stream: Value): boolean {
  return isTrue(getAttribute(stream, "closed"));
}

/** A count for which None, like a negative number, means no limit. */
export function optionalSize(size: Value): number {
  if (size === None) return -1;
  const index = findIndex(size);
  if (index === undefined) throw typeError(`argument should be integer or None, not '${typeName(size)}'`);
  if (!fitsInWord(index)) throw overflowError(`cannot fit '${typeName(size)}' into an index-sized integer`);
  return Number(index);
}

/** Runs both steps even if the first fails. A failure of the second has that of the first as its context. */
export function inAnyCase<Result>(first: () => unknown, second: () => Result): Result {
  const depth = currentDepth();
  try {
    first();
  } catch (thrown) {
    const earlier = caught(thrown, depth);
    try {
      second();
    } catch (thrownAgain) {
      const later = caught(thrownAgain, depth);
      if (later !== earlier) later.context = earlier;
      throw later;
    }
    throw earlier;
  }
  return second();
}
