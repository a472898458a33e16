/** The encodings that spell bytes with six or four bits to a character. */
import { latin1Bytes } from "../../codecs/single-byte.ts";
import type { Value } from "../../runtime/object.ts";
import { allocateBytes, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { textOfUnits } from "../../types/str/building.ts";

export const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
export const BINHEX = "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr";
const UUENCODE = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
export const HEX = "0123456789abcdef";

const NOT_A_DIGIT = 0xff;
const worths = new Map<string, Uint8Array>();

/** What each byte is worth as a digit. Hexadecimal may be in either case. */
function worthIn(alphabet: string): Uint8Array {
  const known = worths.get(alphabet);
  if (known !== undefined) return known;
  const worth = new Uint8Array(256).fill(NOT_A_DIGIT);
  for (const spelling of alphabet === HEX ? [HEX, HEX.toUpperCase()] : [alphabet]) {
    for (let i = 0; i < spelling.length; i++) worth[spelling.charCodeAt(i)] = i;
  }
  worths.set(alphabet, worth);
  return worth;
}

const bitsPerDigit = (alphabet: string): number => 31 - Math.clz32(alphabet.length);

/** Spells bytes in an alphabet of 16 or 64 digits, with an ending. The last digit is filled up with zero bits. */
export function spellBytes(data: Uint8Array, alphabet: string, ending = ""): Uint8Array {
  const width = bitsPerDigit(alphabet);
  const mask = alphabet.length - 1;
  const digits = allocateBytes(Math.ceil((data.length * 8) / width) + ending.length);
  let length = 0;
  let bits = 0;
  let count = 0;
  for (let i = 0; i < data.length; i++) {
    bits = (bits << 8) | data[i];
    for (count += 8; count >= width; count -= width)
      digits[length++] = alphabet.charCodeAt((bits >> (count - width)) & mask);
  }
  if (count > 0) digits[length++] = alphabet.charCodeAt((bits << (width - count)) & mask);
  for (let i = 0; i < ending.length; i++) digits[length++] = ending.charCodeAt(i);
  return digits;
}

/** Undefined if some digit is not in the alphabet. Bits that do not fill a byte are dropped. */
export function unspellBytes(digits: Uint8Array, alphabet: string, length = digits.length): Uint8Array | undefined {
  const width = bitsPerDigit(alphabet);
  const worth = worthIn(alphabet);
  const data = new Uint8Array(Math.floor((length * width) / 8));
  let filled = 0;
  let bits = 0;
  let count = 0;
  for (let i = 0; i < length; i++) {
    const digit = worth[digits[i]];
    if (digit === NOT_A_DIGIT) return undefined;
    bits = (bits << width) | digit;
    count += width;
    if (count < 8) continue;
    count -= 8;
    data[filled++] = bits >> count;
  }
  return data;
}

/** Like the next, this is for a string of bytes. */
export const spell = (bytes: string, alphabet: string): string => textOfUnits(spellBytes(latin1Bytes(bytes), alphabet));

/** The digits must all be in the alphabet. */
export const unspell = (digits: string, alphabet: string): string =>
  textOfUnits(unspellBytes(latin1Bytes(digits), alphabet) ?? NO_BYTES);

export function fromUu(line: string, failure: (message: string) => Value): string {
  const length = ((line.charCodeAt(0) || 0) - 0x20) & 0x3f;
  const end = 1 + Math.ceil((length * 4) / 3);
  const digits = line.slice(1, end).replace(/[`\r\n]/g, " ");
  if (/[^ -_]/.test(digits)) throw failure("Illegal char");
  if (/[^ `\r\n]/.test(line.slice(end))) throw failure("Trailing garbage");
  return unspell(digits.padEnd(end - 1), UUENCODE);
}

export function toUu(bytes: string, failure: (message: string) => Value): string {
  if (bytes.length > 45) throw failure("At most 45 bytes at once");
  return `${UUENCODE[bytes.length]}${spell(bytes, UUENCODE).padEnd(Math.ceil(bytes.length / 3) * 4)}\n`;
}

/**
 * Foreign characters are skipped, and so is padding, unless it completes a group of four and so ends the data.
 * `failure` is given the number of digits if they end inside a group.
 */
export function fromBase64(text: string, failure: (digitCount: number) => Value): string {
  let digits = "";
  for (const [, run, padding] of text.replace(/[^A-Za-z0-9+/=]/g, "").matchAll(/([^=]*)(=*)/g)) {
    digits += run;
    const spare = digits.length % 4;
    if (spare >= 2 && spare + padding.length >= 4) return unspell(digits, BASE_64);
  }
  if (digits.length % 4 !== 0) throw failure(digits.length);
  return unspell(digits, BASE_64);
}

export function toBase64(data: Uint8Array, lineEnd: string): Uint8Array {
  return spellBytes(data, BASE_64, "=".repeat((3 - (data.length % 3)) % 3) + lineEnd);
}
