/** Finding, counting and replacing. Bounds and results count code points. */

import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { codePointOffsets, strLength, strSlice } from "../../runtime/strings.ts";
import { unitsAt } from "../../text/code-points.ts";
import { offsetOf } from "../../text/searching.ts";
import { flatten } from "./building.ts";

/** The part of a text that a search looks in. */
export interface Window {
  readonly text: string;
  readonly start: number;
}

/** `text[start:end]`, or undefined if the bounds cross, when not even the empty string is found. */
export function windowOf(text: string, start: number, end: number): Window | undefined {
  const length = strLength(text);
  const from = start < 0 ? Math.max(start + length, 0) : start;
  const to = end < 0 ? Math.max(end + length, 0) : Math.min(end, length);
  return from > to ? undefined : { text: strSlice(text, from, to), start: from };
}

/** The index of the code point at an offset of a window, or -1 for an offset of -1. */
function indexInWhole(whole: string, start: number, offset: number): number {
  if (offset < 0) return -1;
  const offsets = codePointOffsets(whole);
  if (offsets === undefined) return start + offset;
  const wanted = offsets[start] + offset;
  let low = start;
  for (let high = offsets.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function findFirst(text: string, part: string, start: number, end: number): number {
  if (start >= 0 && start <= text.length && end >= text.length && codePointOffsets(text) === undefined) {
    return offsetOf(text, part, start);
  }
  const window = windowOf(text, start, end);
  return window === undefined ? -1 : indexInWhole(text, window.start, offsetOf(window.text, part));
}

export function findLast(text: string, part: string, start: number, end: number): number {
  const window = windowOf(text, start, end);
  return window === undefined ? -1 : indexInWhole(text, window.start, window.text.lastIndexOf(part));
}

/** How often a part occurs without overlapping. */
export function countOccurrences(text: string, part: string): number {
  if (part === "") return strLength(text) + 1;
  let count = 0;
  for (let at = offsetOf(text, part); at >= 0; at = offsetOf(text, part, at + part.length)) count++;
  return count;
}

/** The tree of concatenations is flattened this often, so that it never outweighs the text. */
const PIECES_PER_CHUNK = 1024;

/** Replaces the first `limit` occurrences, or all if it is negative. */
export function replaceText(text: string, old: string, replacement: string, limit: number): string {
  let at = offsetOf(text, old);
  if (at < 0 || limit === 0) return text;
  const growth = replacement.length - old.length;
  if (growth * (text.length + 1) + text.length > MAX_TEXT) {
    const count = Math.min(countOccurrences(text, old), limit < 0 ? Number.POSITIVE_INFINITY : limit);
    checkSize(text.length + growth * count, MAX_TEXT);
  }
  let done = "";
  let chunk = "";
  let copied = 0;
  for (let count = 0; at >= 0 && count !== limit; ) {
    chunk += text.slice(copied, at) + replacement;
    copied = at + old.length;
    if (old !== "") at = offsetOf(text, old, copied);
    else at = at < text.length ? at + unitsAt(text, at) : -1;
    if (++count % PIECES_PER_CHUNK === 0) {
      done += flatten(chunk);
      chunk = "";
    }
  }
  return flatten(done + chunk + text.slice(copied));
}
