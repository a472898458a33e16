/** The encodings that spell bytes with six or four bits to a character. All strings here are of bytes. */
import type { Value } from "../../runtime/object.ts";
import { TextBuilder } from "../../types/str/building.ts";

export const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
export const BINHEX = "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr";
export const UUENCODE = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
export const HEX = "0123456789abcdef";

/** Spells bytes in an alphabet of 16 or 64 digits. The last digit is filled up with zero bits. */
export function spell(bytes: string, alphabet: string): string {
  const width = Math.log2(alphabet.length);
  const result = new TextBuilder();
  let bits = 0;
  let count = 0;
  for (let i = 0; i < bytes.length; i++) {
    bits = (bits << 8) | bytes.charCodeAt(i);
    for (count += 8; count >= width; count -= width) {
      result.addUnit(alphabet.charCodeAt((bits >> (count - width)) & (alphabet.length - 1)));
    }
  }
  if (count > 0) result.addUnit(alphabet.charCodeAt((bits << (width - count)) & (alphabet.length - 1)));
  return result.finish();
}

/** Reads digits that are all in the alphabet. Bits that do not fill a byte are dropped. */
export function unspell(digits: string, alphabet: string): string {
  const width = Math.log2(alphabet.length);
  const worth = new Uint8Array(128);
  for (let i = 0; i < alphabet.length; i++) worth[alphabet.charCodeAt(i)] = i;
  const result = new TextBuilder();
  let bits = 0;
  let count = 0;
  for (let i = 0; i < digits.length; i++) {
    bits = (bits << width) | worth[digits.charCodeAt(i)];
    count += width;
    if (count < 8) continue;
    count -= 8;
    result.addUnit((bits >> count) & 0xff);
  }
  return result.finish();
}

export function fromUu(line: string, failure: (message: string) => Value): string {
  const length = ((line.charCodeAt(0) || 0) - 0x20) & 0x3f;
  const end = 1 + Math.ceil((length * 4) / 3);
  const digits = line.slice(1, end).replace(/[`\r\n]/g, " ");
  if (/[^ -_]/.test(digits)) throw failure("Illegal char");
  if (/[^ `\r\n]/.test(line.slice(end))) throw failure("Trailing garbage");
  return unspell(digits.padEnd(end - 1), UUENCODE);
}
