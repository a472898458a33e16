/** The settings of arithmetic, and how an exact result is fitted to them. */

import { PyObject } from "../../runtime/object.ts";
import { compareMagnitudes, Decimal, digitCount, infinity, orderOf, powerOfTen } from "./number.ts";

/** The conditions that an operation can meet, as bits. */
export const Condition = {
  InvalidOperation: 1,
  ConversionSyntax: 2,
  DivisionImpossible: 4,
  DivisionUndefined: 8,
  InvalidContext: 16,
  FloatOperation: 32,
  DivisionByZero: 64,
  Overflow: 128,
  Underflow: 256,
  Subnormal: 512,
  Inexact: 1024,
  Rounded: 2048,
  Clamped: 4096,
};
export const INEXACT = Condition.Inexact | Condition.Rounded;
/** The signal `InvalidOperation` stands for five conditions. */
export const ANY_INVALID = 31;
export const MAX_EXPONENT = 999_999_999_999_999_999n;

export const ROUNDINGS = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "05UP"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export class Settings extends PyObject {
  precision = 28n;
  rounding: Rounding = "HALF_EVEN";
  minExponent = -999_999n;
  maxExponent = 999_999n;
  capitals = 1n;
  clamp = 0n;
  flags = 0;
  traps = ANY_INVALID | Condition.DivisionByZero | Condition.Overflow;
  /** What the running operation has met so far. */
  conditions = 0;

  get tinyExponent(): bigint {
    return this.minExponent - this.precision + 1n;
  }

  get topExponent(): bigint {
    return this.maxExponent - this.precision + 1n;
  }

  /** The largest exponent that a result may be stored with. */
  get lastExponent(): bigint {
    return this.clamp === 1n ? this.topExponent : this.maxExponent;
  }

  copyFrom(source: Settings): this {
    const { precision, rounding, minExponent, maxExponent, capitals, clamp, flags, traps } = source;
    return Object.assign(this, { precision, rounding, minExponent, maxExponent, capitals, clamp, flags, traps });
  }

  invalid(condition: number = Condition.InvalidOperation): Decimal {
    this.conditions |= condition;
    return new Decimal(false, 0n, 0n, "NaN");
  }

  /** Runs an operation with another way of rounding. */
  roundingBy(rounding: Rounding, operate: () => Decimal): Decimal {
    const usual = this.rounding;
    this.rounding = rounding;
    try {
      return operate();
    } finally {
      this.rounding = usual;
    }
  }
}

/** For the steps inside an operation. */
export function workingSettings(precision: bigint, reach: bigint = 10n ** 60n): Settings {
  return Object.assign(new Settings(), { precision, minExponent: -reach, maxExponent: reach });
}

/** `half` is the order of what is dropped, which is not zero, against half a unit. */
function roundsAway(rounding: Rounding, isNegative: boolean, kept: bigint, half: number): boolean {
  switch (rounding) {
    case "HALF_EVEN":
      return half > 0 || (half === 0 && (kept & 1n) === 1n);
    case "HALF_UP":
      return half >= 0;
    case "HALF_DOWN":
      return half > 0;
    case "CEILING":
      return !isNegative;
    case "FLOOR":
      return isNegative;
    case "05UP":
      return kept % 5n === 0n;
    default:
      return rounding === "UP";
  }
}

/** The number with another exponent, whatever the precision. Notes `Rounded` and `Inexact` in the settings, if given. */
export function rescaled(x: Decimal, exponent: bigint, rounding: Rounding, settings?: Settings): Decimal {
  const { isNegative, coefficient } = x;
  if (coefficient === 0n) return new Decimal(isNegative, 0n, exponent);
  if (exponent <= x.exponent) return new Decimal(isNegative, coefficient * powerOfTen(x.exponent - exponent), exponent);
  const unit = powerOfTen(Math.min(Number(exponent - x.exponent), digitCount(coefficient) + 1));
  const kept = coefficient / unit;
  const dropped = coefficient - kept * unit;
  if (settings !== undefined) settings.conditions |= dropped === 0n ? Condition.Rounded : INEXACT;
  const goesUp = dropped !== 0n && roundsAway(rounding, isNegative, kept, orderOf(dropped * 2n, unit));
  return new Decimal(isNegative, goesUp ? kept + 1n : kept, exponent);
}

