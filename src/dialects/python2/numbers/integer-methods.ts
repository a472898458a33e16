/** The methods of `int`, `long` and `bool`. An `int` declines a `long`, and a `long` takes either. */

import { bitLength } from "../../../numerics/exact.ts";
import { isTrue } from "../../../runtime/conversions.ts";
import { type Members, methods } from "../../../runtime/define/methods.ts";
import { overflowError, typeError, zeroDivisionError } from "../../../runtime/exceptions/errors.ts";
import { hashWord, wholeHash } from "../../../runtime/hash.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { classFor } from "../../../runtime/type.ts";
import { BoolType, IntType, intValue, None, NotImplemented, PyFloat, PyInt, PyTuple } from "../../../runtime/values.ts";
import { bitwise } from "../../../types/bool/methods.ts";
import { intToFloat } from "../../../types/float/convert.ts";
import * as arithmetic from "../../../types/int/arithmetic.ts";
import { modularPower } from "../../../types/int/modular.ts";
import { intToPrefixedText, intToText } from "../../../types/int/text.ts";
import { operatorPairs, orderNumbers } from "../../../types/number-operators.ts";
import { toCLong } from "../arguments/integers.ts";
import { threeWayMember } from "../comparison/cmp.ts";
import { coercionMember } from "./coercion.ts";
import { makeInteger, makeLong } from "./construct.ts";
import { formatMember, octalText } from "./format.ts";
import { integerWord } from "./hashes.ts";
import { exceedsInt, isLong, LongType, longOf, MIN_INT, PyLong, plainIntValue } from "./long.ts";

/** What tells the two types apart. */
interface Kind {
  readonly noun: "integer" | "long";
  readonly suffix: string;
  operand(value: Value): Int | undefined;
  make(value: Int): Value;
}

const itself = (value: Int): Int => value;
const INT: Kind = { noun: "integer", suffix: "", operand: plainIntValue, make: itself };
const LONG: Kind = { noun: "long", suffix: "L", operand: intValue, make: longOf };

function divisor({ noun }: Kind, value: Int): Int {
  if (value === 0) throw zeroDivisionError(`${noun} division or modulo by zero`);
  return value;
}

/** The one quotient of two `int`s that overflows takes its remainder along to `long`. */
function remainder(kind: Kind, a: Int, b: Int): Value {
  return (b === -1 && a === MIN_INT ? LONG : kind).make(arithmetic.moduloInts(a, divisor(kind, b)));
}

function shiftCount(count: Int): Int {
  if (exceedsInt(count)) throw overflowError("long int too large to convert to int");
  return count;
}

function power(kind: Kind, base: Int, exponent: Int, modulus: Value): Value {
  if (modulus === None)
    return exponent < 0 ? arithmetic.powerInts(base, exponent) : kind.make(arithmetic.wholePower(base, exponent));
  const size = intValue(modulus);
  if (size === undefined) return NotImplemented;
  if (exponent < 0) throw typeError("pow() 2nd argument cannot be negative when 3rd argument specified");
  return (isLong(modulus) || overflowsOnTheWay(base, exponent, size) ? LONG : kind).make(
    modularPower(base, exponent, size),
  );
}

/** CPython starts a modular power again with `long`s if any product of its squaring and multiplying overflows. */
function overflowsOnTheWay(base: Int, exponent: Int, modulus: Int): boolean {
  const isSmall = (value: Int): boolean => value < 2 ** 31 && value > -(2 ** 31);
  if (modulus === 0 || (isSmall(base) && isSmall(modulus))) return false;
  if (exceedsInt(exponent) || exceedsInt(modulus)) return true;
  let [product, square] = [1n, BigInt(base)];
  for (let bits = BigInt(exponent); bits > 0n; bits >>= 1n) {
    if (bits & 1n) product *= square;
    if (bits > 1n) square *= square;
    if (exceedsInt(product) || exceedsInt(square)) return true;
    [product, square] = [product % BigInt(modulus), square % BigInt(modulus)];
  }
  return false;
}

