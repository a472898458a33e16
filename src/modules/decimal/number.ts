/** A decimal number, as the General Decimal Arithmetic specification defines it. */

import { bitLength, magnitude } from "../../numerics/exact.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";

export type DecimalKind = "finite" | "Infinity" | "NaN" | "sNaN";

const MOST_DIGITS = 300_000_000;
const smallPowers: bigint[] = [];

export function powerOfTen(count: number | bigint): bigint {
  const size = Number(count);
  if (size > 400) {
    checkSize(size, MOST_DIGITS);
    return 10n ** BigInt(size);
  }
  smallPowers[size] ??= 10n ** BigInt(size);
  return smallPowers[size];
}

/** Below this, a coefficient is exact as a double. */
const LEAST_LONG = 10n ** 15n;

function shortDigitCount(whole: number): number {
  let count = 1;
  for (let limit = 10; whole >= limit; limit *= 10) count++;
  return count;
}

export function digitCount(whole: bigint): number {
  if (whole < LEAST_LONG) return shortDigitCount(Number(whole));
  const rough = Number(whole);
  const logarithm = rough < Infinity ? Math.log10(rough) : (bitLength(whole) - 0.5) * Math.log10(2);
  const nearest = Math.round(logarithm);
  if (Math.abs(logarithm - nearest) > (rough < Infinity ? 1e-9 : 0.2)) return Math.ceil(logarithm);
  return whole >= powerOfTen(nearest) ? nearest + 1 : nearest;
}

/** The exponent is a bigint, since its range of 10**18 is beyond a safe integer. A NaN's coefficient is its payload. */
export class Decimal extends PyObject {
  constructor(
    readonly isNegative: boolean,
    readonly coefficient: bigint,
    readonly exponent: bigint,
    readonly kind: DecimalKind = "finite",
  ) {
    super();
  }

  get isFinite(): boolean {
    return this.kind === "finite";
  }

  get isInfinite(): boolean {
    return this.kind === "Infinity";
  }

  get isNaN(): boolean {
    return this.kind === "NaN" || this.kind === "sNaN";
  }

  get isZero(): boolean {
    return this.coefficient === 0n && this.kind === "finite";
  }

  /** The exponent of the first digit. */
  get adjusted(): bigint {
    return this.exponent + BigInt(digitCount(this.coefficient) - 1);
  }

  get signedCoefficient(): bigint {
    return this.isNegative ? -this.coefficient : this.coefficient;
  }

  withSign(isNegative: boolean): Decimal {
    return new Decimal(isNegative, this.coefficient, this.exponent, this.kind);
  }
}
export const DecimalType = nativeType("Decimal", Decimal, {
  module: "decimal",
  doc: "An exact decimal number, made from text, an int, a float, or a tuple of sign, digits and exponent.",
});

export const infinity = (isNegative: boolean): Decimal => new Decimal(isNegative, 0n, 0n, "Infinity");
export const wholeDecimal = (whole: bigint | number): Decimal => new Decimal(whole < 0, magnitude(BigInt(whole)), 0n);

/** Drops trailing zeros, while the exponent is below a limit. */
export function trimmed(x: Decimal, limit: bigint): Decimal {
  if (x.coefficient === 0n) return new Decimal(x.isNegative, 0n, limit);
  let { coefficient, exponent } = x;
  for (let step = 1; step >= 1; ) {
    const divides = exponent + BigInt(step) <= limit && coefficient % powerOfTen(step) === 0n;
    if (divides) [coefficient, exponent] = [coefficient / powerOfTen(step), exponent + BigInt(step)];
    step = divides ? step * 2 : step / 2;
  }
  return new Decimal(x.isNegative, coefficient, exponent);
}

export const isWhole = (x: Decimal): boolean => x.isFinite && trimmed(x, 0n).exponent >= 0n;

export const orderOf = (a: bigint | number, b: bigint | number): number => (a < b ? -1 : a > b ? 1 : 0);

export function compareMagnitudes(a: Decimal, b: Decimal): number {
  if (a.isInfinite || b.isInfinite) return Number(a.isInfinite) - Number(b.isInfinite);
  if (a.exponent === b.exponent || a.isZero || b.isZero) return orderOf(a.coefficient, b.coefficient);
  const order = orderOf(a.adjusted, b.adjusted);
  if (order !== 0) return order;
  if (a.exponent > b.exponent) return orderOf(a.coefficient * powerOfTen(a.exponent - b.exponent), b.coefficient);
  return orderOf(a.coefficient, b.coefficient * powerOfTen(b.exponent - a.exponent));
}

/** Neither may be a NaN. */
export function compareValues(a: Decimal, b: Decimal): number {
  if (a.isZero && b.isZero) return 0;
  if (a.isNegative !== b.isNegative) return a.isNegative ? -1 : 1;
  return a.isNegative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}

const KIND_ORDER: readonly DecimalKind[] = ["finite", "Infinity", "sNaN", "NaN"];

export function compareTotalMagnitudes(a: Decimal, b: Decimal): number {
  if (a.kind !== b.kind) return orderOf(KIND_ORDER.indexOf(a.kind), KIND_ORDER.indexOf(b.kind));
  return a.isNaN ? orderOf(a.coefficient, b.coefficient) : compareMagnitudes(a, b) || orderOf(a.exponent, b.exponent);
}

export function compareTotal(a: Decimal, b: Decimal): number {
  if (a.isNegative !== b.isNegative) return a.isNegative ? -1 : 1;
  return a.isNegative ? compareTotalMagnitudes(b, a) : compareTotalMagnitudes(a, b);
}
