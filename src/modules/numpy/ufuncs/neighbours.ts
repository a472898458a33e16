/** The floats on either side of a float, for each precision. */
import { copySign, exponentOf, scale } from "../../../numerics/bits.ts";
import { type DType, FLOAT16, FLOAT32 } from "../core/dtype.ts";

/** The gap above a finite magnitude, or with `isBelow` the one below it, which is narrower at a power of two. */
function gapBeside(size: number, { itemSize }: DType, isBelow: boolean): number {
  const [digits, least] =
    itemSize === FLOAT16.itemSize ? [10, -24] : itemSize === FLOAT32.itemSize ? [23, -149] : [52, -1074];
  if (size === 0) return scale(1, least);
  const exponent = exponentOf(size);
  return scale(1, Math.max(exponent - digits - (isBelow && size === scale(1, exponent) ? 1 : 0), least));
}

function largestOf(dtype: DType): number {
  return dtype === FLOAT16 ? 65504 : dtype === FLOAT32 ? 2 ** 128 - 2 ** 104 : Number.MAX_VALUE;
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
