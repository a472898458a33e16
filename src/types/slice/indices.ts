import { findIndex } from "../../runtime/conversions.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { None, narrow, type PySlice } from "../../runtime/values.ts";

/** The positions that a slice picks from a sequence: `count` of them, from `start`, `step` apart. */
export interface SliceIndices<Bound = number> {
  readonly start: Bound;
  readonly stop: Bound;
  readonly step: Bound;
  readonly count: Bound;
}

/** A slice whose `__index__` methods have run, but which has not been fitted to a length. */
export interface SliceBounds {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

const FAR = Number.MAX_SAFE_INTEGER;
/** No sequence is longer. Anything beyond 32 bits would make V8 keep the bounds of every slice as boxed doubles. */
const PAST_END = 0x7fffffff;
const BEFORE_START = -0x80000000;

function exactBound(bound: Value): Int {
  const index = findIndex(bound);
  if (index === undefined) throw typeError("slice indices must be integers or None or have an __index__ method");
  return index;
}

/** An integer as a position. Those that are not safe are all equally out of range. */
export function saturate(index: Int): number {
  return typeof index === "number" ? index : index < 0 ? -FAR : FAR;
}

function readBound(bound: Value, fallback: number): number {
  if (typeof bound === "number") return bound;
  return bound === None ? fallback : saturate(exactBound(bound));
}

/** This may run Python code, so read the length of a mutable sequence afterwards, and then call `fitBounds`. */
export function readBounds(start: Value, stop: Value, step: Value): SliceBounds {
  const stride = readBound(step, 1);
  if (stride === 0) throw valueError("slice step cannot be zero");
  return {
    start: readBound(start, stride < 0 ? PAST_END : 0),
    stop: readBound(stop, stride < 0 ? BEFORE_START : PAST_END),
    step: stride,
  };
}

function fitBound(bound: number, length: number, lowest: number): number {
  if (bound >= 0) return bound < length ? bound : length + lowest;
  return bound >= -length ? bound + length : lowest;
}

export function fitBounds(bounds: SliceBounds, length: number): SliceIndices {
  const { step } = bounds;
  const lowest = step < 0 ? -1 : 0;
  const start = fitBound(bounds.start, length, lowest);
  const stop = fitBound(bounds.stop, length, lowest);
  const span = step < 0 ? start - stop : stop - start;
  return {
    start,
    stop,
    step,
    count: span <= 0 ? 0 : step === 1 || step === -1 ? span : Math.floor((span - 1) / Math.abs(step)) + 1,
  };
}

export function sliceIndices(slice: PySlice, length: number): SliceIndices {
  return fitBounds(readBounds(slice.start, slice.stop, slice.step), length);
}

/** How many steps it takes to get from `start` to `stop` or past it. */
export function countSteps(start: Int, stop: Int, step: Int): Int {
  if (typeof start === "number" && typeof stop === "number" && typeof step === "number") {
    const span = step < 0 ? start - stop : stop - start;
    if (span <= 0) return 0;
    if (span <= 2 ** 52) return step === 1 ? span : Math.floor((span - 1) / Math.abs(step)) + 1;
  }
  const sign = step < 0 ? -1n : 1n;
  const span = (BigInt(stop) - BigInt(start)) * sign;
  return span <= 0n ? 0 : narrow((span - 1n) / (BigInt(step) * sign) + 1n);
}

/** Like `sliceIndices`, for a length and a step of any size. */
export function exactSliceIndices(slice: PySlice, length: Int): SliceIndices<Int> {
  const step = slice.step === None ? 1 : exactBound(slice.step);
  if (step === 0) throw valueError("slice step cannot be zero");
  const lowest = step < 0 ? -1n : 0n;
  const highest = BigInt(length) + lowest;
  const fit = (bound: Value, fallback: bigint): Int => {
    if (bound === None) return narrow(fallback);
    const given = BigInt(exactBound(bound));
    const position = given < 0n ? given + BigInt(length) : given;
    return narrow(position < lowest ? lowest : position > highest ? highest : position);
  };
  const start = fit(slice.start, step < 0 ? highest : lowest);
  const stop = fit(slice.stop, step < 0 ? lowest : highest);
  return { start, stop, step, count: countSteps(start, stop, step) };
}
