/** What 2.7's `float` and `complex` have in place of 3.13's members, or besides them. */

import { comparisons, fastSlots, type MethodTable, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { typeError, valueError, zeroDivisionError } from "../../../runtime/exceptions/errors.ts";
import { hashWord, wholeHash } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import { EQUAL, NOT_EQUAL } from "../../../runtime/operators/compare.ts";
import { classFor } from "../../../runtime/type.ts";
import { FloatType, intValue, None, PyFloat, PyTuple, strValue, typeName } from "../../../runtime/values.ts";
import { divideComplex, isZero, multiplyComplex } from "../../../types/complex/arithmetic.ts";
import { ComplexType, PyComplex } from "../../../types/complex/complex.ts";
import { complexOperand } from "../../../types/complex/convert.ts";
import { compareComplex, complexMethods, complexSlots } from "../../../types/complex/methods.ts";
import { divideFloats } from "../../../types/float/arithmetic.ts";
import { floatOperand, floatToInt } from "../../../types/float/convert.ts";
import { floatMethods } from "../../../types/float/methods.ts";
import { floatOperatorSlots } from "../../../types/float/operator-slots.ts";
import { operatorPairs } from "../../../types/number-operators.ts";
import { coercionMember } from "./coercion.ts";
import { makeComplex, makeFloat } from "./construct.ts";
import { complexStr, floatStr, formatMember } from "./format.ts";
import { complexWord, floatWord } from "./hashes.ts";
import { longOf } from "./long.ts";

const KNOWN_FORMAT = "IEEE, little-endian";
/** Which of "double" and "float" a program has declared not to be IEEE's. `struct` then refuses infinities and NaNs. */
export const unknownFormats = new Set<string>();

const floatChanges = methods(FloatType, () => ({
  __new__: {
    signature: "x=0",
    create: (cls, x) => (cls === FloatType ? makeFloat(x) : new (classFor(cls, PyFloat))(makeFloat(x).value)),
  },
  __str__: { call: (self) => floatStr(self.value) },
  __hash__: { call: (self) => wholeHash(hashWord(floatWord(self.value))) },
  __long__: { call: (self) => longOf(floatToInt(self.value)) },
  __setformat__: {
    signature: "typestr, fmt, /",
    doc: "Says that the format of C's 'double' or 'float' is unknown, or takes that back.",
    classCall(_cls, typestr, format) {
      if (typestr !== "double" && typestr !== "float")
        throw valueError("__setformat__() argument 1 must be 'double' or 'float'");
      if (format === "unknown") unknownFormats.add(typestr);
      else if (format === KNOWN_FORMAT) unknownFormats.delete(typestr);
      else throw valueError(`can only set ${typestr} format to 'unknown' or the detected platform value`);
      return None;
    },
  },
  __getformat__: {
    signature: "typestr, /",
    doc: "How C's 'double' or 'float' is stored.",
    classCall(_cls, typestr) {
      const name = strValue(typestr);
      if (name === undefined) throw typeError(`__getformat__() argument must be string, not ${typeName(typestr)}`);
      if (name !== "double" && name !== "float")
        throw valueError("__getformat__() argument 1 must be 'double' or 'float'");
      return unknownFormats.has(name) ? "unknown" : KNOWN_FORMAT;
    },
  },
  ...formatMember,
  ...operatorPairs((self: PyFloat) => self.value, floatOperand, { div: (a, b) => new PyFloat(divideFloats(a, b)) }),
  ...coercionMember((other) => {
    const x = floatOperand(other);
    return x === undefined ? undefined : other instanceof PyFloat ? other : new PyFloat(x);
  }),
}));

const floatSlots = fastSlots(FloatType, {
  slotHash() {
    return hashWord(floatWord(this.value));
  },
  slotTruth() {
    return this.value !== 0;
  },
});

/** The quotient is the floor of the real part of the true one. */
function divmodComplex(a: PyComplex, b: PyComplex, operation: string): [PyComplex, PyComplex] {
  if (isZero(b)) throw zeroDivisionError(`complex ${operation}`);
  const quotient = new PyComplex(Math.floor(divideComplex(a, b).real), 0);
  const multiple = multiplyComplex(b, quotient);
  return [quotient, new PyComplex(a.real - multiple.real, a.imaginary - multiple.imaginary)];
}

function refuseConversion(target: string): () => never {
  return () => {
    throw typeError(`can't convert complex to ${target}`);
  };
}

function isBuiltinNumber(value: Value): boolean {
  return value instanceof PyComplex || value instanceof PyFloat || intValue(value) !== undefined;
}

const complexChanges = methods(ComplexType, () => ({
  __new__: {
    signature: "real=0, imag=?",
    create(cls, real, imag?: Value) {
      const z = makeComplex(real, imag);
      return cls === ComplexType ? z : new (classFor(cls, PyComplex))(z.real, z.imaginary);
    },
  },
  __str__: { call: complexStr },
  __hash__: { call: (z) => wholeHash(hashWord(complexWord(z))) },
  __int__: { call: refuseConversion("int") },
  __long__: { call: refuseConversion("long") },
  __float__: { call: refuseConversion("float") },
  ...formatMember,
  ...coercionMember(complexOperand),
  ...comparisons((operator, z: PyComplex, other) => {
    if (operator === EQUAL || operator === NOT_EQUAL || !isBuiltinNumber(other))
      return compareComplex(operator, z, other);
    throw typeError("no ordering relation is defined for complex numbers");
  }),
  ...operatorPairs((z: PyComplex) => z, complexOperand, {
    div: divideComplex,
    floordiv: (a, b) => divmodComplex(a, b, "divmod()")[0],
    mod: (a, b) => divmodComplex(a, b, "remainder")[1],
    divmod: (a, b) => new PyTuple(divmodComplex(a, b, "divmod()")),
  }),
}));

export const inexactTables: readonly MethodTable[] = [
  floatMethods,
  floatChanges,
  floatSlots,
  floatOperatorSlots,
  withoutMembers(FloatType, "__floor__", "__ceil__", "__round__"),
  complexMethods,
  complexChanges,
  complexSlots,
  withoutMembers(ComplexType, "__complex__"),
];
