/** Exact arithmetic on bigints, and rounding its results once to a double. */
import { exponentOf, scale } from "./bits.ts";

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** How many bits the magnitude takes. */
export function bitLength(value: number | bigint): number {
  if (typeof value === "number") return value === 0 ? 0 : exponentOf(value) + 1;
  let rest = magnitude(value);
  let dropped = 0;
  // A shift past the end costs nothing, so this search copies the digits about once in all.
  for (let step = 2 ** 29; Number(rest) === Number.POSITIVE_INFINITY; step /= 2) {
    const high = rest >> BigInt(step);
    if (high === 0n) continue;
    rest = high;
    dropped += step;
  }
  if (rest === 0n) return 0;
  const exponent = exponentOf(Number(rest));
  return dropped + (rest >> BigInt(exponent) === 0n ? exponent : exponent + 1);
}

/** The nearest integer to a quotient of magnitudes, with ties going to the even one. */
export function divideToNearest(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = (dividend - quotient * divisor) * 2n - divisor;
  return excess > 0n || (excess === 0n && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}

/** The double nearest to `value * 2**exponent`. */
export function roundToDouble(value: bigint, exponent: number): number {
  if (value < 0n) return -roundToDouble(-value, exponent);
  const length = bitLength(value);
  if (length + exponent < -1074) return 0;
  const excess = Math.max(length - 53, -1074 - exponent);
  if (excess <= 0) return scale(Number(value), exponent);
  return scale(Number(divideToNearest(value, 1n << BigInt(excess))), exponent + excess);
}

/** The double nearest to a quotient of magnitudes. */
export function quotientToDouble(dividend: bigint, divisor: bigint): number {
  const shift = 56 - bitLength(dividend) + bitLength(divisor);
  const top = shift > 0 ? dividend << BigInt(shift) : dividend;
  const bottom = shift < 0 ? divisor << BigInt(-shift) : divisor;
  const quotient = top / bottom;
  // The last bit lies below the rounding position, where it records that something was left over.
  return roundToDouble(quotient * bottom === top ? quotient : quotient | 1n, -shift);
}
