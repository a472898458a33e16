/** The operations that work on exponents and on single digits, and those that choose among neighbours. */

import { bitLength } from "../../numerics/exact.ts";
import { checkSize } from "../../runtime/limits.ts";
import { add } from "./arithmetic.ts";
import {
  compareTotal,
  compareValues,
  Decimal,
  digitCount,
  infinity,
  powerOfTen,
  trimmed,
  wholeDecimal,
} from "./number.ts";
import { Condition, fit, INEXACT, largest, propagatedNaN, rescaled, Settings } from "./rounding.ts";

export function quantize(settings: Settings, x: Decimal, model: Decimal): Decimal {
  if (!x.isFinite || !model.isFinite)
    return propagatedNaN(settings, x, model) ?? (x.kind === model.kind ? x : settings.invalid());
  const { exponent } = model;
  if (exponent > settings.maxExponent || exponent < settings.tinyExponent) return settings.invalid();
  if (!x.isZero && x.adjusted - exponent >= settings.precision) return settings.invalid();
  const earlier = settings.conditions;
  const result = rescaled(x, exponent, settings.rounding, settings);
  if (digitCount(result.coefficient) <= settings.precision && result.adjusted <= settings.maxExponent)
    return fit(result, settings);
  settings.conditions = earlier;
  return settings.invalid();
}

export function toIntegral(settings: Settings, x: Decimal, signals: boolean): Decimal {
  if (!x.isFinite || x.exponent >= 0n) return propagatedNaN(settings, x) ?? x;
  return rescaled(x, 0n, settings.rounding, signals ? settings : undefined);
}

export function normalize(settings: Settings, x: Decimal): Decimal {
  const result = propagatedNaN(settings, x) ?? fit(x, settings);
  return result.isFinite ? trimmed(result, result.isZero ? 0n : settings.lastExponent) : result;
}

export function logb(settings: Settings, x: Decimal): Decimal {
  if (!x.isFinite) return propagatedNaN(settings, x) ?? infinity(false);
  if (!x.isZero) return fit(wholeDecimal(x.adjusted), settings);
  settings.conditions |= Condition.DivisionByZero;
  return infinity(true);
}

/** An operation whose second operand is a count, no larger than a limit. */
function byCount(
  settings: Settings,
  x: Decimal,
  count: Decimal,
  limit: bigint,
  operate: (count: bigint) => Decimal,
): Decimal {
  const isCount = count.isFinite && count.exponent === 0n && count.coefficient <= limit;
  return (
    propagatedNaN(settings, x, count) ??
    (!isCount ? settings.invalid() : x.isInfinite ? x : operate(count.signedCoefficient))
  );
}

export function scaleb(settings: Settings, x: Decimal, count: Decimal): Decimal {
  return byCount(settings, x, count, 2n * (settings.maxExponent + settings.precision), (places) =>
    fit(new Decimal(x.isNegative, x.coefficient, x.exponent + places), settings),
  );
}

const lastDigits = (whole: bigint, count: bigint): bigint =>
  digitCount(whole) <= count ? whole : whole % powerOfTen(count);

function shifted(whole: bigint, places: bigint, precision: bigint): bigint {
  const kept = lastDigits(whole, places > 0n ? precision - places : precision);
  if (kept === 0n || digitCount(kept) <= -places) return 0n;
  return places > 0n ? kept * powerOfTen(places) : kept / powerOfTen(-places);
}

export function shiftDigits(settings: Settings, x: Decimal, count: Decimal, wraps: boolean): Decimal {
  const { precision } = settings;
  return byCount(settings, x, count, precision, (places) => {
    const wrapped = wraps
      ? shifted(x.coefficient, places > 0n ? places - precision : places + precision, precision)
      : 0n;
    return new Decimal(x.isNegative, shifted(x.coefficient, places, precision) + wrapped, x.exponent);
  });
}

/** An operation on numbers whose digits are all 0 or 1, which are read as bits. */
export function logical(
  settings: Settings,
  a: Decimal,
  b: Decimal,
  combine: (a: bigint, b: bigint) => bigint,
): Decimal {
  const isLogical = (x: Decimal): boolean =>
    x.isFinite && !x.isNegative && x.exponent === 0n && /^[01]+$/.test(`${x.coefficient}`);
  if (!isLogical(a) || !isLogical(b)) return settings.invalid();
  const bits = combine(BigInt(`0b${a.coefficient}`), BigInt(`0b${b.coefficient}`));
  const fits = bits >= 0n && bitLength(bits) <= settings.precision;
  if (!fits) checkSize(Number(settings.precision));
  return wholeDecimal(BigInt((fits ? bits : BigInt.asUintN(Number(settings.precision), bits)).toString(2)));
}

export function neighbour(settings: Settings, x: Decimal, isBelow: boolean): Decimal {
  if (!x.isFinite)
    return propagatedNaN(settings, x) ?? (x.isNegative === isBelow ? x : largest(x.isNegative, settings));
  const silent = new Settings().copyFrom(settings);
  silent.rounding = isBelow ? "FLOOR" : "CEILING";
  const rounded = fit(x, silent);
  if (silent.conditions & Condition.Inexact) return rounded;
  return add(silent, x, new Decimal(isBelow, 1n, settings.tinyExponent - 1n));
}

export function nextToward(settings: Settings, x: Decimal, target: Decimal): Decimal {
  const nan = propagatedNaN(settings, x, target);
  if (nan !== undefined) return nan;
  const order = compareValues(x, target);
  if (order === 0) return x.withSign(target.isNegative);
  const result = neighbour(settings, x, order > 0);
  if (result.isInfinite) settings.conditions |= Condition.Overflow | INEXACT;
  else if (result.adjusted < settings.minExponent) {
    settings.conditions |=
      Condition.Underflow | Condition.Subnormal | INEXACT | (result.isZero ? Condition.Clamped : 0);
  }
  return result;
}

/** `max` for the direction 1 and `min` for -1. A quiet NaN gives way to a number. */
export function extreme(
  direction: number,
  order: (a: Decimal, b: Decimal) => number,
): (settings: Settings, a: Decimal, b: Decimal) => Decimal {
  return (settings, a, b) => {
    if (a.kind === "NaN" && !b.isNaN) return fit(b, settings);
    if (b.kind === "NaN" && !a.isNaN) return fit(a, settings);
    return propagatedNaN(settings, a, b) ?? fit((order(a, b) || compareTotal(a, b)) * direction >= 0 ? a : b, settings);
  };
}

export function compareDecimals(settings: Settings, a: Decimal, b: Decimal, signals: boolean): Decimal {
  if (signals && (a.isNaN || b.isNaN)) settings.conditions |= Condition.InvalidOperation;
  return propagatedNaN(settings, a, b) ?? wholeDecimal(compareValues(a, b));
}

export function numberClass(settings: Settings, x: Decimal): string {
  if (x.isNaN) return x.kind;
  const name = x.isInfinite ? x.kind : x.isZero ? "Zero" : x.adjusted < settings.minExponent ? "Subnormal" : "Normal";
  return (x.isNegative ? "-" : "+") + name;
}
