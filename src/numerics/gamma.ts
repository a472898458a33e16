/**
 * The gamma function by Lanczos's approximation. CPython does not use the C library's, so its last digits come only
 * from the same published parameters: thirteen terms, chosen for 53 bits.
 */
import { exp } from "./exponential.ts";
import { log, pow } from "./logarithm.ts";
import { cos, sin } from "./trigonometry.ts";

const SHIFT = 6.02468004077673;
const NUMERATOR = [
  23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028, 1439720407.3117216,
  248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348, 8071.672002365816, 210.82427775157936,
  2.5066282746310002,
];
/** `x * (x + 1) * ... * (x + 11)`, multiplied out. */
const DENOMINATOR = [
  0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1,
];
const LN_PI = 1.1447298858494002;
/** Below this, the function is `1 / x`. */
const TINY = 1e-20;
/** Up to here, the factorials are exact. */
const LAST_EXACT = 23;

/** For a large `x` the polynomial is divided by its highest power, so that it cannot overflow. */
function evaluate(coefficients: readonly number[], x: number): number {
  if (x < 5) return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
  return coefficients.reduce((total, coefficient) => total / x + coefficient, 0);
}

function lanczosRatio(x: number): number {
  return evaluate(NUMERATOR, x) / evaluate(DENOMINATOR, x);
}

/** `sin(pi * x)` for a magnitude, reduced before it is multiplied. */
function sineOfHalfTurns(x: number): number {
  const turn = x % 2;
  const quarters = Math.round(2 * turn);
  const angle = Math.PI * (turn - quarters / 2);
  const value = quarters & 1 ? cos(angle) : sin(angle);
  return quarters & 2 ? -value : value;
}

function isGammaPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

/** NaN at the poles. */
export function gamma(x: number): number {
  if (isGammaPole(x) || !Number.isFinite(x)) return x > 0 ? x : Number.NaN;
  if (Number.isInteger(x) && x <= LAST_EXACT) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  const size = Math.abs(x);
  if (size < TINY) return 1 / x;
  if (size > 200) return x > 0 ? Number.POSITIVE_INFINITY : -0 / sineOfHalfTurns(size);

  const offset = SHIFT - 0.5;
  const base = size + offset;
  const baseError = size > offset ? base - size - offset : base - offset - size;
  const correction = (baseError * SHIFT) / base;
  // The whole power would overflow before the result does, so a large one is applied in two halves.
  const [power, again] = size < 140 ? [pow(base, size - 0.5), false] : [pow(base, size / 2 - 0.25), true];
  if (x > 0) {
    const rough = lanczosRatio(size) / exp(base);
    return (rough + correction * rough) * power * (again ? power : 1);
  }
  const reflected = ((Math.PI / -sineOfHalfTurns(size) / size) * exp(base)) / lanczosRatio(size);
  return (reflected - correction * reflected) / power / (again ? power : 1);
}

/** The logarithm of the gamma function's magnitude. NaN at the poles. */
export function logGamma(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  if (isGammaPole(x)) return Number.NaN;
  if (x === 1 || x === 2) return 0;
  const size = Math.abs(x);
  if (size < TINY) return -log(size);
  const positive = log(lanczosRatio(size)) - SHIFT + (size - 0.5) * (log(size + SHIFT - 0.5) - 1);
  return x > 0 ? positive : LN_PI - log(Math.abs(sineOfHalfTurns(size))) - log(size) - positive;
}
