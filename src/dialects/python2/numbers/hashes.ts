/** The hashes of numbers, on which the order of a dict depends. Each is a signed 64-bit word, and may still be -1. */
import { exponentOf, scale } from "../../../numerics/bits.ts";
import type { Int } from "../../../runtime/object.ts";
import { narrow } from "../../../runtime/values.ts";
import type { PyComplex } from "../../../types/complex/complex.ts";
import { floatToInt } from "../../../types/float/convert.ts";
import { exceedsInt } from "./long.ts";

const ALL_ONES = 2n ** 64n - 1n;
const TWO_TO_31 = 2 ** 31;
const IMAGINARY_FACTOR = 1000003n;

/** An integer's digits are added up with the carries brought round, which leaves all ones where a remainder is zero. */
export function integerWord(value: Int): Int {
  if (typeof value === "number" || !exceedsInt(value)) return value;
  const folded = (value < 0n ? -value : value) % ALL_ONES || ALL_ONES;
  return narrow(BigInt.asIntN(64, value < 0n ? -folded : folded));
}

export function floatWord(x: number): Int {
  if (Number.isInteger(x)) return integerWord(floatToInt(x));
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 0 : x > 0 ? 314159 : -271828;
  const exponent = exponentOf(x) + 1;
  const upper = scale(x, 31 - exponent);
  const whole = Math.trunc(upper);
  return whole + Math.trunc((upper - whole) * TWO_TO_31) + exponent * 2 ** 15;
}

export function complexWord(z: PyComplex): Int {
  const [real, imaginary] = [z.real, z.imaginary].map(floatWord).map((word) => BigInt(word === -1 ? -2 : word));
  return narrow(BigInt.asIntN(64, real + IMAGINARY_FACTOR * imaginary));
}
