/** Driving one of pako's streams, and putting its failures in CPython's words. */

import {
  Z_BUF_ERROR,
  Z_DATA_ERROR,
  type Z_FlushMode,
  Z_NEED_DICT,
  Z_OK,
  Z_STREAM_ERROR,
  type ZStream,
  zlibDeflate,
  zlibInflate,
  zlibInflateSetDictionary,
} from "pako";
import { newError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { errorClass } from "../error-class.ts";

export const ZlibErrorType = errorClass("zlib", "error", ExceptionType);

const REASONS = new Map<number, string>([
  [Z_BUF_ERROR, "incomplete or truncated stream"],
  [Z_STREAM_ERROR, "inconsistent stream state"],
  [Z_DATA_ERROR, "invalid input data"],
]);

/** pako words every failure, where zlib words only those in the data. */
export function failure(stream: ZStream, status: number, activity: string): Value {
  const reason = (status === Z_DATA_ERROR && stream.msg) || REASONS.get(status);
  return newError(ZlibErrorType, `Error ${status} while ${activity}${reason === undefined ? "" : `: ${reason}`}`);
}

export interface Outcome {
  readonly status: number;
  readonly output: Uint8Array;
  /** A copy of the input that was not read. */
  readonly rest: Uint8Array;
}

const KILOBYTE = 1024;
const FIRST_BLOCKS = [32, 64, 256, 1024, 4096, 8192];

/** How much room each step gets. Level 0 cuts its blocks to fit, so other amounts would give other bytes. */
export const outputRules = {
  room: (filled: number, step: number): number => (step < FIRST_BLOCKS.length ? FIRST_BLOCKS[step] * KILOBYTE : filled),
};

/** Steps until the stream stops for any reason but a full buffer, or has given `limit` bytes. */
function pump(stream: ZStream, input: Uint8Array, limit: number, step: () => number): Outcome {
  Object.assign(stream, { input, next_in: 0, avail_in: input.length, output: new Uint8Array(), next_out: 0 });
  let status: number;
  let steps = 0;
  do {
    const size = Math.min(stream.next_out + outputRules.room(stream.next_out, steps++), limit);
    checkSize(size, MAX_BYTES);
    const larger = new Uint8Array(size);
    larger.set(stream.output);
    stream.output = larger;
    stream.avail_out = size - stream.next_out;
    status = step();
    pollInterrupt();
  } while (stream.avail_out === 0 && stream.next_out < limit && (status === Z_OK || status === Z_BUF_ERROR));
  const outcome = { status, output: stream.output.slice(0, stream.next_out), rest: input.slice(stream.next_in) };
  stream.input = stream.output = new Uint8Array();
  return outcome;
}

export function deflate(stream: ZStream, input: Uint8Array, mode: Z_FlushMode): Outcome {
  return pump(stream, input, Infinity, () => zlibDeflate(stream, mode));
}

export function useDictionary(stream: ZStream, dictionary: Uint8Array): void {
  const status = zlibInflateSetDictionary(stream, dictionary);
  if (status !== Z_OK) throw failure(stream, status, "setting zdict");
}

export function inflate(
  stream: ZStream,
  input: Uint8Array,
  mode: Z_FlushMode,
  limit: number,
  dictionary?: () => Uint8Array,
): Outcome {
  return pump(stream, input, limit, () => {
    const status = zlibInflate(stream, mode);
    if (status !== Z_NEED_DICT || dictionary === undefined) return status;
    useDictionary(stream, dictionary());
    return zlibInflate(stream, mode);
  });
}

/** Copies all that an object reaches into another. What is shared stays shared, as a stream and its state need. */
function copyInto<Target extends object>(target: Target, source: object, copies: Map<unknown, unknown>): Target {
  copies.set(source, target);
  for (const [key, value] of Object.entries(source)) Reflect.set(target, key, copyOf(value, copies));
  return target;
}

function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value) && !copies.has(value)) copies.set(value, structuredClone(value));
  if (copies.has(value)) return copies.get(value);
  return copyInto(Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value)), value, copies);
}

/** pako has no `deflateCopy` or `inflateCopy`. */
export function copyStream(target: ZStream, source: ZStream): ZStream {
  return copyInto(target, source, new Map());
}
