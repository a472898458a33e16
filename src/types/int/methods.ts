import { formatSpecText, parseFormatSpec } from "../../formatting/spec.ts";
import { bitLength } from "../../numerics/exact.ts";
import { isTrue, str, toIndex } from "../../runtime/conversions.ts";
import { comparisons, type Members, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { hashOf, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { classFor } from "../../runtime/type.ts";
import {
  IntType,
  intValue,
  None,
  NotImplemented,
  PyBytes,
  PyFloat,
  PyInt,
  PyTuple,
  typeName,
} from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { byteItems } from "../bytes/construct.ts";
import { intToFloat } from "../float/convert.ts";
import { operatorPairs, orderNumbers } from "../number-operators.ts";
import { textArgument } from "../str/arguments.ts";
import * as arithmetic from "./arithmetic.ts";
import { toInt, toIntInBase } from "./convert.ts";
import { bitCount, intFromBytes, intToBytes, roundToTens } from "./digits.ts";
import { formatInt } from "./format.ts";
import { modularPower } from "./modular.ts";
import { intToText } from "./text.ts";

const itself = (value: Int): Int => value;

function power(base: Int, exponent: Int, modulus: Value): Value {
  if (modulus === None) return arithmetic.powerInts(base, exponent);
  const divisor = intValue(modulus);
  return divisor === undefined ? NotImplemented : modularPower(base, exponent, divisor);
}

function construct(x: Value | undefined, base: Value | undefined): Int {
  if (x !== undefined) return base === undefined ? toInt(x) : toIntInBase(x, base);
  if (base !== undefined) throw typeError("int() missing string argument");
  return 0;
}

function isLittleEndian(argument: Value, method: string): boolean {
  const order = textArgument(argument, `${method}() argument 'byteorder'`);
  if (order !== "little" && order !== "big") throw valueError("byteorder must be either 'little' or 'big'");
  return order === "little";
}

/** What `bytes(value)` would hold, except that a count is refused. */
function bytesOfObject(value: Value): Uint8Array {
  const converted = callSpecial(value, "__bytes__");
  if (converted === undefined) return byteItems(value, "bytes");
  if (converted instanceof PyBytes) return converted.data;
  throw typeError(`__bytes__ returned non-bytes (type ${typeName(converted)})`);
}

function format(self: Value, argument: Value): string {
  const text = formatSpecText(argument);
  return text === "" ? str(self) : formatInt(toIndex(self), parseFormatSpec(text, self, "d"), self);
}

const operators = (): Members<Int> => ({
  ...comparisons((operator, self: Int, other) => {
    const integer = intValue(other);
    return integer === undefined ? NotImplemented : operator.holds(orderNumbers(self, integer));
  }),
  ...operatorPairs(itself, intValue, {
    add: arithmetic.addInts,
    sub: arithmetic.subtractInts,
    mul: arithmetic.multiplyInts,
    mod: arithmetic.moduloInts,
    divmod: (a, b) => new PyTuple(arithmetic.divmodInts(a, b)),
    pow: power,
    lshift: arithmetic.shiftLeft,
    rshift: arithmetic.shiftRight,
    and: arithmetic.andInts,
    xor: arithmetic.xorInts,
    or: arithmetic.orInts,
    floordiv: arithmetic.floorDivideInts,
    truediv: (a, b) => new PyFloat(arithmetic.trueDivideInts(a, b)),
  }),
  __neg__: { call: arithmetic.negateInt },
  __pos__: { call: itself },
  __abs__: { call: arithmetic.absoluteInt },
  __invert__: { call: arithmetic.invertInt },
  __bool__: { call: (self) => self !== 0 },
  __int__: { call: itself },
  __index__: { call: itself },
  __float__: { call: (self) => new PyFloat(intToFloat(self)) },
});

export const intMethods = methods(IntType, () => ({
  __new__: {
    signature: "x=?, /, base=?",
    arityError: (given, keywordCount) =>
      keywordCount > 0 ? undefined : `int expected at most 2 arguments, got ${given}`,
    create: (cls, x?: Value, base?: Value) =>
      cls === IntType ? construct(x, base) : new (classFor(cls, PyInt))(construct(x, base)),
  },
  __repr__: { call: intToText },
  __hash__: { call: (self) => wholeHash(hashOf(self)) },
  ...operators(),
  conjugate: { signature: "", doc: "The complex conjugate, which is the integer itself.", call: itself },
  bit_length: {
    signature: "",
    doc: "How many binary digits the absolute value has.\n\n>>> (0b1001).bit_length()\n4",
    call: bitLength,
  },
  bit_count: {
    signature: "",
    doc: "How many binary ones the absolute value has.\n\n>>> (0b1001).bit_count()\n2",
    call: bitCount,
  },
  to_bytes: {
    signature: "length=1, byteorder='big', *, signed=False",
    doc: "The integer as so many bytes. A negative one needs signed=True, and is given in two's complement.",
    call(self, length, byteorder, signed) {
      const size = toCSize(length);
      const isLittle = isLittleEndian(byteorder, "to_bytes");
      if (size < 0) throw valueError("length argument must be non-negative");
      const data = intToBytes(self, size, isTrue(signed));
      return new PyBytes(isLittle ? data.reverse() : data);
    },
  },
  from_bytes: {
    signature: "bytes, byteorder='big', *, signed=False",
    doc: "The integer that some bytes spell. With signed=True they are read as two's complement.",
    classCall(cls, bytes, byteorder, signed) {
      const isLittle = isLittleEndian(byteorder, "from_bytes");
      const data = bytesOfObject(bytes);
      const value = intFromBytes(isLittle ? data.toReversed() : data, isTrue(signed));
      return cls === IntType ? value : cls.call(value);
    },
  },
  as_integer_ratio: {
    signature: "",
    doc: "The integer and 1.\n\n>>> (7).as_integer_ratio()\n(7, 1)",
    call: (self) => new PyTuple([self, 1]),
  },
  __trunc__: { signature: "", doc: "The integer itself.", call: itself },
  __floor__: { signature: "", doc: "The integer itself.", call: itself },
  __ceil__: { signature: "", doc: "The integer itself.", call: itself },
  __round__: {
    signature: "ndigits=?, /",
    doc: "Rounds to tens, hundreds and so on if ndigits is negative. A tie goes to the even multiple.",
    call(self, ndigits?: Value) {
      const places = ndigits === undefined ? 0 : toIndex(ndigits);
      return places < 0 ? roundToTens(self, arithmetic.negateInt(places)) : self;
    },
  },
  __getnewargs__: { signature: "", call: (self) => new PyTuple([self]) },
  // The instance itself is needed, since `True` and the members of an enum have a `str` of their own.
  __format__: {
    signature: "format_spec, /",
    doc: "The text that a format specification asks for.",
    instanceCall: format,
  },
  __sizeof__: {
    signature: "",
    doc: "The size in bytes that the integer has in CPython.",
    call: (self) => 24 + 4 * Math.max(Math.ceil(bitLength(self) / 30), 1),
  },
  is_integer: { signature: "", doc: "Always true, so that an int can stand in for a float.", call: () => true },
  real: { doc: "The real part, which is the integer itself.", get: itself },
  imag: { doc: "The imaginary part, which is 0.", get: () => 0 },
  numerator: { doc: "The numerator, which is the integer itself.", get: itself },
  denominator: { doc: "The denominator, which is 1.", get: () => 1 },
}));
