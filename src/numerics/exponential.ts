/**
 * Exponentials by the table method: `e**x = 2**(k/128) * e**r`, where `r` is tiny.
 *
 * `Math.exp` is a last digit away from glibc on one argument in ten. Here the table has glibc's size and the sums are
 * rounded in its order, so that even the rare results that it rounds the wrong way come out the same.
 */
import { decompose, roundHalfEven, scale } from "./bits.ts";
import { roundToDouble } from "./exact.ts";
import { multiplyAdd, productError } from "./rounding-errors.ts";
import { LN_2, ONE, sumSeries, Wide, WideTable } from "./wide.ts";

const STEPS = 128;
const STEPS_PER_UNIT = STEPS * Math.LOG2E;
/** `ln(2) / 128` in two parts. The first is short, so that its multiples are exact. */
const STEP_HIGH = Math.round(LN_2.high * 2 ** 36) / 2 ** 43;
const STEP_LOW = LN_2.high / STEPS - STEP_HIGH + LN_2.low / STEPS;

/** The minimax polynomial of degree five for `e**r` over one step. */
const SQUARE = 0.49999999999996786;
const CUBE = 0.16666666666665886;
const FOURTH = 0.0416666808410674;
const FIFTH = 0.008333335853059549;

function exponentialSeries(x: Wide): Wide {
  return sumSeries(ONE, (term, n) => term.times(x).over(Wide.of(n)));
}

const rootsOfTwo = new WideTable((index) => exponentialSeries(LN_2.times(Wide.of(index / STEPS))));

/** `e**(x + correction)`, for a correction that is below the last digit of `x`. */
export function correctedExp(x: number, correction: number): number {
  if (!(Math.abs(x) < 746)) return Math.exp(x);
  const steps = roundHalfEven(x * STEPS_PER_UNIT) | 0;
  const r = x - steps * STEP_HIGH - steps * STEP_LOW + correction;
  const root = rootsOfTwo.at(steps & (STEPS - 1));
  const square = r * r;
  const growth = root.low / root.high + r + square * (SQUARE + r * CUBE) + square * square * (FOURTH + r * FIFTH);
  if (x < -708) return roundTiny(Wide.product(root.high, growth).plus(Wide.of(root.high)), steps >> 7);
  return scale(multiplyAdd(root.high, growth, root.high), steps >> 7);
}

/** `x * 2**exponent`, rounded only once even if it has fewer digits than a normal double. */
function roundTiny(x: Wide, exponent: number): number {
  const high = decompose(x.high);
  const units = (BigInt(high.mantissa) << 32n) + BigInt(Math.round(scale(x.low, 32 - high.exponent)));
  return roundToDouble(units, high.exponent - 32 + exponent);
}

export function exp(x: number): number {
  return correctedExp(x, 0);
}

export function exp2(x: number): number {
  if (!(Math.abs(x) < 1100) || Number.isInteger(x)) return Number.isNaN(x) ? x : scale(1, Math.round(x));
  const product = x * LN_2.high;
  return correctedExp(product, productError(x, LN_2.high, product) + x * LN_2.low);
}
