import { exp } from "../../numerics/exponential.ts";
import { atan2 } from "../../numerics/inverse-trigonometry.ts";
import { log, pow } from "../../numerics/logarithm.ts";
import { planeNorm } from "../../numerics/norm.ts";
import { cos, sin } from "../../numerics/trigonometry.ts";
import { overflowError, zeroDivisionError } from "../../runtime/exceptions/errors.ts";
import { PyComplex } from "./complex.ts";

/** Whole exponents up to this are applied by multiplying, which keeps small results exact. */
const MOST_FACTORS = 100;

export function isZero(z: PyComplex): boolean {
  return z.real === 0 && z.imaginary === 0;
}

function isInfinite(x: number): boolean {
  return Math.abs(x) === Number.POSITIVE_INFINITY;
}

export function addComplex(a: PyComplex, b: PyComplex): PyComplex {
  return new PyComplex(a.real + b.real, a.imaginary + b.imaginary);
}

export function multiplyComplex(a: PyComplex, b: PyComplex): PyComplex {
  return new PyComplex(a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real);
}

/** By Smith's method, which divides by the larger part first so as not to overflow. */
export function divideComplex(a: PyComplex, b: PyComplex): PyComplex {
  if (isZero(b)) throw zeroDivisionError("complex division by zero");
  if (Math.abs(b.real) >= Math.abs(b.imaginary)) {
    const slope = b.imaginary / b.real;
    const divisor = b.real + b.imaginary * slope;
    return new PyComplex((a.real + a.imaginary * slope) / divisor, (a.imaginary - a.real * slope) / divisor);
  }
  const slope = b.real / b.imaginary;
  const divisor = b.real * slope + b.imaginary;
  return new PyComplex((a.real * slope + a.imaginary) / divisor, (a.imaginary * slope - a.real) / divisor);
}

export function absoluteComplex(z: PyComplex): number {
  const length = planeNorm(z.real, z.imaginary);
  if (isInfinite(length) && !isInfinite(z.real) && !isInfinite(z.imaginary)) {
    throw overflowError("absolute value too large");
  }
  return length;
}

export function powerComplex(base: PyComplex, exponent: PyComplex): PyComplex {
  const isWhole =
    exponent.imaginary === 0 && Number.isInteger(exponent.real) && Math.abs(exponent.real) <= MOST_FACTORS;
  const power = isWhole ? wholePower(base, exponent.real) : polarPower(base, exponent);
  if (power === undefined) throw zeroDivisionError("0.0 to a negative or complex power");
  if (isInfinite(power.real) || isInfinite(power.imaginary)) throw overflowError("complex exponentiation");
  return power;
}

function wholePower(base: PyComplex, exponent: number): PyComplex | undefined {
  let power = new PyComplex(1, 0);
  for (let bits = Math.abs(exponent), square = base; bits > 0; bits >>= 1, square = multiplyComplex(square, square)) {
    if (bits & 1) power = multiplyComplex(power, square);
  }
  if (exponent > 0) return power;
  return isZero(power) ? undefined : divideComplex(new PyComplex(1, 0), power);
}

function polarPower(base: PyComplex, { real, imaginary }: PyComplex): PyComplex | undefined {
  if (isZero(base)) return imaginary !== 0 || real < 0 ? undefined : new PyComplex(0, 0);
  const radius = planeNorm(base.real, base.imaginary);
  const angle = atan2(base.imaginary, base.real);
  const length = imaginary === 0 ? pow(radius, real) : pow(radius, real) / exp(angle * imaginary);
  const phase = imaginary === 0 ? angle * real : angle * real + imaginary * log(radius);
  // CPython reports the C library's complaint about an infinite angle as if the base were zero.
  return isInfinite(phase) ? undefined : new PyComplex(length * cos(phase), length * sin(phase));
}
