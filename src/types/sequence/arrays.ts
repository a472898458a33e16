/** Making arrays of values that have no holes and no spare capacity. `new Array(n)` has holes, and `push` over-allocates. */

import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";

const BLOCK = 256;
/** Of objects, so that V8 need not convert a copy, whatever is then stored in it. */
const BLANKS: readonly Value[] = Array.from({ length: BLOCK }, () => None);
/** `concat` runs outside compiled code, so below this length a loop beats it. */
const SHORT = 24;
const FEW = 4;

/** An array to be overwritten. */
export function newItems(length: number): Value[] {
  // V8 allocates a literal in line, which takes a fraction of the time of a call to `slice`.
  if (length === 1) return [None];
  if (length === 2) return [None, None];
  if (length === 3) return [None, None, None];
  if (length === FEW) return [None, None, None, None];
  return length <= BLOCK ? BLANKS.slice(0, length) : repeatToLength(BLANKS, length);
}

/** `items.slice(start, stop)`. */
export function copyItems(items: readonly Value[], start: number, stop: number): Value[] {
  const { length } = items;
  const first = start >= 0 ? start : start > -length ? start + length : 0;
  const count = (stop < 0 ? stop + length : Math.min(stop, length)) - first;
  if (count <= 0 || count > FEW) return items.slice(start, stop);
  if (count === 1) return [items[first]];
  if (count === 2) return [items[first], items[first + 1]];
  if (count === 3) return [items[first], items[first + 1], items[first + 2]];
  return [items[first], items[first + 1], items[first + 2], items[first + 3]];
}

/** Undefined unless there are few. */
function appended(items: readonly Value[], last: Value): Value[] | undefined {
  if (items.length === 1) return [items[0], last];
  if (items.length === 2) return [items[0], items[1], last];
  return items.length === 3 ? [items[0], items[1], items[2], last] : undefined;
}

export function concatItems(left: readonly Value[], right: readonly Value[]): Value[] {
  return (right.length === 1 ? appended(left, right[0]) : undefined) ?? concatAny(left, right);
}

function concatAny(left: readonly Value[], right: readonly Value[]): Value[] {
  const length = left.length + right.length;
  if (length > SHORT) {
    checkSize(length);
    return left.concat(right);
  }
  const items = newItems(length);
  for (let i = 0; i < left.length; i++) items[i] = left[i];
  for (let i = 0; i < right.length; i++) items[left.length + i] = right[i];
  return items;
}

export function repeatItems(items: readonly Value[], times: number): Value[] {
  if (times <= 0 || items.length === 0) return [];
  const length = items.length * times;
  checkSize(length);
  if (items.length >= BLOCK) return repeatToLength(items, length);
  const block = BLANKS.slice(0, Math.min(length, BLOCK - (BLOCK % items.length)));
  for (let i = 0, source = 0; i < block.length; i++) {
    block[i] = items[source++];
    if (source === items.length) source = 0;
  }
  return block.length === length ? block : repeatToLength(block, length);
}

/** One `concat` allocates once and copies whole blocks. They are made long enough to keep its arguments few. */
export function repeatToLength<Item>(block: readonly Item[], length: number): Item[] {
  const copies = Math.floor(length / block.length);
  if (copies > BLOCK) return repeatToLength(repeatToLength(block, block.length * Math.ceil(copies / BLOCK)), length);
  const parts: (readonly Item[])[] = [];
  for (let copy = 1; copy < copies; copy++) parts.push(block);
  return block.concat(...parts, block.slice(0, length % block.length));
}
