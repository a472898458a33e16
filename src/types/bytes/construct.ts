/** Making bytes from other values. Every result is a new array. */

import { encodeText } from "../../codecs/codecs.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { toIndex, toSize } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { strValue, typeName, typeOf } from "../../runtime/values.ts";
import { exactItems, lengthHint } from "../sequence/collect.ts";
import { nameArgument } from "../str/arguments.ts";
import { findGatheredBytes } from "./buffer.ts";
import { allocateBytes, ByteStore } from "./byte-store.ts";

export type BytesKind = "bytes" | "bytearray";

/** How a value that is no plain integer stands for a byte. */
export const byteItem = { integerOf: toIndex };

export function toByte(value: Value, noun = "byte"): number {
  const byte = typeof value === "number" ? value : byteItem.integerOf(value);
  if (typeof byte !== "number" || byte < 0 || byte > 255) throw valueError(`${noun} must be in range(0, 256)`);
  return byte;
}

function drainBytes(iterator: PyObject, noun: string, store = new ByteStore()): Uint8Array {
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    store.push(toByte(item, noun));
    pollInterrupt();
  }
  return store.storage.slice(0, store.length);
}

/**
 * The bytes of a buffer or of an iterable of integers, or undefined if the value is neither.
 * `ask` is given an iterable before its first item is taken, for the callers that ask for its length in CPython.
 * `sink` receives an iterable's items one by one, where the iterable can see them arrive.
 */
export function findByteItems(
  source: Value,
  noun = "byte",
  ask?: (iterable: Value) => void,
  sink?: ByteStore,
): Uint8Array | undefined {
  const items = exactItems(source);
  if (items?.every((item) => typeof item === "number")) {
    const data = new Uint8Array(items.length);
    for (let i = 0; i < items.length; i++) data[i] = toByte(items[i], noun);
    return data;
  }
  const buffer = findGatheredBytes(source);
  if (buffer !== undefined) return buffer.slice();
  const iterator = attempt(() => iterate(source), TypeErrorType);
  if (iterator === undefined) return undefined;
  ask?.(source);
  return drainBytes(iterator, noun, sink);
}

/** What `bytes` or `bytearray` makes of anything but a count or text. */
export function byteItems(source: Value, kind: BytesKind, sink?: ByteStore): Uint8Array {
  const find = (): Uint8Array | undefined =>
    kind === "bytes" ? findByteItems(source, "bytes", lengthHint) : findByteItems(source, "byte", undefined, sink);
  const data = stringValues.textIn(source) === undefined ? find() : undefined;
  if (data === undefined) throw typeError(`cannot convert '${typeName(source)}' object to ${kind}`);
  return data;
}

/** The encoded text, or undefined if the arguments do not name an encoding. */
export function encodedSource(
  kind: BytesKind,
  source?: Value,
  encoding?: Value,
  errors?: Value,
): Uint8Array | undefined {
  if (encoding === undefined && errors === undefined) return undefined;
  const codec = encoding === undefined ? undefined : nameArgument(encoding, `${kind}() argument 'encoding'`);
  const handler = errors === undefined ? "strict" : nameArgument(errors, `${kind}() argument 'errors'`);
  const text = source === undefined ? undefined : strValue(source);
  if (text === undefined) throw typeError(`${codec === undefined ? "errors" : "encoding"} without a string argument`);
  if (codec === undefined) throw typeError("string argument without an encoding");
  return encodeText(text, codec, handler).slice();
}

/** What `bytes` or `bytearray` makes of its only argument. */
export function bytesFromSource(source: Value, kind: BytesKind, sink?: ByteStore): Uint8Array {
  if (stringValues.textIn(source) !== undefined) throw typeError("string argument without an encoding");
  const count =
    typeOf(source).lookup("__index__") === undefined ? undefined : attempt(() => toIndex(source), TypeErrorType);
  if (count === undefined) return byteItems(source, kind, sink);
  const size = toSize(count, `cannot fit '${typeName(source)}' into an index-sized integer`);
  if (size < 0) throw valueError("negative count");
  return allocateBytes(size);
}
