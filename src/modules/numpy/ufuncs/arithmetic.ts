/**
 * The arithmetic ufuncs. A function for integers may leave the wrapping to the store, as long as its result is exact.
 */
import { copySign, hasSignBit } from "../../../numerics/bits.ts";
import { pow } from "../../../numerics/logarithm.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Int } from "../../../runtime/object.ts";
import {
  ADD,
  FLOOR_DIVIDE,
  MODULO,
  MULTIPLY,
  POWER,
  SUBTRACT,
  TRUE_DIVIDE,
  unaryOperation,
} from "../../../runtime/operators/binary.ts";
import { isLess } from "../../../runtime/operators/compare.ts";
import { concatText } from "../../../runtime/strings.ts";
import { narrow } from "../../../runtime/values.ts";
import { addComplex, isZero as isZeroComplex, multiplyComplex } from "../../../types/complex/arithmetic.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { floorDivideFloats, moduloFloats } from "../../../types/float/arithmetic.ts";
import { absoluteInt, floorDivideInts, moduloInts, multiplyInts, negateInt } from "../../../types/int/arithmetic.ts";
import { BOOL, COMPLEX128, type DType, FLOAT64, partOf } from "../core/dtype.ts";
import { DIVIDE_BY_ZERO, faults } from "../core/faults.ts";
import { type Item, WORD } from "../core/storage.ts";
import * as complex from "./complex.ts";
import { byLibrary, byMethod, byOperator } from "./objects.ts";
import type { Operation, Operations } from "./ufunc.ts";

function isNought(item: Item | undefined): boolean {
  return item instanceof PyComplex ? isZeroComplex(item) : item === 0;
}

function dividedByZero(): number {
  faults.raised |= DIVIDE_BY_ZERO;
  return 0;
}

/** The product of the low words is within 2**11 of the exact one, whose own low word is known. */
function highProduct(low: number, high: number, otherLow: number, otherHigh: number): number {
  const carried = Math.floor(((low >>> 0) * (otherLow >>> 0) - (Math.imul(low, otherLow) >>> 0)) / WORD + 0.5);
  return (carried + Math.imul(low, otherHigh) + Math.imul(high, otherLow)) | 0;
}

function wrapped(x: Int): Int {
  return typeof x === "number" ? x : narrow(BigInt.asIntN(64, x));
}

function integerPower(base: Int, exponent: Int): Int {
  if (exponent < 0) throw valueError("Integers to negative integer powers are not allowed.");
  let result: Int = 1;
  for (let bits = exponent, square = base; bits > 0; ) {
    if (moduloInts(bits, 2) === 1) result = wrapped(multiplyInts(result, square));
    bits = floorDivideInts(bits, 2);
    if (bits > 0) square = wrapped(multiplyInts(square, square));
  }
  return result;
}

function narrowPower(base: number, exponent: number): number {
  const result = integerPower(base, exponent);
  return typeof result === "number" ? result : Number(BigInt.asIntN(32, result));
}

function floatPower(x: number, y: number): number {
  return y === 2 ? x * x : pow(x, y);
}

function truncatedRemainder(x: Int, y: Int): Int {
  if (y === 0) return dividedByZero();
  return typeof x === "number" && typeof y === "number" ? x % y : narrow(BigInt(x) % BigInt(y));
}

function greatestDivisor(x: Int, y: Int): Int {
  return y === 0 ? absoluteInt(x) : greatestDivisor(y, moduloInts(x, y));
}

function leastMultiple(x: Int, y: Int): Int {
  return x === 0 || y === 0 ? 0 : absoluteInt(multiplyInts(floorDivideInts(x, greatestDivisor(x, y)), y));
}

function refusingBooleans(message: string): Operation["loopFor"] {
  return (common) => {
    if (common === BOOL) throw typeError(message);
    return undefined;
  };
}

const isExact = (dtype: DType): boolean => dtype === BOOL || dtype.isInteger;
const toDoubles = (common: DType): DType | undefined => (isExact(common) ? FLOAT64 : undefined);
const same = (x: Item): Item => x;

