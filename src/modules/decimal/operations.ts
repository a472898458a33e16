/** The operations that are methods of both `Decimal` and `Context`. */

import type { Value } from "../../runtime/object.ts";
import { PyTuple } from "../../runtime/values.ts";
import {
  absolute,
  add,
  divide,
  divideWhole,
  minus,
  multiply,
  multiplyAndAdd,
  plus,
  remainder,
  squareRoot,
  subtract,
} from "./arithmetic.ts";
import { exactDecimal } from "./convert.ts";
import {
  compareDecimals,
  extreme,
  logb,
  logical,
  neighbour,
  nextToward,
  normalize,
  numberClass,
  quantize,
  scaleb,
  shiftDigits,
  toIntegral,
} from "./digits.ts";
import { commonLog, exponential, naturalLog } from "./logarithms.ts";
import {
  compareMagnitudes,
  compareTotal,
  compareTotalMagnitudes,
  compareValues,
  Decimal,
  wholeDecimal,
} from "./number.ts";
import { fit, type Settings } from "./rounding.ts";
import { signalled } from "./signals.ts";
import { decimalToText } from "./text.ts";

export type Operate = (settings: Settings, a: Decimal, b: Decimal, c: Decimal) => Value;

/** `parameters` are those of the method of `Decimal`, after `self`. Without them only `Context` has the method. */
export type Operation = readonly [name: string, operands: number, doc: string, operate: Operate, parameters?: string];

export function perform(settings: Settings, operate: Operate, a: Decimal, b: Decimal = a, c: Decimal = a): Value {
  settings.conditions = 0;
  const result = signalled(settings, operate(settings, a, b, c));
  return result instanceof Decimal ? exactDecimal(result) : result;
}

export const divideWithRemainder: Operate = (settings, a, b) =>
  new PyTuple([divideWhole(settings, a, b), remainder(settings, a, b)].map(exactDecimal));

const ALONE = "context=None";
const PAIRED = "other, context=None";
const ROUNDED = "rounding=None, context=None";

const test = (name: string, what: string, holds: (x: Decimal) => boolean): Operation => [
  name,
  1,
  `Whether the number is ${what}.`,
  (_, x) => holds(x),
  "",
];

const bitwise = (name: string, combine: (a: bigint, b: bigint) => bigint): Operation => [
  `logical_${name}`,
  2,
  `The digit-wise ${name} of numbers whose digits are 0 or 1.`,
  (settings, a, b) => logical(settings, a, b, combine),
  PAIRED,
];

