/** The floats on either side of a float, for each precision. */

import { copySign, exponentOf, scale } from "../../../numerics/bits.ts";
import { type DType, precisionOf } from "../core/dtype.ts";

/** The gap above a finite magnitude, or with `isBelow` the one below it, which is narrower at a power of two. */
function gapBeside(size: number, dtype: DType, isBelow: boolean): number {
  const { bits, leastExponent } = precisionOf(dtype);
  const least = leastExponent - bits;
  if (size === 0) return scale(1, least);
  const exponent = exponentOf(size);
  return scale(1, Math.max(exponent - bits - (isBelow && size === scale(1, exponent) ? 1 : 0), least));
}

function largestOf(dtype: DType): number {
  const { bits, greatestExponent } = precisionOf(dtype);
  return scale(2 - scale(1, -bits), greatestExponent);
}

export function nextAfter(dtype: DType): (x: number, target: number) => number {
  return (x, target) => {
    if (x === target || Number.isNaN(x) || Number.isNaN(target)) return x === target ? target : NaN;
    if (!Number.isFinite(x)) return copySign(largestOf(dtype), x);
    const [size, isInward] = [Math.abs(x), x !== 0 && x > 0 === target < x];
    const gap = gapBeside(size, dtype, isInward);
    return copySign(isInward ? size - gap : size + gap, x === 0 ? target : x);
  };
}

export function spacing(dtype: DType): (x: number) => number {
  const next = nextAfter(dtype);
  return (x) => (Number.isFinite(x) ? next(x, x < 0 ? -Infinity : Infinity) - x : NaN);
}