export const floorDivide: Operation = {
  doc: "The quotient, rounded down.",
  int: (x: number, y: number) => (y === 0 ? dividedByZero() : Math.floor(x / y)),
  wide: (x: Int, y: Int) => (y === 0 ? dividedByZero() : floorDivideInts(x, y)),
  float: (x: number, y: number) => (y === 0 ? x / y : floorDivideFloats(x, y)),
  object: byOperator(FLOOR_DIVIDE),
  isPole: (_x, y) => y === 0,
};

export const remainder: Operation = {
  doc: "What floor division leaves, which has the sign of the divisor.",
  int: (x: number, y: number) => (y === 0 ? dividedByZero() : x - Math.floor(x / y) * y),
  wide: (x: Int, y: Int) => (y === 0 ? dividedByZero() : moduloInts(x, y)),
  float: (x: number, y: number) => (y === 0 ? NaN : moduloFloats(x, y)),
  object: byOperator(MODULO),
};

export const binaryArithmetic: Operations = {
  add: {
    doc: "The sum.",
    identity: 0,
    bool: (x: number, y: number) => x | y,
    int: (x: number, y: number) => x + y,
    words: [
      (x: number, _: number, y: number) => (x + y) | 0,
      (x: number, high: number, y: number, other: number) =>
        (high + other + (((x & y) | ((x | y) & ~(x + y))) >>> 31)) | 0,
    ],
    float: (x: number, y: number) => x + y,
    complex: addComplex,
    text: concatText,
    object: byOperator(ADD),
  },
  subtract: {
    doc: "The difference.",
    loopFor: refusingBooleans(
      "numpy boolean subtract, the `-` operator, is not supported, " +
        "use the bitwise_xor, the `^` operator, or the logical_xor function instead.",
    ),
    int: (x: number, y: number) => x - y,
    words: [
      (x: number, _: number, y: number) => (x - y) | 0,
      (x: number, high: number, y: number, other: number) =>
        (high - other - (((~x & y) | (~(x ^ y) & (x - y))) >>> 31)) | 0,
    ],
    float: (x: number, y: number) => x - y,
    complex: complex.subtract,
    object: byOperator(SUBTRACT),
  },
  multiply: {
    doc: "The product.",
    identity: 1,
    mayUnderflow: true,
    bool: (x: number, y: number) => x & y,
    int: (x: number, y: number) => Math.imul(x, y),
    words: [(x: number, _: number, y: number) => Math.imul(x, y), highProduct],
    float: (x: number, y: number) => x * y,
    complex: multiplyComplex,
    object: byOperator(MULTIPLY),
  },
  divide: {
    doc: "The true quotient.",
    loopFor: toDoubles,
    mayUnderflow: true,
    float: (x: number, y: number) => x / y,
    complex: complex.divide,
    object: byOperator(TRUE_DIVIDE),
    isPole: (_x, y) => isNought(y),
  },
  floor_divide: floorDivide,
  remainder,
  fmod: {
    doc: "What truncating division leaves, which has the sign of the dividend.",
    int: truncatedRemainder,
    wide: truncatedRemainder,
    float: (x: number, y: number) => x % y,
    object: byMethod("fmod"),
  },
  power: {
    doc: "The first operand raised to the second.",
    mayUnderflow: true,
    int: narrowPower,
    wide: integerPower,
    float: floatPower,
    complex: complex.power,
    object: byOperator(POWER),
    isPole: isNought,
  },
  float_power: {
    doc: "The first operand raised to the second, in double precision.",
    loopFor: (common) => (common.kind === "c" ? COMPLEX128 : common.numbersClass && FLOAT64),
    mayUnderflow: true,
    float: floatPower,
    complex: complex.power,
    isPole: isNought,
  },
  gcd: {
    doc: "The greatest common divisor.",
    isStrict: true,
    identity: 0,
    int: greatestDivisor,
    wide: greatestDivisor,
    object: byLibrary("gcd"),
  },
  lcm: {
    doc: "The least common multiple.",
    isStrict: true,
    int: (x: number, y: number) =>
      x === 0 || y === 0 ? 0 : Math.imul(Math.abs(x) / Number(greatestDivisor(x, y)), Math.abs(y)),
    wide: leastMultiple,
    object: byLibrary("lcm"),
  },
  copysign: { doc: "The first operand with the sign of the second.", isQuiet: true, float: copySign },
  heaviside: {
    doc: "0 below zero, 1 above it, and the second operand at zero.",
    float: (x: number, y: number) => (x === 0 ? y : x < 0 ? 0 : Math.sign(x)),
  },
};

