/** Finding bytes among bytes. A range is `start` up to `end`, already within the data. */
import { textOfUnits } from "../str/building.ts";

export function matchesAt(data: Uint8Array, part: Uint8Array, position: number): boolean {
  return matchLength(data, part, position) === part.length;
}

function matchLength(data: Uint8Array, part: Uint8Array, position: number): number {
  let length = 0;
  while (length < part.length && data[position + length] === part[length]) length++;
  return length;
}

export function findFirst(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  const last = end - part.length;
  if (part.length === 0) return start <= last ? start : -1;
  let wasted = 0;
  for (let position = start; position <= last; position++) {
    if (data[position] !== part[0]) continue;
    const length = matchLength(data, part, position);
    if (length === part.length) return position;
    wasted += length;
    if (wasted > 8 * (end - start)) {
      // Near misses would make this quadratic, and the search in strings can skip ahead.
      const found = textOfUnits(data.subarray(position, end)).indexOf(textOfUnits(part));
      return found < 0 ? -1 : position + found;
    }
  }
  return -1;
}

export function findLast(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  for (let position = end - part.length; position >= start; position--) {
    if (matchesAt(data, part, position)) return position;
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
