import { formatSpecText, parseFormatSpec } from "../../formatting/spec.ts";
import { str, toIndex } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, type Members, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor } from "../../runtime/type.ts";
import { FloatType, intValue, None, NotImplemented, PyFloat, PyTuple, strValue } from "../../runtime/values.ts";
import { operatorPairs, orderNumbers } from "../number-operators.ts";
import { nameArgument } from "../str/arguments.ts";
import * as arithmetic from "./arithmetic.ts";
import { makeFloat } from "./construct.ts";
import { floatOperand, floatToInt } from "./convert.ts";
import { formatFloat } from "./format.ts";
import { hashFloat } from "./hash.ts";
import { floatFromHex, floatToHex } from "./hex.ts";
import { floatRepr } from "./text.ts";

function exactFloat(self: PyFloat): PyFloat {
  return self.type === FloatType ? self : new PyFloat(self.value);
}

export function modulusNotAllowed(): Value {
  return typeError("pow() 3rd argument not allowed unless all arguments are integers");
}

/** A modulus is refused before the other operand is looked at. */
function power(base: Value, exponent: Value, modulus: Value): Value {
  if (modulus !== None) throw modulusNotAllowed();
  const x = floatOperand(base);
  const y = floatOperand(exponent);
  return x === undefined || y === undefined ? NotImplemented : arithmetic.powerFloats(x, y);
}

const operators = (): Members<PyFloat> => ({
  ...comparisons((operator, self: PyFloat, other) => {
    const number = other instanceof PyFloat ? other.value : intValue(other);
    return number === undefined ? NotImplemented : operator.holds(orderNumbers(self.value, number));
  }),
  ...operatorPairs((self: PyFloat) => self.value, floatOperand, {
    add: (a, b) => new PyFloat(a + b),
    sub: (a, b) => new PyFloat(a - b),
    mul: (a, b) => new PyFloat(a * b),
    mod: (a, b) => new PyFloat(arithmetic.moduloFloats(a, b)),
    divmod: (a, b) => new PyTuple(arithmetic.divmodFloats(a, b).map((x) => new PyFloat(x))),
    floordiv: (a, b) => new PyFloat(arithmetic.floorDivideFloats(a, b)),
    truediv: (a, b) => new PyFloat(arithmetic.divideFloats(a, b)),
  }),
  __pow__: { call: power },
  __rpow__: { call: (self, base, modulus) => power(base, self, modulus) },
  __neg__: { call: (self) => new PyFloat(-self.value) },
  __pos__: { call: exactFloat },
  __abs__: { call: (self) => new PyFloat(Math.abs(self.value)) },
  __bool__: { call: (self) => self.value !== 0 },
  __int__: { call: (self) => floatToInt(self.value) },
  __float__: { call: exactFloat },
});

export const floatMethods = methods(FloatType, () => ({
  __new__: {
    signature: "x=0, /",
    create: (cls, x) => (cls === FloatType ? makeFloat(x) : new (classFor(cls, PyFloat))(makeFloat(x).value)),
  },
  __repr__: { call: (self) => floatRepr(self.value) },
  __hash__: { call: (self) => wholeHash(hashFloat(self.value, self)) },
  ...operators(),
  conjugate: { signature: "", doc: "The complex conjugate, which is the number itself.", call: exactFloat },
  __trunc__: { signature: "", doc: "The next integer toward zero.", call: (self) => floatToInt(self.value) },
  __floor__: { signature: "", doc: "The next integer downward.", call: (self) => floatToInt(Math.floor(self.value)) },
  __ceil__: { signature: "", doc: "The next integer upward.", call: (self) => floatToInt(Math.ceil(self.value)) },
  __round__: {
    signature: "ndigits=None, /",
    doc: "The nearest integer, or with ndigits the nearest float of so many places. A tie goes to the even digit.",
    call: ({ value }, ndigits) =>
      ndigits === None
        ? arithmetic.roundToInt(value)
        : new PyFloat(arithmetic.roundFloat(value, Number(toIndex(ndigits)))),
  },
  as_integer_ratio: {
    signature: "",
    doc: "The exact value as a numerator and a positive denominator, in lowest terms.\n\n>>> (0.75).as_integer_ratio()\n(3, 4)",
    call: (self) => new PyTuple(arithmetic.integerRatio(self.value)),
  },
  fromhex: {
    signature: "string, /",
    doc: "The float that hexadecimal text spells.\n\n>>> float.fromhex('0x1.8p3')\n12.0",
    classCall(cls, string) {
      const text = strValue(string);
      if (text === undefined) throw typeError("bad argument type for built-in operation");
      return cls.call(new PyFloat(floatFromHex(text)));
    },
  },
  hex: {
    signature: "",
    doc: "The exact value as hexadecimal text.\n\n>>> (12.0).hex()\n'0x1.8000000000000p+3'",
    call: (self) => floatToHex(self.value),
  },
  is_integer: { signature: "", doc: "Whether the number is whole.", call: (self) => Number.isInteger(self.value) },
  __getnewargs__: { signature: "", call: (self) => new PyTuple([new PyFloat(self.value)]) },
  __getformat__: {
    signature: "typestr, /",
    doc: "How C's 'double' or 'float' is stored.",
    classCall(_cls, typestr) {
      const name = nameArgument(typestr, "__getformat__() argument");
      if (name !== "double" && name !== "float")
        throw valueError("__getformat__() argument 1 must be 'double' or 'float'");
      return "IEEE, little-endian";
    },
  },
  __format__: {
    signature: "format_spec, /",
    doc: "The text that a format specification asks for.",
    call(self, argument) {
      const text = formatSpecText(argument);
      return text === "" ? str(self) : formatFloat(self.value, parseFormatSpec(text, self, ""), self);
    },
  },
  real: { doc: "The real part, which is the number itself.", get: exactFloat },
  imag: { doc: "The imaginary part, which is 0.0.", get: () => new PyFloat(0) },
}));

export const floatSlots = fastSlots(FloatType, {
  slotHash() {
    return hashFloat(this.value, this);
  },
  slotTruth() {
    return this.value !== 0;
  },
});
