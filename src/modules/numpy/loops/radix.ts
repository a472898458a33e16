/** A stable radix sort of places, which for many real numbers is several times as fast as comparing them. */
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { allocate, type NDArray } from "../core/array.ts";
import { FLOAT64, INT32 } from "../core/dtype.ts";
import { type Numbers, numbersIn } from "../core/storage.ts";
import { copyOf } from "./copy.ts";

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const SIGN = 1 << 31;

/** Two words for each item, the low one first, which as unsigned numbers are in the order of the items. */
function keysOf(line: NDArray): Int32Array {
  const { family, kind } = line.dtype;
  const items = copyOf(line, "C", family === "wide" ? line.dtype : FLOAT64).numbers();
  const keys = new Int32Array(items.buffer, items.byteOffset, 2 * line.size);
  for (let i = 0; i < line.size; i++) {
    if (family === "wide") keys[2 * i + 1] ^= kind === "i" ? SIGN : 0;
    else if (Number.isNaN(items[i])) keys.fill(-1, 2 * i, 2 * i + 2);
    else {
      const flip = items[i] < 0 ? -1 : 0;
      keys[2 * i] ^= flip;
      keys[2 * i + 1] = (keys[2 * i + 1] | SIGN) ^ flip;
    }
  }
  return keys;
}

/** Deals pairs of a word and a place into `to` by one digit. False means that all have the same, and none was moved. */
function deal(from: Numbers, to: Numbers, shift: number): boolean {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < from.length; i += 2) starts[((from[i] >>> shift) & (DIGITS - 1)) + 1] += 2;
  if (starts.includes(from.length)) return false;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i += 2) {
    const digit = (from[i] >>> shift) & (DIGITS - 1);
    const place = starts[digit];
    starts[digit] = place + 2;
    to[place] = from[i];
    to[place + 1] = from[i + 1];
  }
  return true;
}

/** Calls `visit` with each rank and the index of the item that has it, for an array of real numbers with one axis. */
export function rankByDigits(line: NDArray, visit: (rank: number, index: number) => void): void {
  const keys = keysOf(line);
  let [pairs, spare] = [0, 1].map(() => numbersIn(allocate(INT32, keys.length, line.shape)));
  for (let i = 0; i < line.size; i++) pairs[2 * i + 1] = i;
  for (const word of [0, 1]) {
    for (let i = 0; i < pairs.length; i += 2) pairs[i] = keys[2 * pairs[i + 1] + word];
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (deal(pairs, spare, shift)) [pairs, spare] = [spare, pairs];
      pollInterrupt();
    }
  }
  for (let rank = 0; rank < line.size; rank++) visit(rank, pairs[2 * rank + 1]);
}
