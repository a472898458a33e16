/** The built-in functions on numbers. */

import { toIndex } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { SlotWrapper } from "../runtime/define/descriptors.ts";
import { isExactFloat } from "../runtime/exact.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { binaryOperation, DIVMOD, POWER, unaryOperation } from "../runtime/operators/binary.ts";
import { callSpecial } from "../runtime/special.ts";
import { FloatType, None, NotImplemented, PyFloat, PyTuple, typeName, typeOf } from "../runtime/values.ts";
import { ComplexType } from "../types/complex/complex.ts";
import { complexOperand } from "../types/complex/convert.ts";
import { complexModulo } from "../types/complex/methods.ts";
import { roundFloat, roundToInt } from "../types/float/arithmetic.ts";
import { modulusNotAllowed } from "../types/float/methods.ts";
import { divmodInts } from "../types/int/arithmetic.ts";
import { intToPrefixedText } from "../types/int/text.ts";

function absolute(x: Value): Value {
  if (typeof x === "number") return Math.abs(x);
  return isExactFloat(x) ? new PyFloat(Math.abs(x.value)) : unaryOperation("abs()", x);
}

/** Only a built-in type is asked about a power of which it is the exponent or the modulus. */
function powerWithModulus(base: Value, exponent: Value, modulus: Value): Value {
  const own = callSpecial(base, "__pow__", exponent, modulus) ?? NotImplemented;
  if (own !== NotImplemented) return own;
  const reflected = typeOf(exponent).lookup("__rpow__");
  const result = reflected instanceof SlotWrapper ? reflected.call(exponent, base, modulus) : NotImplemented;
  if (result !== NotImplemented) return result;
  const last = typeOf(modulus).lookup("__pow__");
  if (last === FloatType.lookup("__pow__")) throw modulusNotAllowed();
  if (last === ComplexType.lookup("__pow__") && complexOperand(base) && complexOperand(exponent)) throw complexModulo();
  const names = [base, exponent, modulus].map((operand) => `'${typeName(operand)}'`);
  throw typeError(`unsupported operand type(s) for ** or pow(): ${names.join(", ")}`);
}

function round(number: Value, ndigits: Value): Value {
  if (isExactFloat(number)) {
    if (ndigits === None) return roundToInt(number.value);
    if (typeof ndigits === "number") return new PyFloat(roundFloat(number.value, ndigits));
  }
  const rounded = ndigits === None ? callSpecial(number, "__round__") : callSpecial(number, "__round__", ndigits);
  if (rounded === undefined) throw typeError(`type ${typeName(number)} doesn't define __round__ method`);
  return rounded;
}

export const numberFunctions = functions({
  abs: { signature: "x, /", doc: "The absolute value.", call: absolute },
  bin: {
    signature: "number, /",
    doc: "An integer in binary.\n\n>>> bin(5)\n'0b101'",
    call: (number) => intToPrefixedText(toIndex(number), 2),
  },
  oct: {
    signature: "number, /",
    doc: "An integer in octal.\n\n>>> oct(15)\n'0o17'",
    call: (number) => intToPrefixedText(toIndex(number), 8),
  },
  hex: {
    signature: "number, /",
    doc: "An integer in hexadecimal.\n\n>>> hex(255)\n'0xff'",
    call: (number) => intToPrefixedText(toIndex(number), 16),
  },
  divmod: {
    signature: "x, y, /",
    doc: "The pair (x // y, x % y).",
    call: (x, y) =>
      typeof x === "number" && typeof y === "number" ? new PyTuple(divmodInts(x, y)) : binaryOperation(DIVMOD, x, y),
  },
  pow: {
    signature: "base, exp, mod=None",
    doc: "base ** exp, or with mod its remainder, which is found without the whole power.",
    call: (base, exp, mod) => (mod === None ? binaryOperation(POWER, base, exp) : powerWithModulus(base, exp, mod)),
  },
  round: {
    signature: "number, ndigits=None",
    doc: "The nearest integer, or with ndigits the nearest number of so many places. A tie goes to the even digit.",
    call: round,
  },
});
