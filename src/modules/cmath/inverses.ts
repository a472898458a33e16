/**
 * Roots, logarithms and inverse functions, by the formulas in Kahan's "Branch Cuts for Complex Elementary Functions".
 * Infinities and NaNs follow Annex G of C99.
 */

import { copySign, SMALLEST_NORMAL, scale } from "../../numerics/bits.ts";
import { asinh } from "../../numerics/hyperbolic.ts";
import { atan2 } from "../../numerics/inverse-trigonometry.ts";
import { log } from "../../numerics/logarithm.ts";
import { planeNorm } from "../../numerics/norm.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { domainError } from "../math/errors.ts";

const { abs, max, min, log1p, PI, LN2 } = Math;
/** Beyond this, a sum of two parts could overflow. */
export const HUGE = Number.MAX_VALUE / 4;

export const complex = (real: number, imaginary: number): PyComplex => new PyComplex(real, imaginary);
export const bothFinite = (x: number, y: number): boolean => Number.isFinite(x) && Number.isFinite(y);
export const isUnbounded = (x: number): boolean => abs(x) === Infinity;

const isHuge = (x: number, y: number): boolean => abs(x) > HUGE || abs(y) > HUGE;
const logOfHalf = (x: number, y: number): number => log(planeNorm(x / 2, y / 2));

export function complexSqrt(x: number, y: number): PyComplex {
  if (isUnbounded(y)) return complex(Infinity, y);
  if (x === Infinity) return complex(x, 0 * y);
  if (x === -Infinity) return Number.isNaN(y) ? complex(y, Infinity) : complex(0, copySign(Infinity, y));
  if (x === 0 && y === 0) return complex(0, y);
  const isTiny = abs(x) < SMALLEST_NORMAL && abs(y) < SMALLEST_NORMAL;
  const shift = isTiny ? 53 : -3;
  const width = scale(abs(x), shift);
  const larger = scale(Math.sqrt(width + planeNorm(width, scale(abs(y), shift))), -(shift + 1) / 2);
  const smaller = abs(y) / (2 * larger);
  if (Number.isNaN(larger)) return complex(NaN, NaN);
  return x >= 0 ? complex(larger, copySign(smaller, y)) : complex(smaller, copySign(larger, y));
}

function logOfLength(x: number, y: number): number {
  if (isUnbounded(x) || isUnbounded(y)) return Infinity;
  if (isHuge(x, y)) return logOfHalf(x, y) + LN2;
  const [long, short] = [max(abs(x), abs(y)), min(abs(x), abs(y))];
  if (long === 0) throw domainError();
  if (long < SMALLEST_NORMAL) return log(planeNorm(scale(x, 53), scale(y, 53))) - 53 * LN2;
  const length = planeNorm(x, y);
  return length >= 0.71 && length <= 1.73 ? log1p((long - 1) * (long + 1) + short * short) / 2 : log(length);
}

export function complexLog(x: number, y: number): PyComplex {
  return complex(logOfLength(x, y), atan2(y, x));
}

/** The logarithm of twice the length, which the inverse sines and cosines approach far from zero. */
function farMagnitude(x: number, y: number): number {
  return isUnbounded(x) || isUnbounded(y) ? Infinity : logOfHalf(x, y) + LN2 * 2;
}

export function complexAcos(x: number, y: number): PyComplex {
  if (Number.isNaN(y)) return complex(x === 0 ? PI / 2 : y, isUnbounded(x) ? Infinity : y);
  if (isHuge(x, y)) return complex(atan2(abs(y), x), -copySign(farMagnitude(x, y), y));
  const [a, b] = [complexSqrt(1 - x, -y), complexSqrt(1 + x, y)];
  return complex(2 * atan2(a.real, b.real), asinh(b.real * a.imaginary - b.imaginary * a.real));
}

export function complexAcosh(x: number, y: number): PyComplex {
  if (isHuge(x, y)) return complex(farMagnitude(x, y), atan2(y, x));
  const [a, b] = [complexSqrt(x - 1, y), complexSqrt(x + 1, y)];
  return complex(asinh(a.real * b.real + a.imaginary * b.imaginary), 2 * atan2(a.imaginary, b.real));
}

export function complexAsinh(x: number, y: number): PyComplex {
  if (Number.isNaN(x)) return complex(isUnbounded(y) ? Infinity : x, y === 0 ? y : x);
  if (isHuge(x, y)) return complex(copySign(farMagnitude(x, y), x), atan2(y, abs(x)));
  const [a, b] = [complexSqrt(1 + y, -x), complexSqrt(1 - y, x)];
  const real = asinh(a.real * b.imaginary - b.real * a.imaginary);
  return complex(real, atan2(y, a.real * b.real - a.imaginary * b.imaginary));
}

function unboundedAtanh(x: number, y: number): PyComplex {
  if (!isUnbounded(x) && !isUnbounded(y)) return complex(x === 0 ? x : NaN, NaN);
  return complex(Number.isNaN(x) ? 0 : copySign(0, x), Number.isNaN(y) ? y : copySign(PI / 2, y));
}

export function complexAtanh(x: number, y: number): PyComplex {
  if (!bothFinite(x, y)) return unboundedAtanh(x, y);
  if (x < 0) {
    const mirrored = complexAtanh(-x, -y);
    return complex(-mirrored.real, -mirrored.imaginary);
  }
  const height = abs(y);
  if (max(x, height) > Math.sqrt(HUGE)) {
    const half = planeNorm(x / 2, y / 2);
    return complex(x / 4 / half / half, copySign(PI / 2, y));
  }
  if (x === 1 && height < Math.sqrt(SMALLEST_NORMAL)) {
    if (y === 0) throw domainError();
    return complex(-log(Math.sqrt(height) / Math.sqrt(planeNorm(height, 2))), copySign(atan2(2, -height) / 2, y));
  }
  const real = log1p((4 * x) / ((1 - x) * (1 - x) + y * y)) / 4;
  return complex(real, -atan2(-2 * y, (1 - x) * (1 + x) - y * y) / 2);
}
