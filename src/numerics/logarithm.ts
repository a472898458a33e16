/** Logarithms and powers, from a logarithm that is good to 70 bits. Each gives what C gives outside its domain. */
import { exponentOf, scale } from "./bits.ts";
import { correctedExp } from "./exponential.ts";
import { productError, sumError } from "./rounding-errors.ts";
import { LN_2, sumSeries, Wide, WideTable } from "./wide.ts";

const STEPS = 128;
/** `ln(2)` and `log10(2)` in two parts. The first is short, so that its product with an exponent is exact. */
const LN_2_HIGH = Math.round(LN_2.high * 2 ** 40) / 2 ** 40;
const LN_2_LOW = LN_2.high - LN_2_HIGH + LN_2.low;
const LOG10_2_HIGH = 0.30102999566361177;
const LOG10_2_LOW = 3.694239077158931e-13;

/** `ln(index / 128)`, which is twice the inverse hyperbolic tangent of a small ratio. */
const logarithms = new WideTable((index) => {
  const ratio = Wide.of(index - STEPS).over(Wide.of(index + STEPS));
  const square = ratio.times(ratio);
  return sumSeries(ratio.plus(ratio), (term, n) =>
    term
      .times(square)
      .times(Wide.of(2 * n - 1))
      .over(Wide.of(2 * n + 1)),
  );
});

/** What the last result of `roundedLog` left out. It is kept here so that the hot path allocates nothing. */
const leftOut = new Float64Array(1);

function roundedLog(x: number): number {
  let exponent = exponentOf(x);
  let mantissa = scale(x, -exponent);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  const index = (mantissa * STEPS + 0.5) | 0;
  const centre = index / STEPS;
  const known = logarithms.at(index);

  const top = 2 * (mantissa - centre);
  const bottom = mantissa + centre;
  const ratio = top / bottom;
  const back = ratio * bottom;
  const ratioLow =
    (top - back - productError(ratio, bottom, back) - ratio * sumError(mantissa, centre, bottom)) / bottom;
  const square = ratio * ratio;
  const series = square * (ratioLow / 4 + ratio * (1 / 12 + square * (1 / 80 + square * (1 / 448 + square / 2304))));

  const whole = exponent * LN_2_HIGH;
  const coarse = whole + known.high;
  const high = coarse + ratio;
  const errors = sumError(whole, known.high, coarse) + sumError(coarse, ratio, high);
  const low = errors + (exponent * LN_2_LOW + known.low + ratioLow) + series;
  const result = high + low;
  leftOut[0] = high - result + low;
  return result;
}

function isPositiveFinite(x: number): boolean {
  return x > 0 && x < Number.POSITIVE_INFINITY;
}

export function log(x: number): number {
  return isPositiveFinite(x) ? roundedLog(x) : Math.log(x);
}

export function log2(x: number): number {
  return isPositiveFinite(x) ? new Wide(roundedLog(x), leftOut[0]).over(LN_2).high : Math.log(x);
}

/** glibc does not round this one correctly. It adds the parts for the exponent and the mantissa, as is done here. */
export function log10(x: number): number {
  if (!isPositiveFinite(x)) return Math.log(x);
  const exponent = exponentOf(x) + (x < 1 ? 1 : 0);
  return exponent * LOG10_2_LOW + Math.LOG10E * roundedLog(scale(x, -exponent)) + exponent * LOG10_2_HIGH;
}

/** An error this much larger must round the same way, or the result is too near a tie to know what glibc gives. */
const MARGIN = 1.05;

export function pow(x: number, y: number): number {
  if (y === 2 && Math.abs(x) > 1e-50 && Math.abs(x) < 1e50) {
    const square = x * x;
    if (square + MARGIN * productError(x, x, square) === square) return square;
  } else if (y === 0.5 && x > 1e-100 && x < 1e100) {
    const root = Math.sqrt(x);
    const back = root * root;
    if (root + (MARGIN * (x - back - productError(root, root, back))) / (2 * root) === root) return root;
  }
  return generalPower(x, y);
}

function generalPower(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY)) return 1;
  if (!isPositiveFinite(Math.abs(x)) || !(Math.abs(y) < 1e20)) return x ** y;
  if (x > 0) return positivePower(x, y);
  if (!Number.isInteger(y)) return Number.NaN;
  return Number.isInteger(y / 2) ? positivePower(-x, y) : -positivePower(-x, y);
}

function positivePower(x: number, y: number): number {
  const logarithm = roundedLog(x);
  const product = y * logarithm;
  return correctedExp(product, y * leftOut[0] + productError(y, logarithm, product));
}
