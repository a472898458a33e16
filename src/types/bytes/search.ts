/** Finding bytes among bytes. A range is `start` up to `end`, already within the data. */
import { findLinearly } from "../../text/searching.ts";

export function matchesAt(data: Uint8Array, part: Uint8Array, position: number): boolean {
  return matchLength(data, part, position) === part.length;
}

function matchLength(data: Uint8Array, part: Uint8Array, position: number): number {
  let length = 0;
  while (length < part.length && data[position + length] === part[length]) length++;
  return length;
}

/** Whether near misses are making the simple search quadratic. */
function isWasteful(compared: number, tried: number, part: Uint8Array): boolean {
  return compared > 8 * (tried + part.length);
}

export function findFirst(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  const last = end - part.length;
  if (part.length === 0) return start <= last ? start : -1;
  for (let position = start, compared = 0; position <= last; position++) {
    if (data[position] !== part[0]) continue;
    const length = matchLength(data, part, position);
    if (length === part.length) return position;
    compared += length;
    if (isWasteful(compared, position - start, part)) {
      const found = findLinearly(data.subarray(position, end), part, 0);
      return found < 0 ? -1 : position + found;
    }
  }
  return -1;
}

export function findLast(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  const last = end - part.length;
  for (let position = last, compared = 0; position >= start; position--) {
    const length = matchLength(data, part, position);
    if (length === part.length) return position;
    compared += length;
    if (isWasteful(compared, last - position, part)) {
      const found = findLinearly(data.slice(start, position + part.length).reverse(), part.toReversed(), 0);
      return found < 0 ? -1 : position - found;
    }
  }
  return -1;
}

export function countOccurrences(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  if (part.length === 0) return Math.max(end - start + 1, 0);
  let count = 0;
  for (let at = findFirst(data, part, start, end); at >= 0; at = findFirst(data, part, at + part.length, end)) count++;
  return count;
}

/** Negative, zero or positive. */
export function orderBytes(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) if (left[i] !== right[i]) return left[i] - right[i];
  return left.length - right.length;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && matchesAt(left, right, 0);
}