function binaryMembers(kind: Kind): Members<Int> {
  const { make } = kind;
  const quotient = (a: Int, b: Int): Value => make(arithmetic.floorDivideInts(a, divisor(kind, b)));
  return operatorPairs(itself, kind.operand, {
    add: (a, b) => make(arithmetic.addInts(a, b)),
    sub: (a, b) => make(arithmetic.subtractInts(a, b)),
    mul: (a, b) => make(arithmetic.multiplyInts(a, b)),
    div: quotient,
    floordiv: quotient,
    truediv: (a, b) => new PyFloat(arithmetic.trueDivideInts(a, b)),
    mod: (a, b) => remainder(kind, a, b),
    divmod: (a, b) => new PyTuple([quotient(a, b), remainder(kind, a, b)]),
    pow: (a, b, modulus) => power(kind, a, b, modulus),
    lshift: (a, b) => make(arithmetic.shiftLeft(a, shiftCount(b))),
    rshift: (a, b) => make(arithmetic.shiftRight(a, shiftCount(b))),
    and: (a, b) => make(arithmetic.andInts(a, b)),
    xor: (a, b) => make(arithmetic.xorInts(a, b)),
    or: (a, b) => make(arithmetic.orInts(a, b)),
  });
}

function commonMembers(kind: Kind): Members<Int> {
  const { make, suffix } = kind;
  return {
    ...binaryMembers(kind),
    ...formatMember,
    __repr__: { call: (self) => intToText(self) + suffix },
    __str__: { call: intToText },
    __hex__: { call: (self) => intToPrefixedText(self, 16) + suffix },
    __oct__: { call: (self) => octalText(self) + suffix },
    __hash__: { call: (self) => wholeHash(hashWord(integerWord(self))) },
    __neg__: { call: (self) => make(arithmetic.negateInt(self)) },
    __pos__: { call: make },
    __abs__: { call: (self) => make(arithmetic.absoluteInt(self)) },
    __invert__: { call: (self) => make(arithmetic.invertInt(self)) },
    __bool__: { call: (self) => self !== 0 },
    __int__: { call: itself },
    __long__: { call: longOf },
    __index__: { call: make },
    __float__: { call: (self) => new PyFloat(intToFloat(self)) },
    __trunc__: { signature: "", doc: "The integer itself.", call: make },
    __getnewargs__: { signature: "", call: (self) => new PyTuple([make(self)]) },
    conjugate: { signature: "", doc: "The complex conjugate, which is the integer itself.", call: make },
    bit_length: { signature: "", doc: "How many binary digits the absolute value has.", call: bitLength },
    real: { doc: "The real part, which is the integer itself.", get: make },
    imag: { doc: "The imaginary part, which is 0.", get: () => make(0) },
    numerator: { doc: "The numerator, which is the integer itself.", get: make },
    denominator: { doc: "The denominator, which is 1.", get: () => make(1) },
  };
}

export const intMethods = methods(IntType, () => ({
  __new__: {
    signature: "x=?, base=?",
    create(cls, x?: Value, base?: Value) {
      const value = makeInteger("int", x, base);
      return cls === IntType ? value : new (classFor(cls, PyInt))(toCLong(value));
    },
  },
  ...commonMembers(INT),
  ...threeWayMember(IntType, orderNumbers),
  ...coercionMember((other) => (plainIntValue(other) === undefined ? undefined : other)),
}));

export const longMethods = methods(LongType, () => ({
  __new__: {
    signature: "x=?, base=?",
    create(cls, x?: Value, base?: Value) {
      const value = makeLong(x, base);
      return cls === LongType ? value : new (classFor(cls, PyLong))(intValue(value) ?? 0);
    },
  },
  ...commonMembers(LONG),
  ...threeWayMember(LongType, orderNumbers),
  ...coercionMember((other) => {
    const integer = intValue(other);
    return integer === undefined ? undefined : isLong(other) ? other : longOf(integer);
  }),
  __sizeof__: {
    signature: "",
    doc: "The size in bytes that the integer has in CPython.",
    call: (self) => 24 + 4 * Math.ceil(bitLength(self) / 30),
  },
}));

const boolText = (self: boolean): string => (self ? "True" : "False");

export const boolMethods = methods(BoolType, () => ({
  __new__: { signature: "x=False", create: (_cls, x) => isTrue(x) },
  __repr__: { call: boolText },
  __str__: { call: boolText },
  ...bitwise("and", arithmetic.andInts, plainIntValue),
  ...bitwise("xor", arithmetic.xorInts, plainIntValue),
  ...bitwise("or", arithmetic.orInts, plainIntValue),
}));
