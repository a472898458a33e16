/** Splitting and stripping. A `limit` is the most splits to make, and a negative one is no limit. */

import { checkSize, MAX_ITEMS } from "../../runtime/limits.ts";
import { strings } from "../../runtime/strings.ts";
import { hasSurrogateUnits } from "../../text/code-points.ts";
import { offsetOf } from "../../text/searching.ts";
import { isLineBreak, isSpace, nextOffset, previousOffset } from "./characters.ts";
import { countOccurrences } from "./search.ts";

/** Below this length, a loop beats the call into V8's own `split`. */
const LONG_TEXT = 256;

function addPart(parts: string[], part: string): void {
  if (parts.push(part) >= MAX_ITEMS) checkSize(parts.length + 1);
}

export function splitAt(text: string, separator: string, limit: number): string[] {
  if (limit < 0 && text.length >= LONG_TEXT) {
    if (text.length > MAX_ITEMS) checkSize(countOccurrences(text, separator));
    return text.split(separator);
  }
  const parts: string[] = [];
  let start = 0;
  for (let at = offsetOf(text, separator); at >= 0 && parts.length !== limit; at = offsetOf(text, separator, start)) {
    addPart(parts, text.slice(start, at));
    start = at + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

export function splitAtFromEnd(text: string, separator: string, limit: number): string[] {
  const parts: string[] = [];
  let end = text.length;
  while (parts.length !== limit && end >= separator.length) {
    const at = text.lastIndexOf(separator, end - separator.length);
    if (at < 0) break;
    addPart(parts, text.slice(at + separator.length, end));
    end = at;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}

export function splitWords(text: string, limit: number, isBlank = isSpace): string[] {
  const words: string[] = [];
  for (let end = 0; ; ) {
    let start = end;
    while (start < text.length && isBlank(text.charCodeAt(start))) start++;
    if (start === text.length) return words;
    end = words.length === limit ? text.length : start + 1;
    while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
    addPart(words, text.slice(start, end));
  }
}

export function splitWordsFromEnd(text: string, limit: number, isBlank = isSpace): string[] {
  const words: string[] = [];
  for (let start = text.length; ; ) {
    let end = start;
    while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
    if (end === 0) return words.reverse();
    start = words.length === limit ? 0 : end - 1;
    while (start > 0 && !isBlank(text.charCodeAt(start - 1))) start--;
    addPart(words, text.slice(start, end));
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are line breaks to Python
const UNUSUAL_BREAK = /[\v\f\r\x1c-\x1e\x85\u2028\u2029]/;

export function splitLines(text: string, keepsEnds: boolean, isBreak = isLineBreak): string[] {
  if (!keepsEnds && !UNUSUAL_BREAK.test(text)) {
    const lines = splitAt(text, "\n", -1);
    if (lines[lines.length - 1] === "") lines.pop();
    return lines;
  }
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = start;
    while (end < text.length && !isBreak(text.charCodeAt(end))) end++;
    const next = end + (text.startsWith("\r\n", end) ? 2 : 1);
    addPart(lines, text.slice(start, keepsEnds ? next : end));
    start = next;
  }
  return lines;
}

export const START = 1;
export const END = 2;
export const BOTH_ENDS = START | END;

export function stripSpaces(text: string, sides: number, isBlank = isSpace): string {
  let start = 0;
  let end = text.length;
  if (sides & START) while (start < end && isBlank(text.charCodeAt(start))) start++;
  if (sides & END) while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function stripCharacters(text: string, characters: string, sides: number): string {
  if (!strings.allNarrow && hasSurrogateUnits(characters)) return stripCodePoints(text, new Set(characters), sides);
  let start = 0;
  let end = text.length;
  if (sides & START) while (start < end && characters.includes(text[start])) start++;
  if (sides & END) while (end > start && characters.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

function stripCodePoints(text: string, unwanted: ReadonlySet<string>, sides: number): string {
  let start = 0;
  let end = text.length;
  while (sides & START && start < end && unwanted.has(text.slice(start, nextOffset(text, start)))) {
    start = nextOffset(text, start);
  }
  while (sides & END && end > start && unwanted.has(text.slice(previousOffset(text, end), end))) {
    end = previousOffset(text, end);
  }
  return text.slice(start, end);
}
