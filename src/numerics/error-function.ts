/**
 * The error function and its complement. glibc's are not correctly rounded, so its last digits come only from the same
 * published rational approximations (Sun's fdlibm), summed in the same order.
 */
import { copySign, exponentOf, scale } from "./bits.ts";
import { exp } from "./exponential.ts";

interface Rational {
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
}

/** `erf(x) / x - 1`, in `x * x`. */
const NEAR_ZERO: Rational = {
  numerator: [
    0.12837916709551256, -0.3250421072470015, -0.02848174957559851, -0.005770270296489442, -2.3763016656650163e-5,
  ],
  denominator: [
    1, 0.39791722395915535, 0.0650222499887673, 0.005081306281875766, 0.00013249473800432164, -3.960228278775368e-6,
  ],
};
/** `erf(x) - ROUGH_ERF_OF_ONE`, in `x - 1`. */
const NEAR_ONE: Rational = {
  numerator: [
    -0.0023621185607526594, 0.41485611868374833, -0.3722078760357013, 0.31834661990116175, -0.11089469428239668,
    0.035478304325618236, -0.002166375594868791,
  ],
  denominator: [
    1, 0.10642088040084423, 0.540397917702171, 0.07182865441419627, 0.12617121980876164, 0.01363708391202905,
    0.011984499846799107,
  ],
};
/** `log(x * erfc(x)) + x * x + TAIL_OFFSET`, in `1 / (x * x)`. */
const NEAR_TAIL: Rational = {
  numerator: [
    -0.009864944034847148, -0.6938585727071818, -10.558626225323291, -62.375332450326006, -162.39666946257347,
    -184.60509290671104, -81.2874355063066, -9.814329344169145,
  ],
  denominator: [
    1, 19.651271667439257, 137.65775414351904, 434.56587747522923, 645.3872717332679, 429.00814002756783,
    108.63500554177944, 6.570249770319282, -0.0604244152148581,
  ],
};
const FAR_TAIL: Rational = {
  numerator: [
    -0.0098649429247001, -0.799283237680523, -17.757954917754752, -160.63638485582192, -637.5664433683896,
    -1025.0951316110772, -483.5191916086514,
  ],
  denominator: [
    1, 30.33806074348246, 325.7925129965739, 1536.729586084437, 3199.8582195085955, 2553.0504064331644,
    474.52854120695537, -22.44095244658582,
  ],
};

const ROUGH_ERF_OF_ONE = 0.8450629115104675;
const TAIL_OFFSET = 0.5625;
const SLOPE_ABOVE_ONE = 0.1283791670955126;
/** Where each approximation gives way to the next. The two functions part a little at the far tail. */
const LINEAR_END = 2 ** -28;
const NEAR_ZERO_END = 0.84375;
const NEAR_ONE_END = 1.25;
const NEAR_TAIL_END = { erf: 0x16db6e / 2 ** 19, erfc: 0x16db6d / 2 ** 19 };
const SATURATED = 6;
const UNDERFLOW = 28;

/** Takes the terms in pairs, each pair times an even power. */
function polynomial(coefficients: readonly number[], x: number): number {
  const square = x * x;
  const fourth = square * square;
  const powers = [1, square, fourth, fourth * square, fourth * fourth];
  let sum = 0;
  for (let i = 0; i < coefficients.length; i += 2) {
    sum += powers[i / 2] * (coefficients[i] + x * (coefficients[i + 1] ?? 0));
  }
  return sum;
}

function evaluate({ numerator, denominator }: Rational, x: number): number {
  return polynomial(numerator, x) / polynomial(denominator, x);
}

/** The complement, for a magnitude past `NEAR_ONE_END`. */
function tail(x: number, nearTailEnd: number): number {
  const correction = evaluate(x < nearTailEnd ? NEAR_TAIL : FAR_TAIL, 1 / (x * x));
  // With only 21 bits, its square is exact.
  const unit = scale(1, exponentOf(x) - 20);
  const rough = Math.floor(x / unit) * unit;
  return (exp(-rough * rough - TAIL_OFFSET) * exp((rough - x) * (rough + x) + correction)) / x;
}

function erfOfMagnitude(x: number): number {
  // Scaling keeps the smallest arguments from losing bits in the product.
  if (x < LINEAR_END) return (16 * x + 16 * SLOPE_ABOVE_ONE * x) / 16;
  if (x < NEAR_ZERO_END) return x + x * evaluate(NEAR_ZERO, x * x);
  if (x < NEAR_ONE_END) return ROUGH_ERF_OF_ONE + evaluate(NEAR_ONE, x - 1);
  return x < SATURATED ? 1 - tail(x, NEAR_TAIL_END.erf) : 1;
}

export function erf(x: number): number {
  return Number.isNaN(x) ? x : copySign(erfOfMagnitude(Math.abs(x)), x);
}

export function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  const size = Math.abs(x);
  if (size < NEAR_ZERO_END) {
    const excess = x * evaluate(NEAR_ZERO, x * x);
    return x < 0.25 ? 1 - (x + excess) : 0.5 - (excess + (x - 0.5));
  }
  if (size < NEAR_ONE_END) {
    const excess = evaluate(NEAR_ONE, size - 1);
    return x > 0 ? 1 - ROUGH_ERF_OF_ONE - excess : 1 + (ROUGH_ERF_OF_ONE + excess);
  }
  const area = size < UNDERFLOW ? tail(size, NEAR_TAIL_END.erfc) : 0;
  return x > 0 ? area : 2 - area;
}
