/**
 * How Python's code points sit in a JavaScript string.
 *
 * A `str` is UTF-16 with one twist. Python keeps two lone surrogates apart when they meet, and UTF-16 would fuse
 * them. So the surrogates trade places with 2,048 unassigned code points of plane 13: a lone surrogate is stored as a
 * whole pair, and concatenation, search and equality stay the native operations.
 */

const SURROGATES = 0xd800;
const STAND_INS = 0xdd800;
const BLOCK_SIZE = 0x800;
/** Swaps the high and low halves, so that the displaced code points do not fuse when listed in ascending order. */
const HALF = 0x400;

const ANY_SURROGATE = /[\ud800-\udfff]/;
const TRADED = /[\ud800-\udfff\u{dd800}-\u{ddfff}]/gu;

/** Maps a code point to the one that stores it, and back. */
function trade(code: number): number {
  if (code < SURROGATES) return code;
  if (code < SURROGATES + BLOCK_SIZE) return STAND_INS + ((code - SURROGATES) ^ HALF);
  if (code >= STAND_INS && code < STAND_INS + BLOCK_SIZE) return SURROGATES + ((code - STAND_INS) ^ HALF);
  return code;
}

/** The stored form of one code point. */
export function storeCodePoint(code: number): string {
  return code < SURROGATES ? String.fromCharCode(code) : String.fromCodePoint(trade(code));
}

/** The code point that starts at a UTF-16 offset of a stored string. */
export function codePointAt(text: string, offset: number): number {
  return trade(text.codePointAt(offset) ?? 0);
}

/** How many UTF-16 units the code point at an offset takes. */
export function unitsAt(text: string, offset: number): 1 | 2 {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

/** Whether offsets and code point indexes may differ in this string. */
export function hasSurrogateUnits(text: string): boolean {
  return ANY_SURROGATE.test(text);
}

/** Converts an ordinary JavaScript string to the stored form, or back: the trade is its own inverse. */
export function tradeSurrogates(text: string): string {
  if (!hasSurrogateUnits(text)) return text;
  return text.replace(TRADED, (character) => String.fromCodePoint(codePointAt(character, 0)));
}

export function isHighSurrogate(code: number): boolean {
  return code >= SURROGATES && code < SURROGATES + HALF;
}

export function isLowSurrogate(code: number): boolean {
  return code >= SURROGATES + HALF && code < SURROGATES + BLOCK_SIZE;
}

/** The code point that UTF-16 spells with a pair. */
export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
}
