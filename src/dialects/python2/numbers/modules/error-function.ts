/**
 * `erf` and `erfc` as 2.7 computes them, which is not through the C library: a power series near zero, and a continued
 * fraction beyond. The limits below decide the last digit.
 */
import { exp } from "../../../../numerics/exponential.ts";

const ROOT_OF_PI = 1.772453850905516;
const SERIES = { below: 1.5, terms: 25 };
const FRACTION = { below: 30, terms: 50 };

const weighted = (factor: number, x: number): number => (factor * x * exp(-(x * x))) / ROOT_OF_PI;

function nearZero(x: number): number {
  let sum = 0;
  for (let k = SERIES.terms; k > 0; k--) sum = 2 + (x * x * sum) / (k + 0.5);
  return weighted(sum, x);
}

/** The complement for a positive x. */
function tail(x: number): number {
  if (x >= FRACTION.below) return 0;
  let numerators = [0, 1];
  let denominators = [1, 0.5 + x * x];
  for (let k = 1; k <= FRACTION.terms; k++) {
    const step = ([older, newer]: number[]): number[] => [newer, (2 * k + 0.5 + x * x) * newer - k * (k - 0.5) * older];
    numerators = step(numerators);
    denominators = step(denominators);
  }
  return weighted(numerators[1] / denominators[1], x);
}

export function erf(x: number): number {
  if (Math.abs(x) < SERIES.below) return nearZero(x);
  return x > 0 ? 1 - tail(x) : tail(-x) - 1;
}

export function erfc(x: number): number {
  if (Math.abs(x) < SERIES.below) return 1 - nearZero(x);
  return x > 0 ? tail(x) : 2 - tail(-x);
}