export const operations = (): Operation[] => [
  ["abs", 1, "The absolute value, rounded.", absolute],
  ["plus", 1, "The number, rounded.", plus],
  ["minus", 1, "The negation, rounded.", minus],
  ["_apply", 1, "The number, fitted to the context.", (settings, x) => fit(x, settings)],
  ["copy_decimal", 1, "The number as it is.", (_, x) => x],
  ["to_sci_string", 1, "The number as text.", ({ capitals }, x) => decimalToText(x, capitals)],
  ["add", 2, "The sum.", add],
  ["subtract", 2, "The difference.", subtract],
  ["multiply", 2, "The product.", multiply],
  ["divide", 2, "The quotient.", divide],
  ["divide_int", 2, "The whole part of the quotient.", divideWhole],
  ["remainder", 2, "The remainder, with the sign of the dividend.", (settings, a, b) => remainder(settings, a, b)],
  ["divmod", 2, "The whole part of the quotient, and the remainder.", divideWithRemainder],
  ["exp", 1, "e raised to the number.", exponential, ALONE],
  ["ln", 1, "The natural logarithm.", naturalLog, ALONE],
  ["log10", 1, "The logarithm to base 10.", commonLog, ALONE],
  ["logb", 1, "The exponent of the first digit.", logb, ALONE],
  ["sqrt", 1, "The square root.", squareRoot, ALONE],
  ["next_minus", 1, "The nearest smaller number.", (settings, x) => neighbour(settings, x, true), ALONE],
  ["next_plus", 1, "The nearest larger number.", (settings, x) => neighbour(settings, x, false), ALONE],
  ["next_toward", 2, "The nearest number in the direction of another.", nextToward, PAIRED],
  ["normalize", 1, "The number, rounded and without trailing zeros.", normalize, ALONE],
  ["to_integral", 1, "The nearest whole number.", (settings, x) => toIntegral(settings, x, false), ROUNDED],
  ["to_integral_value", 1, "The nearest whole number.", (settings, x) => toIntegral(settings, x, false), ROUNDED],
  [
    "to_integral_exact",
    1,
    "The nearest whole number, with the signals of rounding.",
    (settings, x) => toIntegral(settings, x, true),
    ROUNDED,
  ],
  ["quantize", 2, "The number, rounded to the exponent of another.", quantize, `exp, ${ROUNDED}`],
  ["fma", 3, "A product plus a third number, rounded once.", multiplyAndAdd, "other, third, context=None"],
  [
    "remainder_near",
    2,
    "The remainder that is nearest to zero.",
    (settings, a, b) => remainder(settings, a, b, true),
    PAIRED,
  ],
  ["compare", 2, "-1, 0, 1 or NaN, by value.", (settings, a, b) => compareDecimals(settings, a, b, false), PAIRED],
  [
    "compare_signal",
    2,
    "Like compare, but any NaN signals.",
    (settings, a, b) => compareDecimals(settings, a, b, true),
    PAIRED,
  ],
  ["compare_total", 2, "-1, 0 or 1, by representation.", (_, a, b) => wholeDecimal(compareTotal(a, b)), PAIRED],
  [
    "compare_total_mag",
    2,
    "Like compare_total, ignoring signs.",
    (_, a, b) => wholeDecimal(compareTotalMagnitudes(a, b)),
    PAIRED,
  ],
  ["max", 2, "The larger number.", extreme(1, compareValues), PAIRED],
  ["min", 2, "The smaller number.", extreme(-1, compareValues), PAIRED],
  ["max_mag", 2, "The number that is farther from zero.", extreme(1, compareMagnitudes), PAIRED],
  ["min_mag", 2, "The number that is nearer to zero.", extreme(-1, compareMagnitudes), PAIRED],
  ["copy_abs", 1, "The absolute value, not rounded.", (_, x) => x.withSign(false), ""],
  ["copy_negate", 1, "The negation, not rounded.", (_, x) => x.withSign(!x.isNegative), ""],
  ["copy_sign", 2, "The number with the sign of another.", (_, a, b) => a.withSign(b.isNegative), PAIRED],
  [
    "same_quantum",
    2,
    "Whether the exponents are the same.",
    (_, a, b) => (a.isNaN ? b.isNaN : a.kind === b.kind && a.exponent === b.exponent),
    PAIRED,
  ],
  ["scaleb", 2, "The number times a power of ten.", scaleb, PAIRED],
  ["shift", 2, "The digits, moved to the left.", (settings, a, b) => shiftDigits(settings, a, b, false), PAIRED],
  ["rotate", 2, "The digits, turned round to the left.", (settings, a, b) => shiftDigits(settings, a, b, true), PAIRED],
  bitwise("and", (a, b) => a & b),
  bitwise("or", (a, b) => a | b),
  bitwise("xor", (a, b) => a ^ b),
  [
    "logical_invert",
    1,
    "Each 0 turned into 1, and each 1 into 0.",
    (settings, x) => logical(settings, x, x, (bits) => ~bits),
    ALONE,
  ],
  ["number_class", 1, "The kind of number, such as '+Normal'.", numberClass, ALONE],
  [
    "to_eng_string",
    1,
    "The number as text, with an exponent that is a multiple of 3.",
    ({ capitals }, x) => decimalToText(x, capitals, true),
    ALONE,
  ],
  [
    "is_normal",
    1,
    "Whether the number is finite, and neither zero nor subnormal.",
    (settings, x) => numberClass(settings, x).endsWith("Normal"),
    ALONE,
  ],
  [
    "is_subnormal",
    1,
    "Whether the first digit's exponent is below Emin.",
    (settings, x) => numberClass(settings, x).endsWith("Subnormal"),
    ALONE,
  ],
  test("is_finite", "finite", (x) => x.isFinite),
  test("is_infinite", "infinite", (x) => x.isInfinite),
  test("is_nan", "a NaN", (x) => x.isNaN),
  test("is_qnan", "a quiet NaN", (x) => x.kind === "NaN"),
  test("is_snan", "a signalling NaN", (x) => x.kind === "sNaN"),
  test("is_signed", "written with a minus sign", (x) => x.isNegative),
  test("is_zero", "zero", (x) => x.isZero),
];
