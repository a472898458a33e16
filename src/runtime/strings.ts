/** Counting and indexing a `str` by code point. See `text/code-points.ts` for how one is stored. */
import { hasSurrogateUnits, storeCodePoint, tradeSurrogates, unitsAt } from "../text/code-points.ts";

/**
 * Most programs never meet a code point that takes two units, and until one does, `length` is `len`.
 * So all text that is not cut from other strings must enter through `admit`, `fromHostText` or `fromCodePoint`.
 */
export const strings = { allNarrow: true };

/** Takes in a string that is already in stored form. */
export function admit(text: string): string {
  if (strings.allNarrow && hasSurrogateUnits(text)) strings.allNarrow = false;
  return text;
}

export function fromHostText(text: string): string {
  return tradeSurrogates(admit(text));
}

export function toHostText(text: string): string {
  return strings.allNarrow ? text : tradeSurrogates(text);
}

export function fromCodePoint(code: number): string {
  return code < 0xd800 ? String.fromCharCode(code) : admit(storeCodePoint(code));
}

/** Loops tend to index one or two long strings again and again, so the last few scans are kept. */
const recent: { text: string; offsets: Uint32Array | undefined }[] = [];
const RECENT_COUNT = 4;
const WORTH_KEEPING = 24;

function scanOffsets(text: string): Uint32Array | undefined {
  if (!hasSurrogateUnits(text)) return undefined;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) offsets[count++] = offset;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

/** The offset of each code point and of the end, or undefined when every code point is one unit. */
export function codePointOffsets(text: string): Uint32Array | undefined {
  if (strings.allNarrow) return undefined;
  if (text.length < WORTH_KEEPING) return scanOffsets(text);
  for (const entry of recent) if (entry.text === text) return entry.offsets;
  const offsets = scanOffsets(text);
  if (recent.unshift({ text, offsets }) > RECENT_COUNT) recent.pop();
  return offsets;
}

/**
 * V8 joins long strings lazily, and copies the whole result as soon as any part of it is read. A loop that appends to
 * a string and then asks for its end or its length would take quadratic time, so both are answered from the parts.
 */
const joined = { whole: "", right: "" };
const measured = { text: "", length: 0 };
const WORTH_SPARING = 4096;

export function concatText(left: string, right: string): string {
  const whole = left + right;
  if (left.length >= WORTH_SPARING) {
    joined.whole = whole;
    joined.right = right;
    if (!strings.allNarrow && left === measured.text) {
      measured.text = whole;
      measured.length += countCodePoints(right);
    }
  }
  return whole;
}

/** Something that ends in the same `count` units as the text, and may be cheaper to read. */
export function endingOf(text: string, count: number): string {
  return text.length >= WORTH_SPARING && count <= joined.right.length && text === joined.whole ? joined.right : text;
}

function countCodePoints(text: string): number {
  return (codePointOffsets(text)?.length ?? text.length + 1) - 1;
}

export function strLength(text: string): number {
  if (strings.allNarrow) return text.length;
  if (text.length < WORTH_SPARING) return countCodePoints(text);
  if (text !== measured.text) {
    measured.length = countCodePoints(text);
    measured.text = text;
  }
  return measured.length;
}

/** The code points from `start` up to `stop`, both within range. */
export function strSlice(text: string, start: number, stop: number): string {
  const offsets = codePointOffsets(text);
  return offsets === undefined ? text.slice(start, stop) : text.slice(offsets[start], offsets[stop]);
}
