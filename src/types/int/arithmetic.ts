/** Arithmetic on integers in canonical form. Each function tries doubles first, and bigints when those cannot tell. */
import { powerOfTwo } from "../../numerics/bits.ts";
import { bitLength, magnitude, quotientToDouble } from "../../numerics/exact.ts";
import { overflowError, valueError, zeroDivisionError } from "../../runtime/exceptions/errors.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { narrow } from "../../runtime/values.ts";
import { powerFloats } from "../float/arithmetic.ts";
import { intToFloat } from "../float/convert.ts";
import { shortQuotient } from "./division.ts";

/** The most bits in an integer: V8's own limit. */
export const MAX_BITS = 2 ** 30;
/** From here on CPython cannot even count the digits of a result. */
const UNCOUNTABLE_BITS = 30 * 2 ** 61;
const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const TWO_TO_32 = 2 ** 32;

/** Shift counts, small factors and the like. They are made when first needed. */
const smallBigints: bigint[] = [];
const SMALL_BIGINT_COUNT = 1024;

/** `BigInt(x)` is a call into the runtime even when there is nothing to convert. */
export function widen(value: Int): bigint {
  if (typeof value === "bigint") return value;
  if (value < 0 || value >= SMALL_BIGINT_COUNT) return BigInt(value);
  while (smallBigints.length <= value) smallBigints.push(BigInt(smallBigints.length));
  return smallBigints[value | 0];
}

/** `%` on doubles is a slow library call. The value is a natural number, and the modulus is positive. */
export function residue(value: number, modulus: number): number {
  const result = value - Math.floor(value / modulus) * modulus;
  // V8 would otherwise keep it as a double, and so would every array that it went into.
  return (result | 0) === result ? result | 0 : result;
}

export function addInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= MAX_SAFE) return a + b;
  return narrow(widen(a) + widen(b));
}

export function subtractInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= MAX_SAFE) return a - b;
  return narrow(widen(a) - widen(b));
}

export function multiplyInts(a: Int, b: Int): Int {
  // Adding zero turns -0 into 0.
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a * b) <= MAX_SAFE ? a * b + 0 : widen(a) * widen(b);
  return a === 0 || b === 0 ? 0 : widen(a) * widen(b);
}

export function negateInt(a: Int): Int {
  return typeof a === "number" ? 0 - a : -a;
}

export function absoluteInt(a: Int): Int {
  return typeof a === "number" ? Math.abs(a) : magnitude(a);
}

export function invertInt(a: Int): Int {
  return subtractInts(-1, a);
}

export function floorDivideInts(a: Int, b: Int): Int {
  if (b === 0) throw zeroDivisionError("integer division or modulo by zero");
  // A quotient of safe integers is never so near a whole number that it rounds to one.
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const dividend = widen(a);
  const divisor = widen(b);
  if (dividend === 0n || dividend < 0n === divisor < 0n)
    return narrow(shortQuotient(dividend, divisor) ?? dividend / divisor);
  return narrow((dividend < 0n ? dividend + 1n : dividend - 1n) / divisor - 1n);
}

export function moduloInts(a: Int, b: Int): Int {
  if (b === 0) throw zeroDivisionError("integer modulo by zero");
  if (typeof a === "number" && typeof b === "number") {
    if (a >= 0 && b > 0) return residue(a, b);
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const divisor = widen(b);
  const quotient = shortQuotient(widen(a), divisor);
  const rest = quotient === undefined ? widen(a) % divisor : widen(a) - quotient * divisor;
  return narrow(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest);
}

export function divmodInts(a: Int, b: Int): [Int, Int] {
  const quotient = floorDivideInts(a, b);
  return [quotient, typeof a === "number" ? moduloInts(a, b) : subtractInts(a, multiplyInts(quotient, b))];
}

export function trueDivideInts(a: Int, b: Int): number {
  if (b === 0) throw zeroDivisionError("division by zero");
  if (typeof a === "number" && typeof b === "number") return a / b;
  const quotient = quotientToDouble(magnitude(widen(a)), magnitude(widen(b)));
  if (quotient === Number.POSITIVE_INFINITY) throw overflowError("integer division result too large for a float");
  return a < 0 === b < 0 ? quotient : -quotient;
}

export function shiftLeft(a: Int, count: Int): Int {
  if (typeof a === "bigint" && typeof count === "number" && count >= 0 && count < SMALL_BIGINT_COUNT)
    return a << widen(count);
  if (count < 0) throw valueError("negative shift count");
  if (a === 0) return 0;
  if (typeof a === "number" && typeof count === "number" && count < 1024 - 53) {
    const shifted = a * powerOfTwo(count);
    return Math.abs(shifted) <= MAX_SAFE ? shifted : BigInt(shifted);
  }
  if (count >= UNCOUNTABLE_BITS) throw overflowError("too many digits in integer");
  checkSize(Number(count), MAX_BITS);
  return widen(a) << widen(count);
}

export function shiftRight(a: Int, count: Int): Int {
  if (count < 0) throw valueError("negative shift count");
  if (typeof a === "bigint") return narrow(a >> widen(count));
  if (typeof count === "number" && count < 32 && a >>> 0 === a) return a >>> count;
  if (typeof count === "number" && count < 64) return Math.floor(a * powerOfTwo(-count));
  return a < 0 ? -1 : 0;
}

/** The bits of a safe integer above the low 32, which JavaScript's own operators drop. */
function highBits(a: number): number {
  return Math.floor(a / TWO_TO_32);
}

/** The bitwise operators can give -2**53, which is just past the safe range. */
function joinBits(high: number, low: number): Int {
  const joined = high * TWO_TO_32 + (low >>> 0);
  return joined < -MAX_SAFE ? BigInt(joined) : joined;
}

export function andInts(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow(widen(a) & widen(b));
  if (a >>> 0 === a && b >>> 0 === b) return (a & b) >>> 0;
  return (a | 0) === a && (b | 0) === b ? a & b : joinBits(highBits(a) & highBits(b), a & b);
}

export function orInts(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow(widen(a) | widen(b));
  if (a >>> 0 === a && b >>> 0 === b) return (a | b) >>> 0;
  return (a | 0) === a && (b | 0) === b ? a | b : joinBits(highBits(a) | highBits(b), a | b);
}

export function xorInts(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return narrow(widen(a) ^ widen(b));
  if (a >>> 0 === a && b >>> 0 === b) return (a ^ b) >>> 0;
  return (a | 0) === a && (b | 0) === b ? a ^ b : joinBits(highBits(a) ^ highBits(b), a ^ b);
}

/** `base ** exponent`, which is a float when the exponent is negative. */
export function powerInts(base: Int, exponent: Int): Value {
  return exponent < 0 ? powerFloats(intToFloat(base), intToFloat(exponent)) : wholePower(base, exponent);
}

/** For an exponent that is not negative. */
export function wholePower(base: Int, exponent: Int): Int {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (base === -1) return andInts(exponent, 1) === 0 ? 1 : -1;
  if (typeof base === "number" && typeof exponent === "number" && exponent < 53) {
    let power = 1;
    for (let bits = exponent, square = base; bits > 0; bits >>= 1, square *= square) if (bits & 1) power *= square;
    if (Math.abs(power) <= MAX_SAFE) return power;
  }
  const bitsPerFactor = typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(base) - 1;
  checkSize(bitsPerFactor * Number(exponent), MAX_BITS);
  return widen(base) ** widen(exponent);
}
