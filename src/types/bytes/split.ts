/** Cutting bytes into pieces, each of them a copy. A negative limit is no limit. */
import { checkSize } from "../../runtime/limits.ts";
import { type ByteTest, isSpace } from "./ascii.ts";
import { allocateBytes, copyRange } from "./byte-store.ts";
import { countOccurrences, findFirst, findLast } from "./search.ts";

const LINE_FEED = 10;
const RETURN = 13;

/** The first position from `start` whose byte fails a test. */
export function skipForward(data: Uint8Array, start: number, test: ByteTest): number {
  let position = start;
  while (position < data.length && test(data[position])) position++;
  return position;
}

/** The position after the last byte before `end` that fails a test. */
export function skipBack(data: Uint8Array, end: number, test: ByteTest): number {
  let position = end;
  while (position > 0 && test(data[position - 1])) position--;
  return position;
}

const isInWord: ByteTest = (byte) => !isSpace(byte);
const isInLine: ByteTest = (byte) => byte !== LINE_FEED && byte !== RETURN;

export function splitAt(data: Uint8Array, separator: Uint8Array, limit: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let start = 0;
  while (pieces.length !== limit) {
    const end = findFirst(data, separator, start, data.length);
    if (end < 0) break;
    checkSize(pieces.push(copyRange(data, start, end)));
    start = end + separator.length;
  }
  pieces.push(copyRange(data, start));
  return pieces;
}

export function splitAtFromEnd(data: Uint8Array, separator: Uint8Array, limit: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let end = data.length;
  while (pieces.length !== limit) {
    const start = findLast(data, separator, 0, end);
    if (start < 0) break;
    checkSize(pieces.push(copyRange(data, start + separator.length, end)));
    end = start;
  }
  pieces.push(copyRange(data, 0, end));
  return pieces.reverse();
}

export function splitWords(data: Uint8Array, limit: number): Uint8Array[] {
  const words: Uint8Array[] = [];
  for (let start = skipForward(data, 0, isSpace); start < data.length; ) {
    const end = words.length === limit ? data.length : skipForward(data, start, isInWord);
    checkSize(words.push(copyRange(data, start, end)));
    start = skipForward(data, end, isSpace);
  }
  return words;
}

export function splitWordsFromEnd(data: Uint8Array, limit: number): Uint8Array[] {
  const words: Uint8Array[] = [];
  for (let end = skipBack(data, data.length, isSpace); end > 0; ) {
    const start = words.length === limit ? 0 : skipBack(data, end, isInWord);
    checkSize(words.push(copyRange(data, start, end)));
    end = skipBack(data, start, isSpace);
  }
  return words.reverse();
}

export function splitLines(data: Uint8Array, keepsEnds: boolean): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < data.length; ) {
    const end = skipForward(data, start, isInLine);
    const next = end + (data[end] === RETURN && data[end + 1] === LINE_FEED ? 2 : 1);
    checkSize(lines.push(copyRange(data, start, keepsEnds ? Math.min(next, data.length) : end)));
    start = next;
  }
  return lines;
}

/** Gives the data itself if there is nothing to replace. */
export function replaceBytes(data: Uint8Array, old: Uint8Array, replacement: Uint8Array, limit: number): Uint8Array {
  const found = countOccurrences(data, old, 0, data.length);
  const count = limit < 0 ? found : Math.min(found, limit);
  if (count === 0) return data;
  const result = allocateBytes(data.length + count * (replacement.length - old.length));
  let read = 0;
  let written = 0;
  for (let done = 0; done < count; done++) {
    const match = old.length === 0 ? done : findFirst(data, old, read, data.length);
    while (read < match) result[written++] = data[read++];
    for (let i = 0; i < replacement.length; i++) result[written++] = replacement[i];
    read += old.length;
  }
  while (read < data.length) result[written++] = data[read++];
  return result;
}
