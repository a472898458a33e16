import { formatSpecText, parseFormatSpec } from "../../formatting/spec.ts";
import { str } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, methods } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { hashWord, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { ADD, binaryOperation, MULTIPLY } from "../../runtime/operators/binary.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { classFor } from "../../runtime/type.ts";
import { intValue, None, NotImplemented, PyFloat, PyTuple } from "../../runtime/values.ts";
import { hashFloat } from "../float/hash.ts";
import { operatorPairs, orderNumbers } from "../number-operators.ts";
import { absoluteComplex, addComplex, divideComplex, isZero, multiplyComplex, powerComplex } from "./arithmetic.ts";
import { ComplexType, PyComplex } from "./complex.ts";
import { complexOperand, exactComplex, makeComplex } from "./convert.ts";
import { complexRepr, formatComplex } from "./text.ts";

const IMAGINARY_HASH_FACTOR = 1000003n;

function hashComplex(z: PyComplex): Int {
  const hashPart = (x: number): bigint => BigInt(wholeHash(hashFloat(x, z)));
  return wholeHash(hashWord(BigInt.asIntN(64, hashPart(z.real) + IMAGINARY_HASH_FACTOR * hashPart(z.imaginary))));
}

export function compareComplex(operator: Comparison, z: PyComplex, other: Value): Value {
  const real = other instanceof PyComplex ? other.real : other instanceof PyFloat ? other.value : intValue(other);
  if (real === undefined || (operator !== EQUAL && operator !== NOT_EQUAL)) return NotImplemented;
  const imaginary = other instanceof PyComplex ? other.imaginary : 0;
  return operator.holds(z.imaginary === imaginary ? orderNumbers(z.real, real) : 1);
}

export function complexModulo(): Value {
  return valueError("complex modulo");
}

export const complexMethods = methods(ComplexType, () => ({
  __new__: {
    signature: "real=0, imag=?",
    create(cls, real, imag?: Value) {
      const z = makeComplex(real, imag);
      return cls === ComplexType ? z : new (classFor(cls, PyComplex))(z.real, z.imaginary);
    },
  },
  __repr__: { call: complexRepr },
  __hash__: { call: hashComplex },
  ...comparisons(compareComplex),
  ...operatorPairs((z: PyComplex) => z, complexOperand, {
    add: addComplex,
    sub: (a, b) => new PyComplex(a.real - b.real, a.imaginary - b.imaginary),
    mul: multiplyComplex,
    truediv: divideComplex,
    pow(base, exponent, modulus) {
      if (modulus !== None) throw complexModulo();
      return powerComplex(base, exponent);
    },
  }),
  __neg__: { call: (z) => new PyComplex(-z.real, -z.imaginary) },
  __pos__: { call: exactComplex },
  __abs__: { call: (z) => new PyFloat(absoluteComplex(z)) },
  __bool__: { call: (z) => !isZero(z) },
  conjugate: {
    signature: "",
    doc: "The number with the sign of its imaginary part reversed.",
    call: (z) => new PyComplex(z.real, -z.imaginary),
  },
  __complex__: { signature: "", doc: "The number as a plain complex.", call: exactComplex },
  __getnewargs__: { signature: "", call: (z) => new PyTuple([new PyFloat(z.real), new PyFloat(z.imaginary)]) },
  __format__: {
    signature: "format_spec, /",
    doc: "The text that a format specification asks for.",
    call(z, argument) {
      const text = formatSpecText(argument);
      return text === "" ? str(z) : formatComplex(z, parseFormatSpec(text, z, ""));
    },
  },
  real: { isMember: true, doc: "The real part.", get: (z) => new PyFloat(z.real) },
  imag: { isMember: true, doc: "The imaginary part.", get: (z) => new PyFloat(z.imaginary) },
}));

function isExactComplex(value: Value): value is PyComplex {
  return typeof value === "object" && value.type === ComplexType;
}

export const complexSlots = fastSlots(ComplexType, {
  op$add(other) {
    return isExactComplex(other) ? addComplex(this, other) : binaryOperation(ADD, this, other);
  },
  op$mul(other) {
    return isExactComplex(other) ? multiplyComplex(this, other) : binaryOperation(MULTIPLY, this, other);
  },
});
