/** The four operations, remainders and the square root. */

import { divideToNearest, magnitude } from "../../numerics/exact.ts";
import { narrow } from "../../runtime/values.ts";
import { integerSquareRoot } from "../../types/int/number-theory.ts";
import { Decimal, digitCount, infinity, orderOf, powerOfTen, trimmed } from "./number.ts";
import { ANY_INVALID, Condition, fit, fitTruncated, propagatedNaN, rescaled, type Settings } from "./rounding.ts";

/** Past this precision it pays to see first whether a result is exact, and so short. */
const LONG = 1000n;

const lesser = (a: bigint, b: bigint): bigint => (orderOf(a, b) < 0 ? a : b);

/** A term too small to reach the digits that are kept is replaced by a nearer one, which rounds alike. */
function broughtNear(small: Decimal, large: Decimal, precision: bigint): Decimal {
  const lastKept = large.adjusted - precision - 1n;
  const floor = lesser(lastKept, large.exponent) - 1n;
  return small.adjusted < floor ? new Decimal(small.isNegative, small.isZero ? 0n : 1n, floor) : small;
}

export function add(settings: Settings, a: Decimal, b: Decimal): Decimal {
  if (!a.isFinite || !b.isFinite) {
    const isUndefined = a.isInfinite && b.isInfinite && a.isNegative !== b.isNegative;
    return isUndefined ? settings.invalid() : (propagatedNaN(settings, a, b) ?? (a.isInfinite ? a : b));
  }
  const high = a.exponent >= b.exponent ? a : b;
  let low = high === a ? b : a;
  let total = high.signedCoefficient;
  if (high.exponent !== low.exponent && total !== 0n) {
    if (high.exponent - low.exponent > 50n) low = broughtNear(low, high, settings.precision);
    total *= powerOfTen(high.exponent - low.exponent);
  }
  total += low.signedCoefficient;
  const isZeroNegative = a.isNegative === b.isNegative ? a.isNegative : settings.rounding === "FLOOR";
  return fit(new Decimal(total === 0n ? isZeroNegative : total < 0n, magnitude(total), low.exponent), settings);
}

export function subtract(settings: Settings, a: Decimal, b: Decimal): Decimal {
  return add(settings, a, b.isNaN ? b : b.withSign(!b.isNegative));
}

export function plus(settings: Settings, x: Decimal): Decimal {
  return propagatedNaN(settings, x) ?? fit(x.isZero && settings.rounding !== "FLOOR" ? x.withSign(false) : x, settings);
}

export const minus = (settings: Settings, x: Decimal): Decimal =>
  plus(settings, x.isNaN ? x : x.withSign(!x.isNegative));
export const absolute = (settings: Settings, x: Decimal): Decimal => plus(settings, x.isNaN ? x : x.withSign(false));

function exactProduct(settings: Settings, a: Decimal, b: Decimal): Decimal {
  const isNegative = a.isNegative !== b.isNegative;
  if (a.isFinite && b.isFinite) return new Decimal(isNegative, a.coefficient * b.coefficient, a.exponent + b.exponent);
  return propagatedNaN(settings, a, b) ?? (a.isZero || b.isZero ? settings.invalid() : infinity(isNegative));
}

export const multiply = (settings: Settings, a: Decimal, b: Decimal): Decimal =>
  fit(exactProduct(settings, a, b), settings);

export function multiplyAndAdd(settings: Settings, a: Decimal, b: Decimal, c: Decimal): Decimal {
  const product = exactProduct(settings, a, b);
  return settings.conditions & ANY_INVALID ? product : add(settings, product, c);
}

/** A quotient of which an operand is not finite, or the divisor is zero. `vanished` is what dividing by infinity gives. */
function specialQuotient(settings: Settings, a: Decimal, b: Decimal, vanished: () => Decimal): Decimal {
  if (a.isInfinite && b.isInfinite) return settings.invalid();
  if (a.isZero && b.isZero) return settings.invalid(Condition.DivisionUndefined);
  if (a.isFinite && b.isZero) settings.conditions |= Condition.DivisionByZero;
  return propagatedNaN(settings, a, b) ?? (b.isInfinite ? vanished() : infinity(a.isNegative !== b.isNegative));
}

