/** Backslash escapes in string and bytes literals. */

import { storeCodePoint } from "../text/code-points.ts";
import { FIRST_NON_ASCII, isHexDigit } from "./tokens/characters.ts";

export interface EscapeContext {
  readonly isBytes: boolean;
  lookupCharacterName(name: string): number | undefined;
  /** Told of every escape that means nothing, and is kept as written. */
  warn(message: string): void;
  fail(message: string): never;
}

/** What an escape stands for, and the offset just past it. */
type Decoded = readonly [text: string, end: number];

const SIMPLE_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "\n": "",
    "\\": "\\",
    "'": "'",
    '"': '"',
    a: "\x07",
    b: "\b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
  }),
);
const HEX_DIGIT_COUNTS: ReadonlyMap<string, number> = new Map(Object.entries({ x: 2, u: 4, U: 8 }));
const OCTAL_DIGITS = /^[0-7]+/;
const MAX_CODE_POINT = 0x10ffff;
const MAX_BYTE = 0xff;

/** For bytes, each character of the result is one byte. */
export function decodeEscapes(body: string, context: EscapeContext): string {
  let result = "";
  let position = 0;
  for (let start = body.indexOf("\\"); start >= 0; start = body.indexOf("\\", position)) {
    const [text, end] = decodeEscape(body, start, context);
    result += body.slice(position, start) + text;
    position = end;
  }
  return result + body.slice(position);
}

function decodeEscape(body: string, start: number, context: EscapeContext): Decoded {
  const letter = body.charAt(start + 1);
  const simple = SIMPLE_ESCAPES.get(letter);
  if (simple !== undefined) return [simple, start + 2];
  const digitCount = HEX_DIGIT_COUNTS.get(letter);
  if (digitCount && (letter === "x" || !context.isBytes)) return decodeHex(body, start, digitCount, context);
  if (letter === "N" && !context.isBytes) return decodeNamed(body, start, context);
  const octal = OCTAL_DIGITS.exec(body.slice(start + 1, start + 4));
  if (octal) return [decodeOctal(octal[0], context), start + 1 + octal[0].length];
  if (letter.charCodeAt(0) < FIRST_NON_ASCII) context.warn(`invalid escape sequence '\\${letter}'`);
  return ["\\", start + 1];
}

function decodeOctal(digits: string, context: EscapeContext): string {
  const code = Number.parseInt(digits, 8);
  if (code > MAX_BYTE) context.warn(`invalid octal escape sequence '\\${digits}'`);
  return String.fromCharCode(context.isBytes ? code & MAX_BYTE : code);
}

function decodeHex(body: string, start: number, digitCount: number, context: EscapeContext): Decoded {
  const first = start + 2;
  let end = first;
  while (end < first + digitCount && isHexDigit(body.charCodeAt(end))) end++;
  if (end < first + digitCount) {
    if (context.isBytes) context.fail(`(value error) invalid \\x escape at position ${start}`);
    context.fail(codecError(body, start, end, `truncated \\${body[start + 1]}${"X".repeat(digitCount)} escape`));
  }
  const code = Number.parseInt(body.slice(first, end), 16);
  if (code > MAX_CODE_POINT) context.fail(codecError(body, start, end, "illegal Unicode character"));
  return [storeCodePoint(code), end];
}

function decodeNamed(body: string, start: number, context: EscapeContext): Decoded {
  const malformed = (end: number): never =>
    context.fail(codecError(body, start, end, "malformed \\N character escape"));
  if (body[start + 2] !== "{") malformed(start + 2);
  const close = body.indexOf("}", start);
  if (close < 0) malformed(body.length);
  if (close === start + 3) malformed(close);
  const code = context.lookupCharacterName(body.slice(start + 3, close));
  if (code === undefined) context.fail(codecError(body, start, close + 1, "unknown Unicode character name"));
  return [storeCodePoint(code), close + 1];
}

function codecError(body: string, start: number, end: number, reason: string): string {
  const range = `${codecPosition(body, start)}-${codecPosition(body, end) - 1}`;
  return `(unicode error) 'unicodeescape' codec can't decode bytes in position ${range}: ${reason}`;
}

/** CPython counts in a copy of the literal where characters beyond ASCII, and a backslash before one, are escapes. */
function codecPosition(body: string, offset: number): number {
  const spelled = body
    .slice(0, offset)
    .replace(/\\(.)/gsu, (pair, next: string) => (next.charCodeAt(0) < FIRST_NON_ASCII ? pair : `\\u005c${next}`));
  return spelled.replace(/\P{ASCII}/gu, "\\U00000000").length;
}
