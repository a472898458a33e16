import { exponentOf, scale } from "./bits.ts";
import { productError, sumError } from "./rounding-errors.ts";
import { Wide } from "./wide.ts";

/** The length of a vector, correctly rounded. An infinite coordinate outranks a NaN. */
export function norm(coordinates: readonly number[]): number {
  let largest = 0;
  let hasNaN = false;
  for (const x of coordinates) {
    if (Math.abs(x) > largest) largest = Math.abs(x);
    hasNaN ||= Number.isNaN(x);
  }
  if (largest === Number.POSITIVE_INFINITY) return largest;
  if (hasNaN || largest === 0) return hasNaN ? Number.NaN : 0;
  const exponent = largest > 1e-100 && largest < 1e100 ? 0 : exponentOf(largest);
  let total = 0;
  let lost = 0;
  for (const coordinate of coordinates) {
    const x = exponent === 0 ? coordinate : scale(coordinate, -exponent);
    const square = x * x;
    lost += productError(x, x, square) + sumError(total, square, total + square);
    total += square;
  }
  return scale(new Wide(total, lost).squareRoot().high, exponent);
}

/** The length of a complex number, by Borges's corrected formula. glibc uses it, and it is not always the nearest. */
export function planeNorm(x: number, y: number): number {
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (!(short > 1e-100 && long < 1e100)) return norm([x, y]);
  const length = Math.sqrt(long * long + short * short);
  const isNearDiagonal = length <= 2 * short;
  const gap = length - (isNearDiagonal ? short : long);
  const excess = isNearDiagonal
    ? long * (2 * gap - long) + (gap - 2 * (long - short)) * gap
    : 2 * gap * (long - 2 * short) + ((4 * gap - short) * short + gap * gap);
  return length - excess / (2 * length);
}
