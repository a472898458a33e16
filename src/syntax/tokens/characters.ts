/** Character codes, and the classes that the tokenizer sorts them into. */

export const END = -1;
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const FORM_FEED = 0x0c;
export const SPACE = 0x20;
const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
const SINGLE_QUOTE = 0x27;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const FIRST_NON_ASCII = 0x80;

const LOWER_CASE_BIT = 0x20;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= 0x39;
}

export function isHexDigit(code: number): boolean {
  const lower = code | LOWER_CASE_BIT;
  return isDigit(code) || (lower >= 0x61 && lower <= 0x66);
}

/** Whether a code is the given lower-case letter or its capital. */
export function isLetter(code: number, letter: string): boolean {
  return (code | LOWER_CASE_BIT) === letter.charCodeAt(0);
}

/** Everything beyond ASCII passes here, and is checked once the whole name is known. */
export function mayStartName(code: number): boolean {
  const lower = code | LOWER_CASE_BIT;
  return (lower >= 0x61 && lower <= 0x7a) || code === UNDERSCORE || code >= FIRST_NON_ASCII;
}

export function mayContinueName(code: number): boolean {
  return mayStartName(code) || isDigit(code);
}

export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}
