/** Powers. The working precisions are those of CPython's library, so that the rare misrounding is the same too. */

import { magnitude } from "../../numerics/exact.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { narrow } from "../../runtime/values.ts";
import { modularPower } from "../../types/int/modular.ts";
import { divide, multiply } from "./arithmetic.ts";
import { exponential, naturalLog, outOfRange } from "./logarithms.ts";
import { compareMagnitudes, Decimal, digitCount, infinity, isWhole, powerOfTen, wholeDecimal } from "./number.ts";
import type { Rounding } from "./rounding.ts";
import { Condition, fit, INEXACT, propagatedNaN, rescaled, type Settings, workingSettings } from "./rounding.ts";

export const wholeValue = (x: Decimal, rounding: Rounding = "DOWN"): bigint =>
  rescaled(x, 0n, rounding).signedCoefficient;

function isOdd(whole: Decimal): boolean {
  return whole.exponent <= 0n && (wholeValue(whole) & 1n) === 1n;
}

/** A power of one has the zeros that repeated multiplication would give it, or as many as fit. */
function powerOfOne(settings: Settings, base: Decimal, exponent: Decimal, isNegative: boolean): Decimal {
  let zeros = settings.precision;
  if (!isWhole(exponent)) settings.conditions |= INEXACT;
  else if (exponent.isNegative || base.exponent === 0n) zeros = 0n;
  else if (exponent.adjusted < 20n) zeros = -base.exponent * wholeValue(exponent);
  if (zeros >= settings.precision) {
    settings.conditions |= Condition.Rounded;
    zeros = settings.precision - 1n;
  }
  return fit(new Decimal(isNegative, powerOfTen(zeros), -zeros), settings);
}

function byMultiplication(working: Settings, base: Decimal, exponent: Decimal): Decimal {
  const factor = exponent.isNegative ? divide(working, wholeDecimal(1), base) : base;
  let result = factor;
  for (const bit of magnitude(wholeValue(exponent)).toString(2).slice(1)) {
    result = multiply(working, result, result);
    if (bit === "1") result = multiply(working, result, factor);
    pollInterrupt();
  }
  return result;
}

function finitePower(settings: Settings, base: Decimal, exponent: Decimal, isNegative: boolean): Decimal {
  if (exponent.adjusted > 18n) {
    const rough = workingSettings(5n);
    const logarithm = multiply(rough, naturalLog(rough, base), exponent);
    if (logarithm.adjusted > 19n) return outOfRange(settings, isNegative, !logarithm.isNegative);
  }
  const working = workingSettings(settings.precision);
  let result: Decimal;
  if (isWhole(exponent)) {
    working.precision += exponent.adjusted + (exponent.isNegative ? 4n : 3n);
    result = byMultiplication(working, base, exponent);
  } else {
    working.precision = BigInt(Math.max(digitCount(base.coefficient), Number(settings.precision)) + 23);
    result = exponential(working, multiply(working, naturalLog(working, base), exponent));
    if (result.isInfinite) return outOfRange(settings, isNegative, true);
  }
  settings.conditions |= working.conditions & INEXACT;
  result = fit(result.withSign(isNegative), settings);
  if (settings.conditions & Condition.Subnormal && settings.conditions & Condition.Inexact)
    settings.conditions |= Condition.Underflow;
  return result;
}

export function power(settings: Settings, base: Decimal, exponent: Decimal): Decimal {
  const nan = propagatedNaN(settings, base, exponent);
  if (nan !== undefined) return nan;
  if (exponent.isZero) return base.isZero ? settings.invalid() : wholeDecimal(1);
  const isWholeExponent = isWhole(exponent);
  if (base.isNegative && !base.isZero && !isWholeExponent) return settings.invalid();
  const isNegative = base.isNegative && isWholeExponent && isOdd(exponent);
  const size = compareMagnitudes(base, wholeDecimal(1));
  if (size === 0) return powerOfOne(settings, base, exponent, isNegative);
  if (base.isZero || base.isInfinite || exponent.isInfinite) {
    return size > 0 !== exponent.isNegative ? infinity(isNegative) : new Decimal(isNegative, 0n, 0n);
  }
  return finitePower(settings, base.withSign(false), exponent, isNegative);
}

export const powerModulo = (base: bigint, exponent: bigint, modulus: bigint): bigint =>
  BigInt(modularPower(narrow(base), narrow(exponent), narrow(modulus)));

export function modularDecimalPower(settings: Settings, base: Decimal, exponent: Decimal, modulus: Decimal): Decimal {
  const nan = propagatedNaN(settings, base, exponent, modulus);
  if (nan !== undefined) return nan;
  if (![base, exponent, modulus].every(isWhole) || modulus.isZero || modulus.adjusted >= settings.precision)
    return settings.invalid();
  if (exponent.isZero ? base.isZero : exponent.isNegative) return settings.invalid();
  const divisor = magnitude(wholeValue(modulus));
  const [x, y] = [base, exponent].map((whole) => (whole.exponent < 0n ? rescaled(whole, 0n, "DOWN") : whole));
  let result = powerModulo(x.coefficient * powerModulo(10n, x.exponent, divisor), y.coefficient, divisor);
  for (let i = 0n; i < y.exponent && result > 1n; i++) {
    result = powerModulo(result, 10n, divisor);
    pollInterrupt();
  }
  return new Decimal(base.isNegative && isOdd(exponent), result, 0n);
}
