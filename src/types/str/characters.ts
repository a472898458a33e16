/** What Python says of single code points. */
import { codePointAt, unitsAt } from "../../text/code-points.ts";
import { ALPHA, caseMap, DECIMAL, NUMERIC, PRINTABLE, propertiesOf } from "./unicode-data.ts";

/** The code point at an offset, with a shortcut for those that are stored as one plain unit. */
export function codeAt(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  return unit < 0xd800 ? unit : codePointAt(text, offset);
}

export function nextOffset(text: string, offset: number): number {
  return offset + (text.charCodeAt(offset) < 0xd800 ? 1 : unitsAt(text, offset));
}

export function previousOffset(text: string, offset: number): number {
  return offset - unitsAt(text, offset - 2);
}

export function isSpace(code: number): boolean {
  if (code <= 0x20) return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
  if (code < 0x2000) return code === 0x85 || code === 0xa0 || code === 0x1680;
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

export function isLineBreak(code: number): boolean {
  if (code <= 0x1e) return code >= 0x1c || (code >= 0x0a && code <= 0x0d);
  return code === 0x85 || code === 0x2028 || code === 0x2029;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function isDecimal(code: number): boolean {
  return (propertiesOf(code) & DECIMAL) !== 0;
}

export function isAlphanumeric(code: number): boolean {
  return (propertiesOf(code) & (ALPHA | NUMERIC)) !== 0;
}

export function isPrintable(code: number): boolean {
  return (propertiesOf(code) & PRINTABLE) !== 0;
}

/** The value of a decimal digit of any script, or undefined for any other code point. */
export function decimalValue(code: number): number | undefined {
  if (!isDecimal(code)) return undefined;
  // Unicode keeps decimal digits in runs of ten that start at zero.
  let first = code;
  while (isDecimal(first - 1)) first--;
  return (code - first) % 10;
}

/** The lower case as one code point. Where the full mapping has several, CPython takes the first. */
export function simpleLower(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return caseMap("lower").get(code)?.codePointAt(0) ?? code;
}

export function simpleUpper(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  return caseMap("upper").get(code)?.codePointAt(0) ?? code;
}

const BEYOND_ASCII = /[\u0080-\uffff]/;
/** Starting a regular expression costs about as much as looking at this many units. */
const SHORT_TEXT = 16;

export function isAscii(text: string): boolean {
  if (text.length > SHORT_TEXT) return !BEYOND_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 0x80) return false;
  return true;
}
