/** `exp`, `ln` and `log10`, correctly rounded. They are worked out in binary fixed point: `value / 2**bits`. */

import { bitLength, magnitude } from "../../numerics/exact.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { narrow } from "../../runtime/values.ts";
import { integerSquareRoot } from "../../types/int/number-theory.ts";
import { compareValues, Decimal, digitCount, infinity, powerOfTen, trimmed, wholeDecimal } from "./number.ts";
import { fit, fitTruncated, propagatedNaN, type Settings } from "./rounding.ts";

/** More than the error of any series or reduction below can reach. */
const guardBits = (bits: number): number => 64 + 2 * Math.ceil(Math.sqrt(bits));

function fixedLog(value: bigint, bits: bigint): bigint {
  const one = 1n << bits;
  const roots = Math.ceil(Math.sqrt(Number(bits)) / 6) + 1;
  let near = value;
  for (let i = 0; i < roots; i++) near = BigInt(integerSquareRoot(narrow(near << bits)));
  const ratio = (magnitude(near - one) << bits) / (near + one);
  const square = (ratio * ratio) >> bits;
  let sum = 0n;
  for (let power = ratio, divisor = 1n; power > 0n; power = (power * square) >> bits, divisor += 2n) {
    sum += power / divisor;
    pollInterrupt();
  }
  return (near < one ? -sum : sum) << BigInt(roots + 1);
}

const logOfTen = { value: 0n, bits: 0n };

/** The natural logarithm of `10**count`. */
function logOfPower(count: bigint, bits: bigint): bigint {
  const needed = bits + BigInt(bitLength(count) + guardBits(Number(bits)));
  if (logOfTen.bits < needed) Object.assign(logOfTen, { value: fixedLog(10n << needed, needed), bits: needed });
  return (count * logOfTen.value) >> (logOfTen.bits - bits);
}

function fixedExp(value: bigint, bits: bigint): bigint {
  const halvings = Math.ceil(Math.sqrt(Number(bits)));
  const small = value >> BigInt(halvings);
  let sum = 0n;
  for (let term = 1n << bits, n = 1n; term !== 0n; term = ((term * small) >> bits) / n++) {
    sum += term;
    if (term === -1n) break;
    pollInterrupt();
  }
  for (let i = 0; i < halvings; i++) sum = (sum * sum) >> bits;
  return sum;
}

function toFixed(coefficient: bigint, exponent: bigint, bits: bigint): bigint {
  return exponent >= 0n ? (coefficient * powerOfTen(exponent)) << bits : (coefficient << bits) / powerOfTen(-exponent);
}

/** Rounds an irrational result, `estimate * 10**exponent`, with more and more digits until it is clear which way it goes. */
function roundIrrational(settings: Settings, exponent: bigint, estimate: (bits: bigint) => bigint): Decimal {
  const precision = Number(settings.precision);
  for (let places = precision + 8; ; places += 8 + (places >> 1)) {
    const scale = powerOfTen(places);
    const bits = Math.ceil(places * Math.log2(10));
    const allBits = BigInt(bits + guardBits(bits));
    const value = estimate(allBits);
    const digits = (magnitude(value) * scale) >> allBits;
    const spare = digitCount(digits) - precision - 1;
    if (spare < 3) continue;
    const step = 5n * powerOfTen(spare);
    if ((digits + 2n) % step <= 4n) continue;
    return settings.roundingBy("HALF_EVEN", () =>
      fitTruncated(value < 0n, digits, exponent - BigInt(places), settings),
    );
  }
}

/** The result of a power whose exponent is so far from zero that it overflows or underflows. */
export function outOfRange(settings: Settings, isNegative: boolean, isLarge: boolean): Decimal {
  return fit(new Decimal(isNegative, 1n, isLarge ? settings.maxExponent + 1n : settings.tinyExponent - 2n), settings);
}

export function exponential(settings: Settings, x: Decimal): Decimal {
  if (!x.isFinite) return propagatedNaN(settings, x) ?? (x.isNegative ? wholeDecimal(0) : x);
  if (x.isZero) return wholeDecimal(1);
  if (x.adjusted > 19n) return settings.roundingBy("HALF_EVEN", () => outOfRange(settings, false, !x.isNegative));
  const places = settings.precision + 2n;
  if (x.adjusted < -places) {
    const nearOne = powerOfTen(places) - (x.isNegative ? 1n : 0n);
    return settings.roundingBy("HALF_EVEN", () => fitTruncated(false, nearOne, -places, settings));
  }
  const tens = toFixed(x.signedCoefficient, x.exponent, 128n) / logOfPower(1n, 128n);
  return roundIrrational(settings, tens, (bits) =>
    fixedExp(toFixed(x.signedCoefficient, x.exponent, bits) - logOfPower(tens, bits), bits),
  );
}

function naturalLogOf(x: Decimal, bits: bigint): bigint {
  const tens = x.adjusted;
  return fixedLog(toFixed(x.coefficient, x.exponent - tens, bits), bits) + logOfPower(tens, bits);
}

function specialLog(settings: Settings, x: Decimal): Decimal | undefined {
  if (x.isZero) return infinity(true);
  return propagatedNaN(settings, x) ?? (x.isNegative ? settings.invalid() : x.isInfinite ? x : undefined);
}

export function naturalLog(settings: Settings, x: Decimal): Decimal {
  const special = specialLog(settings, x);
  if (special !== undefined) return special;
  if (compareValues(x, wholeDecimal(1)) === 0) return wholeDecimal(0);
  return roundIrrational(settings, 0n, (bits) => naturalLogOf(x, bits));
}

export function commonLog(settings: Settings, x: Decimal): Decimal {
  const special = specialLog(settings, x);
  if (special !== undefined) return special;
  if (trimmed(x, x.adjusted).coefficient === 1n)
    return settings.roundingBy("HALF_EVEN", () => fit(wholeDecimal(x.adjusted), settings));
  return roundIrrational(settings, 0n, (bits) => (naturalLogOf(x, bits) << bits) / logOfPower(1n, bits));
}
