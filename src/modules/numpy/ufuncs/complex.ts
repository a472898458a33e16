/** Functions of complex numbers that give infinities and NaNs where Python's own would raise. */
import { copySign } from "../../../numerics/bits.ts";
import { exp } from "../../../numerics/exponential.ts";
import { acosh, asinh, cosh, sinh } from "../../../numerics/hyperbolic.ts";
import { atan2 } from "../../../numerics/inverse-trigonometry.ts";
import { log } from "../../../numerics/logarithm.ts";
import { planeNorm } from "../../../numerics/norm.ts";
import { cos, sin } from "../../../numerics/trigonometry.ts";
import { isZero, multiplyComplex } from "../../../types/complex/arithmetic.ts";
import { PyComplex } from "../../../types/complex/complex.ts";

type Complex = PyComplex;
const ONE = new PyComplex(1, 0);

export const hasNaN = (z: Complex): boolean => Number.isNaN(z.real) || Number.isNaN(z.imaginary);
export const subtract = (a: Complex, b: Complex): Complex => new PyComplex(a.real - b.real, a.imaginary - b.imaginary);
export const negate = (z: Complex): Complex => new PyComplex(-z.real, -z.imaginary);
export const scaled = (z: Complex, factor: number): Complex => new PyComplex(z.real * factor, z.imaginary * factor);
const timesI = (z: Complex): Complex => new PyComplex(-z.imaginary, z.real);
const overI = (z: Complex): Complex => new PyComplex(z.imaginary, -z.real);

export function hypotenuse(x: number, y: number): number {
  return Number.isFinite(x) && Number.isFinite(y) ? planeNorm(x, y) : Math.hypot(x, y);
}

export const absolute = (z: Complex): number => hypotenuse(z.real, z.imaginary);

/** Smith's method. */
export function divide({ real, imaginary }: Complex, by: Complex): Complex {
  if (isZero(by)) return new PyComplex(real / 0, imaginary / 0);
  if (Math.abs(by.real) >= Math.abs(by.imaginary)) {
    const ratio = by.imaginary / by.real;
    return scaled(
      new PyComplex(real + imaginary * ratio, imaginary - real * ratio),
      1 / (by.real + by.imaginary * ratio),
    );
  }
  const ratio = by.real / by.imaginary;
  return scaled(
    new PyComplex(real * ratio + imaginary, imaginary * ratio - real),
    1 / (by.imaginary + by.real * ratio),
  );
}

export const reciprocal = (z: Complex): Complex => divide(ONE, z);

/** By the real parts and then the imaginary ones: negative, zero or positive, or NaN if either has one. */
export function order(a: Complex, b: Complex): number {
  if (hasNaN(a) || hasNaN(b)) return NaN;
  return a.real !== b.real ? a.real - b.real : a.imaginary === b.imaginary ? 0 : a.imaginary - b.imaginary;
}

export function exponential({ real, imaginary }: Complex): Complex {
  const size = exp(real);
  return imaginary === 0 ? new PyComplex(size, imaginary) : new PyComplex(size * cos(imaginary), size * sin(imaginary));
}

export function logarithm(z: Complex): Complex {
  const [small, large] = [Math.abs(z.real), Math.abs(z.imaginary)].sort((a, b) => a - b);
  const isNearOne = large >= 0.5 && large < 2 && small < 1;
  const real = isNearOne ? Math.log1p((large - 1) * (large + 1) + small * small) / 2 : log(absolute(z));
  return new PyComplex(real, atan2(z.imaginary, z.real));
}

export function squareRoot(z: Complex): Complex {
  const { real, imaginary } = z;
  if (Math.abs(imaginary) === Infinity) return new PyComplex(Infinity, imaginary);
  if (isZero(z)) return new PyComplex(0, imaginary);
  if (real === 0)
    return new PyComplex(Math.sqrt(Math.abs(imaginary) / 2), copySign(Math.sqrt(Math.abs(imaginary) / 2), imaginary));
  const larger = Math.sqrt(absolute(z) / 2 + Math.abs(real) / 2);
  const smaller = Math.abs(imaginary) / larger / 2;
  return real > 0
    ? new PyComplex(larger, copySign(smaller, imaginary))
    : new PyComplex(smaller, copySign(larger, imaginary));
}

