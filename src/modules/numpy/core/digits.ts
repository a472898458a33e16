/** The decimal digits of a float of any width. */
import { type Digits, fixedNotation, shortestDigits, significantDigits } from "../../../numerics/decimal.ts";
import { type DType, FLOAT16, FLOAT64, rounderOf } from "./dtype.ts";

/** A finite magnitude in pieces. The exponent is 0 in positional notation. */
export interface Numeral {
  readonly whole: string;
  readonly fraction: string;
  readonly exponent: number;
}

/** The fewest digits that identify a magnitude among the floats of its dtype. */
function identifyingDigits(size: number, dtype: DType): Digits {
  if (dtype === FLOAT64 || size === 0) return shortestDigits(size);
  const round = rounderOf(dtype);
  for (let count = 1; ; count++) {
    const { digits, exponent } = significantDigits(size, count);
    // Just above a power of two the floats are twice as far apart as below it, so the farther numeral may be the one.
    for (const candidate of [Number(digits), Number(digits) + 1]) {
      const value = Number(`${candidate}e${exponent - count + 1}`);
      if (round(value) === size) return shortestDigits(value);
    }
  }
}

function trimmed(fraction: string, least: number): string {
  return fraction.replace(/0+$/, "").padEnd(least, "0");
}

/** The identifying digits, but no more than `most` and no fewer than `least` after the point. */
export function positional(size: number, dtype: DType, most = Infinity, least = 0): Numeral {
  const { digits, exponent } = identifyingDigits(size, dtype);
  const places = Math.max(digits.length - 1 - exponent, 0);
  if (places > most || places < least) {
    const [whole, fraction = ""] = fixedNotation(size, places > most ? most : least).split(".");
    return { whole, fraction: trimmed(fraction, least), exponent: 0 };
  }
  const padded = "0".repeat(Math.max(-exponent, 0)) + digits;
  const point = Math.max(exponent, 0) + 1;
  return { whole: padded.slice(0, point).padEnd(point, "0"), fraction: padded.slice(point), exponent: 0 };
}

export function scientific(size: number, dtype: DType, most = Infinity, least = 0): Numeral {
  const shortest = identifyingDigits(size, dtype);
  const places = Math.max(Math.min(shortest.digits.length - 1, most), least);
  const { digits, exponent } = places === shortest.digits.length - 1 ? shortest : significantDigits(size, places + 1);
  return { whole: digits[0], fraction: trimmed(digits.slice(1), least), exponent };
}

export function exponentText(exponent: number, width = 2): string {
  return `e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(width, "0")}`;
}

/** From here up, a float of a narrow dtype would show digits that mean nothing, and so is written with an exponent. */
export function positionalLimit(dtype: DType, ofDouble: number): number {
  return dtype === FLOAT64 ? ofDouble : dtype === FLOAT16 ? 1e3 : 1e6;
}
