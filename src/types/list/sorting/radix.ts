/**
 * Sorting without comparing. When the keys are plain numbers, strings, or tuples of those, the order is total and no
 * Python code runs, so every stable sort gives the same result and the quickest may be used.
 */
import type { Value } from "../../../runtime/object.ts";
import { FloatType, PyFloat, PyTuple, TupleType } from "../../../runtime/values.ts";
import { rankTexts } from "./texts.ts";

/** One unsigned word for each key. Keys are ordered by their first column, then by their second, and so on. */
type Column = Uint32Array;

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
const MAX_TUPLE_LENGTH = 6;

/** The positions of the keys in sorted order, or undefined if the keys are not of a kind that this can sort. */
export function radixOrder(keys: readonly Value[]): Int32Array | undefined {
  const columns = keys[0] instanceof PyTuple ? tupleColumns(keys, keys[0].items.length) : scalarColumns(keys);
  if (columns === undefined) return undefined;
  let order: Int32Array = new Int32Array(keys.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  for (const column of columns.reverse()) order = reorder(order, column);
  return order;
}

function tupleColumns(keys: readonly Value[], length: number): Column[] | undefined {
  if (length > MAX_TUPLE_LENGTH) return undefined;
  const columns: Column[] = [];
  const parts = keys.slice();
  for (let position = 0; position < Math.max(length, 1); position++) {
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (!(key instanceof PyTuple) || key.type !== TupleType || key.items.length !== length) return undefined;
      parts[i] = key.items[position] ?? 0;
    }
    const more = scalarColumns(parts);
    if (more === undefined) return undefined;
    columns.push(...more);
  }
  return columns;
}

function scalarColumns(keys: readonly Value[]): Column[] | undefined {
  return typeof keys[0] === "string" ? textColumns(keys) : numberColumns(keys);
}

/** The value of a safe integer, a bool or an exact float. For anything else, NaN. */
export function plainNumber(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return value ? 1 : 0;
  return value instanceof PyFloat && value.type === FloatType ? value.value : Number.NaN;
}

function numberColumns(keys: readonly Value[]): Column[] | undefined {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  let areWhole = true;
  for (let i = 0; i < keys.length; i++) {
    const number = plainNumber(keys[i]);
    if (Number.isNaN(number)) return undefined;
    if (number < least) least = number;
    if (number > greatest) greatest = number;
    if (Math.floor(number) !== number) areWhole = false;
  }
  if (!areWhole || !(greatest - least < 2 ** 32)) return doubleColumns(keys);
  const column = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) column[i] = plainNumber(keys[i]) - least;
  return [column];
}

/** The bits of doubles are in order once the sign is flipped, and for a negative number all the others too. */
function doubleColumns(keys: readonly Value[]): Column[] {
  const bits = new DataView(new ArrayBuffer(8));
  const highs = new Uint32Array(keys.length);
  const lows = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    // Adding zero turns -0.0 into the 0.0 that it equals.
    bits.setFloat64(0, plainNumber(keys[i]) + 0);
    const sign = bits.getInt32(0) >> 31;
    highs[i] = bits.getInt32(0) ^ (sign | (1 << 31));
    lows[i] = bits.getInt32(4) ^ sign;
  }
  return [highs, lows];
}

function textColumns(keys: readonly Value[]): Column[] | undefined {
  const ranks = keys.every((key) => typeof key === "string") ? rankTexts(keys) : undefined;
  return ranks === undefined ? undefined : [ranks];
}

/** Sorts positions stably by one column, least significant digit first. Both arguments are overwritten. */
function reorder(positions: Int32Array, column: Column): Int32Array {
  let order = positions;
  let words: Column = new Uint32Array(order.length);
  let varyingBits = 0;
  for (let i = 0; i < order.length; i++) {
    words[i] = column[order[i]];
    varyingBits |= words[i] ^ words[0];
  }
  let spareOrder: Int32Array = new Int32Array(order.length);
  let spareWords = column;
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varyingBits >>> shift) & DIGIT_MASK) === 0) continue;
    distribute(words, order, shift, spareWords, spareOrder);
    [words, spareWords, order, spareOrder] = [spareWords, words, spareOrder, order];
  }
  return order;
}

function distribute(words: Column, order: Int32Array, shift: number, toWords: Column, toOrder: Int32Array): void {
  const places = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < words.length; i++) places[((words[i] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit < places.length; digit++) places[digit] += places[digit - 1];
  for (let i = 0; i < words.length; i++) {
    const place = places[(words[i] >>> shift) & DIGIT_MASK]++;
    toWords[place] = words[i];
    toOrder[place] = order[i];
  }
}
