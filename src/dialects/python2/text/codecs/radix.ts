/** The encodings that spell bytes with six or four bits to a character. All strings here are of bytes. */
import { TextBuilder } from "../../../../types/str/building.ts";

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
  const result = new TextBuilder();
  let bits = 0;
  let count = 0;
  for (let i = 0; i < digits.length; i++) {
    bits = (bits << width) | alphabet.indexOf(digits[i]);
    count += width;
    if (count < 8) continue;
    count -= 8;
    result.addUnit((bits >> count) & 0xff);
  }
  return result.finish();
}