export function power(base: Complex, exponent: Complex): Complex {
  if (isZero(exponent)) return ONE;
  if (isZero(base)) return exponent.real > 0 ? new PyComplex(0, 0) : new PyComplex(NaN, NaN);
  const count = Math.abs(exponent.real);
  if (exponent.imaginary !== 0 || !Number.isInteger(count) || count >= 100)
    return exponential(multiplyComplex(exponent, logarithm(base)));
  let result: Complex | undefined;
  for (let bits = count, square = base; bits > 0; bits >>= 1, square = multiplyComplex(square, square)) {
    if (bits & 1) result = result === undefined ? square : multiplyComplex(result, square);
  }
  return exponent.real < 0 ? reciprocal(result ?? ONE) : (result ?? ONE);
}

export function hyperbolicSine({ real, imaginary }: Complex): Complex {
  return new PyComplex(sinh(real) * cos(imaginary), cosh(real) * sin(imaginary));
}

export function hyperbolicCosine({ real, imaginary }: Complex): Complex {
  return new PyComplex(cosh(real) * cos(imaginary), sinh(real) * sin(imaginary));
}

export function hyperbolicTangent({ real, imaginary }: Complex): Complex {
  const [across, along] = [sin(imaginary), cos(imaginary)];
  if (Math.abs(real) > 350) return new PyComplex(Math.sign(real), 4 * across * along * exp(-2 * Math.abs(real)));
  const divisor = sinh(real) ** 2 + along * along;
  return new PyComplex((sinh(real) * cosh(real)) / divisor, (across * along) / divisor);
}

export const sine = (z: Complex): Complex => overI(hyperbolicSine(timesI(z)));
export const cosine = (z: Complex): Complex => hyperbolicCosine(timesI(z));
export const tangent = (z: Complex): Complex => overI(hyperbolicTangent(timesI(z)));

/** The roots of `1 - z` and `1 + z`, from which Kahan's formulas for the inverse functions start. */
function rootsAroundOne({ real, imaginary }: Complex): [Complex, Complex] {
  return [squareRoot(new PyComplex(1 - real, -imaginary)), squareRoot(new PyComplex(1 + real, imaginary))];
}

export function inverseSine(z: Complex): Complex {
  const [a, b] = rootsAroundOne(z);
  return new PyComplex(
    atan2(z.real, a.real * b.real - a.imaginary * b.imaginary),
    asinh(a.real * b.imaginary - a.imaginary * b.real),
  );
}

export function inverseCosine(z: Complex): Complex {
  const [a, b] = rootsAroundOne(z);
  return new PyComplex(2 * atan2(a.real, b.real), asinh(b.real * a.imaginary - b.imaginary * a.real));
}

export function inverseHyperbolicCosine(z: Complex): Complex {
  const { real, imaginary } = inverseCosine(z);
  const size = z.imaginary === 0 && Math.abs(z.real) >= 1 ? acosh(Math.abs(z.real)) : Math.abs(imaginary);
  return new PyComplex(size, copySign(real, z.imaginary));
}

export function inverseHyperbolicTangent({ real, imaginary }: Complex): Complex {
  const square = imaginary * imaginary;
  const size = Math.log1p((4 * real) / ((1 - real) ** 2 + square)) / 4;
  return new PyComplex(size, atan2(2 * imaginary, (1 - real) * (1 + real) - square) / 2);
}

export const inverseHyperbolicSine = (z: Complex): Complex => overI(inverseSine(timesI(z)));
export const inverseTangent = (z: Complex): Complex => overI(inverseHyperbolicTangent(timesI(z)));