export const unaryArithmetic: Operations = {
  negative: {
    doc: "The operand with the other sign.",
    loopFor: refusingBooleans(
      "The numpy boolean negative, the `-` operator, is not supported, " +
        "use the `~` operator or the logical_not function instead.",
    ),
    isQuiet: true,
    int: (x: number) => 0 - x,
    words: [(x: number) => -x | 0, (x: number, high: number) => (x === 0 ? -high : ~high) | 0],
    float: (x: number) => -x,
    complex: complex.negate,
    object: (x) => unaryOperation("unary -", x),
  },
  positive: {
    doc: "A copy of the operand.",
    isStrict: true,
    isQuiet: true,
    int: same,
    wide: same,
    float: same,
    complex: same,
    object: (x) => unaryOperation("unary +", x),
  },
  absolute: {
    doc: "The distance from zero.",
    gives: partOf,
    isQuiet: true,
    bool: same,
    int: (x: number) => Math.abs(x),
    wide: (x: Int) => (x < 0 ? negateInt(x) : x),
    float: (x: number) => Math.abs(x),
    complex: complex.absolute,
    object: (x) => unaryOperation("abs()", x),
  },
  fabs: { doc: "The distance from zero, as a float.", float: (x: number) => Math.abs(x), object: byMethod("fabs") },
  sign: {
    doc: "-1, 0 or 1, by the side of zero that the operand is on.",
    isStrict: true,
    int: (x: number) => Math.sign(x),
    wide: (x: Int) => (x > 0 ? 1 : x < 0 ? -1 : 0),
    float: (x: number) => Math.sign(x) + 0,
    complex: (z: PyComplex) =>
      isZeroComplex(z) ? z : new PyComplex(z.real / complex.absolute(z), z.imaginary / complex.absolute(z)),
    object: (x) => (isLess(x, 0) ? -1 : isLess(0, x) ? 1 : 0),
  },
  signbit: { doc: "Whether the sign bit is set.", gives: () => BOOL, float: hasSignBit },
  square: {
    doc: "The operand times itself.",
    mayUnderflow: true,
    int: (x: number) => Math.imul(x, x),
    words: [(x: number) => Math.imul(x, x), (x: number, high: number) => highProduct(x, high, x, high)],
    float: (x: number) => x * x,
    complex: (z: PyComplex) => multiplyComplex(z, z),
    object: (x) => byOperator(MULTIPLY)(x, x),
  },
  reciprocal: {
    doc: "One divided by the operand, in its own dtype.",
    int: (x: number) => (x === 0 ? dividedByZero() : Math.trunc(1 / x)),
    wide: (x: Int) => (x === 0 ? dividedByZero() - 2 ** 63 : Math.trunc(1 / Number(x))),
    float: (x: number) => 1 / x,
    complex: complex.reciprocal,
    object: (x) => byOperator(TRUE_DIVIDE)(1, x),
    isPole: isNought,
  },
  conjugate: {
    doc: "The operand with its imaginary part negated.",
    isQuiet: true,
    int: same,
    wide: same,
    float: same,
    complex: (z: PyComplex) => new PyComplex(z.real, -z.imaginary),
    object: byMethod("conjugate"),
  },
};