export function largest(isNegative: boolean, settings: Settings): Decimal {
  return new Decimal(isNegative, powerOfTen(settings.precision) - 1n, settings.topExponent);
}

function overflow(isNegative: boolean, settings: Settings): Decimal {
  settings.conditions |= Condition.Overflow | INEXACT;
  return roundsAway(settings.rounding, isNegative, 9n, 1) ? infinity(isNegative) : largest(isNegative, settings);
}

function fitPayload(x: Decimal, settings: Settings): Decimal {
  const room = settings.precision - settings.clamp;
  return digitCount(x.coefficient) <= room
    ? x
    : new Decimal(x.isNegative, x.coefficient % powerOfTen(room), 0n, x.kind);
}

function clamped(x: Decimal, exponent: bigint, settings: Settings): Decimal {
  settings.conditions |= Condition.Clamped;
  return rescaled(x, exponent, "DOWN");
}

function fitSubnormal(x: Decimal, settings: Settings): Decimal {
  settings.conditions |= Condition.Subnormal;
  if (x.exponent >= settings.tinyExponent) return x;
  const result = rescaled(x, settings.tinyExponent, settings.rounding, settings);
  if (compareMagnitudes(x, result) !== 0) settings.conditions |= Condition.Underflow;
  if (result.isZero) settings.conditions |= Condition.Clamped;
  return result;
}

/** Rounds an exact result to the precision, and brings its exponent into range. */
export function fit(x: Decimal, settings: Settings): Decimal {
  if (!x.isFinite) return x.isNaN ? fitPayload(x, settings) : x;
  const { exponent } = x;
  const isWellInside = exponent > settings.minExponent && exponent <= 0n && settings.maxExponent >= settings.precision;
  if (isWellInside && settings.precision < 400n && x.coefficient < powerOfTen(settings.precision)) return x;
  let result = x;
  if (x.coefficient === 0n) {
    if (x.exponent < 0n && x.exponent < settings.tinyExponent) return clamped(x, settings.tinyExponent, settings);
  } else {
    const digits = BigInt(digitCount(x.coefficient));
    const end = x.exponent + digits;
    if (end <= settings.minExponent) result = fitSubnormal(x, settings);
    else if (digits > settings.precision) {
      result = rescaled(x, end - settings.precision, settings.rounding, settings);
      if (digitCount(result.coefficient) > settings.precision) result = rescaled(result, result.exponent + 1n, "DOWN");
    }
    if (end > settings.maxExponent - 1n && result.adjusted > settings.maxExponent)
      return overflow(x.isNegative, settings);
  }
  return result.exponent > settings.lastExponent ? clamped(result, settings.lastExponent, settings) : result;
}

/** Fits a result of which only the first digits are known: more than the precision, and not all. */
export function fitTruncated(isNegative: boolean, digits: bigint, exponent: bigint, settings: Settings): Decimal {
  return fit(new Decimal(isNegative, digits * 10n + 1n, exponent - 1n), settings);
}

/** The result of an operation that has a NaN among its operands. */
export function propagatedNaN(settings: Settings, a: Decimal, b: Decimal = a, c: Decimal = b): Decimal | undefined {
  if (!a.isNaN && !b.isNaN && !c.isNaN) return undefined;
  const signalling = [a, b, c].find((x) => x.kind === "sNaN");
  if (signalling !== undefined) settings.conditions |= Condition.InvalidOperation;
  const chosen = signalling ?? (a.isNaN ? a : b.isNaN ? b : c);
  return fitPayload(new Decimal(chosen.isNegative, chosen.coefficient, 0n, "NaN"), settings);
}
