/** The codecs that read and write backslash escapes. */
import { valueError } from "../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { codePointAt } from "../text/code-points.ts";
import { textOfUnits } from "../types/str/building.ts";
import { lookupCharacterName } from "../types/str/names.ts";
import { BACKSLASH, hexEscape, replaceCharacters, SHORT_ESCAPES } from "../types/str/repr.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { latin1Bytes } from "./single-byte.ts";

const SIMPLE_LETTERS = "\\'\"abfnrtv";
const SIMPLE_MEANINGS = "\\'\"\x07\b\f\n\r\t\v";
const HEX_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

function escapeMatches(text: string, pattern: RegExp): Uint8Array {
  const escapeOne = (character: string): string =>
    character === "'" ? "\\'" : (SHORT_ESCAPES.get(character) ?? hexEscape(codePointAt(character, 0)));
  return latin1Bytes(replaceCharacters(text, pattern, escapeOne));
}

export function encodeUnicodeEscape(text: string): Uint8Array {
  return escapeMatches(text, /[^ -[\]-~]/gu);
}

export function encodeRawUnicodeEscape(text: string): Uint8Array {
  return escapeMatches(text, /[\u0100-\u{10ffff}]/gu);
}

/** The inside of a bytes literal with single quotes. */
export function escapeBytes(data: Uint8Array): Uint8Array {
  return escapeMatches(textOfUnits(data), /[^ -&(-[\]-~]/gu);
}

export const escapeFaults = {
  /** Whether an escape that means nothing is warned of. */
  reportsDoubts: true,
  truncated: (letter: string, _isRaw: boolean): string =>
    `truncated \\${letter}${"X".repeat(HEX_LENGTHS[letter])} escape`,
};

/** Only the first doubtful escape of a conversion is reported. */
class Doubts {
  private first: string | undefined = undefined;

  unknown(letter: string): void {
    this.first ??= `invalid escape sequence '\\${letter}'`;
  }

  octal(digits: string): number {
    const code = Number.parseInt(digits, 8);
    if (code > 0xff) this.first ??= `invalid octal escape sequence '\\${digits}'`;
    return code;
  }

  report(): void {
    if (this.first !== undefined && escapeFaults.reportsDoubts)
      interpreter.services.warn(DeprecationWarningType, this.first);
  }
}

/** The start of the `length` bytes from an offset on, as far as it matches a pattern. */
function leadingDigits({ data, position }: Decoding, offset: number, length: number, pattern: RegExp): string {
  return pattern.exec(textOfUnits(data.subarray(position + offset, position + offset + length)))?.[0] ?? "";
}

function decodeHex(decoding: Decoding, letter: string, isRaw: boolean): void {
  const tooLarge = isRaw ? "\\Uxxxxxxxx out of range" : "illegal Unicode character";
  const length = HEX_LENGTHS[letter];
  const digits = leadingDigits(decoding, 2, length, /^[0-9a-f]*/i);
  const size = 2 + digits.length;
  const code = Number.parseInt(digits, 16);
  const truncated = escapeFaults.truncated(letter, isRaw);
  if (digits.length < length && size === decoding.remaining) decoding.endsEarly(truncated);
  else if (digits.length < length) decoding.reject(size, truncated);
  else if (code >= CODE_POINT_COUNT) decoding.reject(size, tooLarge);
  else decoding.accept(code, size);
}

function decodeNamed(decoding: Decoding): void {
  const { data, position, remaining } = decoding;
  const malformed = "malformed \\N character escape";
  const isOpened = data[position + 2] === 0x7b;
  const close = isOpened ? data.indexOf(0x7d, position) - position : -1;
  if (remaining > 2 && !isOpened) decoding.reject(2, malformed);
  else if (close < 0) decoding.endsEarly(malformed);
  else if (close === 3) decoding.reject(3, malformed);
  else {
    const code = lookupCharacterName(textOfUnits(data.subarray(position + 3, position + close)));
    if (code === undefined) decoding.reject(close + 1, "unknown Unicode character name");
    else decoding.accept(code, close + 1);
  }
}

function decodeEscape(decoding: Decoding, doubts: Doubts): void {
  const letter = String.fromCharCode(decoding.data[decoding.position + 1]);
  const simple = SIMPLE_LETTERS.indexOf(letter);
  if (simple >= 0) decoding.accept(SIMPLE_MEANINGS.charCodeAt(simple), 2);
  else if (letter === "\n") decoding.position += 2;
  else if (letter === "N") decodeNamed(decoding);
  else if (letter in HEX_LENGTHS) decodeHex(decoding, letter, false);
  else if (letter >= "0" && letter <= "7") {
    const digits = leadingDigits(decoding, 1, 3, /^[0-7]*/);
    decoding.accept(doubts.octal(digits), 1 + digits.length);
  } else {
    doubts.unknown(letter);
    decoding.accept(BACKSLASH, 1);
  }
}

export function decodeUnicodeEscape(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  const doubts = new Doubts();
  const decoded = new Decoding("unicodeescape", data, errors, isFinal).run((decoding) => {
    const byte = decoding.data[decoding.position];
    if (byte !== BACKSLASH) decoding.accept(byte, 1);
    else if (decoding.remaining === 1) decoding.endsEarly("\\ at end of string");
    else decodeEscape(decoding, doubts);
  });
  doubts.report();
  return decoded;
}

export function decodeRawUnicodeEscape(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  return new Decoding("rawunicodeescape", data, errors, isFinal).run((decoding) => {
    const byte = decoding.data[decoding.position];
    const letter = String.fromCharCode(decoding.data[decoding.position + 1]);
    if (byte !== BACKSLASH || (decoding.remaining === 1 && isFinal)) decoding.accept(byte, 1);
    else if (decoding.remaining === 1) decoding.endsEarly("\\ at end of string");
    else if (letter === "u" || letter === "U") decodeHex(decoding, letter, true);
    else {
      decoding.accept(byte, 1);
      decoding.accept(letter.charCodeAt(0), 1);
    }
  });
}

function replaceBadHex(errors: string, position: number): string {
  if (errors === "replace") return "?";
  if (errors === "ignore") return "";
  if (errors === "strict") throw valueError(`invalid \\x escape at position ${position}`);
  throw valueError(`decoding error; unknown error handling code: ${errors}`);
}

/** Reads the inside of a bytes literal. */
export function unescapeBytes(data: Uint8Array, errors: string): Uint8Array {
  const doubts = new Doubts();
  const unescapeOne = (whole: string, body: string, position: number): string => {
    if (body === "") throw valueError("Trailing \\ in string");
    if (body === "\n") return "";
    if (body[0] === "x") {
      return body.length < 3
        ? replaceBadHex(errors, position)
        : String.fromCharCode(Number.parseInt(body.slice(1), 16));
    }
    if (body[0] >= "0" && body[0] <= "7") return String.fromCharCode(doubts.octal(body) & 0xff);
    if (SIMPLE_LETTERS.includes(body)) return SIMPLE_MEANINGS[SIMPLE_LETTERS.indexOf(body)];
    doubts.unknown(body);
    return whole;
  };
  const text = textOfUnits(data).replace(/\\(x[0-9a-fA-F]{0,2}|[0-7]{1,3}|.?)/gs, unescapeOne);
  doubts.report();
  return latin1Bytes(text);
}