const isOrdinary = (a: Decimal, b: Decimal): boolean => a.isFinite && b.isFinite && b.coefficient !== 0n;

export function divide(settings: Settings, a: Decimal, b: Decimal): Decimal {
  const isNegative = a.isNegative !== b.isNegative;
  if (!isOrdinary(a, b)) {
    return specialQuotient(settings, a, b, () =>
      fit(new Decimal(isNegative, 0n, settings.tinyExponent - 1n), settings),
    );
  }
  const ideal = a.exponent - b.exponent;
  const divisorDigits = digitCount(b.coefficient);
  let places = settings.precision + BigInt(divisorDigits - digitCount(a.coefficient) + 1);
  // A quotient that ends has no more places than the divisor has factors of two.
  const mostPlaces = 4 * divisorDigits;
  if (places > LONG && (a.coefficient * powerOfTen(mostPlaces)) % b.coefficient === 0n) places = BigInt(mostPlaces);
  if (places < 0n) places = 0n;
  const dividend = a.coefficient * powerOfTen(places);
  const quotient = dividend / b.coefficient;
  if (quotient * b.coefficient !== dividend) return fitTruncated(isNegative, quotient, ideal - places, settings);
  return fit(trimmed(new Decimal(isNegative, quotient, ideal - places), ideal), settings);
}

/** The whole quotient's magnitude and the exact remainder, or undefined if that quotient is too long. */
function longDivision(settings: Settings, a: Decimal, b: Decimal, isNearest: boolean): [bigint, Decimal] | undefined {
  const exponent = lesser(a.exponent, b.exponent);
  const gap = a.adjusted - b.adjusted;
  if (a.isZero || gap < -1n) return [0n, rescaled(a, exponent, "DOWN")];
  if (gap > settings.precision) return undefined;
  const [dividend, divisor] = [a, b].map((x) => rescaled(x, exponent, "DOWN").coefficient);
  const quotient = isNearest ? divideToNearest(dividend, divisor) : dividend / divisor;
  if (digitCount(quotient) > settings.precision) return undefined;
  const rest = dividend - quotient * divisor;
  return [quotient, new Decimal(a.isNegative !== rest < 0n, magnitude(rest), exponent)];
}

export function divideWhole(settings: Settings, a: Decimal, b: Decimal): Decimal {
  const isNegative = a.isNegative !== b.isNegative;
  if (!isOrdinary(a, b)) return specialQuotient(settings, a, b, () => new Decimal(isNegative, 0n, 0n));
  const parts = longDivision(settings, a, b, false);
  if (parts === undefined) return settings.invalid(Condition.DivisionImpossible);
  return fit(new Decimal(isNegative, parts[0], 0n), settings);
}

export function remainder(settings: Settings, a: Decimal, b: Decimal, isNearest = false): Decimal {
  if (isOrdinary(a, b)) {
    const parts = longDivision(settings, a, b, isNearest);
    return parts === undefined ? settings.invalid(Condition.DivisionImpossible) : fit(parts[1], settings);
  }
  if (a.isZero && b.isZero) return settings.invalid(Condition.DivisionUndefined);
  return propagatedNaN(settings, a, b) ?? (a.isInfinite || b.isZero ? settings.invalid() : fit(a, settings));
}

export function squareRoot(settings: Settings, x: Decimal): Decimal {
  const ideal = x.exponent >> 1n;
  if (x.isZero) return fit(new Decimal(x.isNegative, 0n, ideal), settings);
  if (x.isNegative || !x.isFinite) return propagatedNaN(settings, x) ?? (x.isNegative ? settings.invalid() : x);
  const evened = x.coefficient * powerOfTen(x.exponent & 1n);
  const rootOf = (square: bigint): bigint => BigInt(integerSquareRoot(narrow(square)));
  const isShort = settings.precision > LONG && rootOf(evened) ** 2n === evened;
  const wanted = settings.precision + 1n - BigInt(digitCount(evened) >> 1);
  const places = isShort || wanted < 0n ? 0n : wanted;
  const square = evened * powerOfTen(2n * places);
  const root = rootOf(square);
  return settings.roundingBy("HALF_EVEN", () =>
    root * root === square
      ? fit(trimmed(new Decimal(false, root, ideal - places), ideal), settings)
      : fitTruncated(false, root, ideal - places, settings),
  );
}
