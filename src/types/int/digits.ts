/** Integers seen as bits, bytes and decimal places. */
import { bitLength, divideToNearest, magnitude } from "../../numerics/exact.ts";
import { overflowError } from "../../runtime/exceptions/errors.ts";
import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import type { Int } from "../../runtime/object.ts";
import { narrow } from "../../runtime/values.ts";
import { absoluteInt, invertInt, MAX_BITS, widen } from "./arithmetic.ts";

/** The most bytes that always make a safe integer. */
const SAFE_BYTES = 6;
const HEX_DIGITS = "0123456789abcdef";

function onesInWord(word: number): number {
  let count = 0;
  for (let rest = word | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function hexDigitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code > 0x39 ? code - 0x57 : code - 0x30;
}

/** How many ones the magnitude has. */
export function bitCount(value: Int): number {
  const size = absoluteInt(value);
  if (typeof size === "number") return onesInWord(size) + onesInWord(size / 2 ** 32);
  const digits = size.toString(16);
  let count = 0;
  for (let i = 0; i < digits.length; i++) count += onesInWord(hexDigitAt(digits, i));
  return count;
}

/** Rounds to a multiple of `10**places`, with ties going to the even one. */
export function roundToTens(value: Int, places: Int): Int {
  if (places > bitLength(value)) return 0;
  const unit = 10n ** widen(places);
  const size = divideToNearest(magnitude(widen(value)), unit) * unit;
  return narrow(value < 0 ? -size : size);
}

/** Two's complement, the most significant byte first. */
export function intToBytes(value: Int, length: number, isSigned: boolean): Uint8Array {
  const isNegative = value < 0;
  if (isNegative && !isSigned) throw overflowError("can't convert negative int to unsigned");
  const bits = isNegative ? invertInt(value) : value;
  if (bits !== 0 && bitLength(bits) + (isSigned ? 1 : 0) > length * 8) throw overflowError("int too big to convert");
  checkSize(length, MAX_BYTES);
  const data = new Uint8Array(length);
  let place = length;
  if (typeof bits === "number") {
    for (let rest = bits; rest > 0; rest = Math.floor(rest / 256)) data[--place] = rest & 0xff;
  } else {
    const digits = `0${bits.toString(16)}`;
    for (let i = digits.length - 1; i > 0; i -= 2)
      data[--place] = hexDigitAt(digits, i - 1) * 16 + hexDigitAt(digits, i);
  }
  return isNegative ? data.map((byte) => ~byte) : data;
}

/** The inverse of `intToBytes`. */
export function intFromBytes(data: Uint8Array, isSigned: boolean): Int {
  const isNegative = isSigned && data[0] >= 0x80;
  if (data.length <= SAFE_BYTES) return data.reduce((total, byte) => total * 256 + byte, isNegative ? -1 : 0);
  checkSize(data.length * 8, MAX_BITS);
  const digits = new Uint8Array(data.length * 2);
  for (let i = 0; i < data.length; i++) {
    digits[2 * i] = HEX_DIGITS.charCodeAt(data[i] >> 4);
    digits[2 * i + 1] = HEX_DIGITS.charCodeAt(data[i] & 15);
  }
  const unsigned = BigInt(`0x${new TextDecoder().decode(digits)}`);
  return narrow(isNegative ? BigInt.asIntN(data.length * 8, unsigned) : unsigned);
}
