/** Between decimals and Python's other values. */

import { asciiNumeral } from "../../formatting/numeral.ts";
import { copySign, decompose, hasSignBit } from "../../numerics/bits.ts";
import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { isTrue, str } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import type { Comparison } from "../../runtime/operators/compare.ts";
import { EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { callee, callSpecial } from "../../runtime/special.ts";
import {
  intValue,
  NotImplemented,
  narrow,
  PyFloat,
  PyList,
  PyTuple,
  strValue,
  tupleOf,
  typeName,
} from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { hashFloat } from "../../types/float/hash.ts";
import { greatestCommonDivisor } from "../../types/int/number-theory.ts";
import { callImported, imported } from "../imported.ts";
import { currentSettings } from "./context.ts";
import type { DecimalKind } from "./number.ts";
import { compareValues, Decimal, DecimalType, infinity, powerOfTen, trimmed, wholeDecimal } from "./number.ts";
import { powerModulo, wholeValue } from "./power.ts";
import type { Rounding } from "./rounding.ts";
import { Condition, type Settings } from "./rounding.ts";
import { signalled } from "./signals.ts";
import { decimalToText, parseDecimal } from "./text.ts";

export function findDecimal(value: Value): Decimal | undefined {
  if (value instanceof Decimal) return value;
  const whole = intValue(value);
  return whole === undefined ? undefined : wholeDecimal(whole);
}

const unsupported = (value: Value): Value =>
  typeError(`conversion from ${typeName(value)} to Decimal is not supported`);

export function toDecimal(value: Value): Decimal {
  const x = findDecimal(value);
  if (x === undefined) throw unsupported(value);
  return x;
}

/** An operation may give back its operand, which may be of a subclass. */
export function exactDecimal(x: Decimal): Decimal {
  return x.type === DecimalType ? x : x.withSign(x.isNegative);
}

function fromDouble(x: number): Decimal {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? new Decimal(false, 0n, 0n, "NaN") : infinity(x < 0);
  const { mantissa, exponent } = decompose(Math.abs(x));
  if (exponent >= 0) return new Decimal(hasSignBit(x), BigInt(mantissa) << BigInt(exponent), 0n);
  return trimmed(new Decimal(x < 0, BigInt(mantissa) * 5n ** BigInt(-exponent), BigInt(exponent)), 0n);
}

export function fromNumber(value: Value): Decimal {
  if (value instanceof PyFloat) return fromDouble(value.value);
  if (intValue(value) === undefined) throw typeError("argument must be int or float");
  return toDecimal(value);
}

const SPECIAL_CODES = new Map<string, DecimalKind>([
  ["F", "Infinity"],
  ["n", "NaN"],
  ["N", "sNaN"],
]);

function fromParts(parts: readonly Value[]): Decimal {
  if (parts.length !== 3) throw valueError("argument must be a sequence of length 3");
  const [sign, digits, last] = [intValue(parts[0]), parts[1], parts[2]];
  if (sign !== 0 && sign !== 1) throw valueError("sign must be an integer with the value 0 or 1");
  const code = strValue(last);
  const kind = code === undefined ? "finite" : SPECIAL_CODES.get(code);
  if (kind === undefined) throw valueError("string argument in the third position must be 'F', 'n' or 'N'");
  const exponent = code === undefined ? intValue(last) : 0;
  if (exponent === undefined) throw valueError("exponent must be an integer");
  toCSize(exponent);
  const values = digits instanceof PyTuple || digits instanceof PyList ? digits.items.map(intValue) : [undefined];
  if (!values.every((digit) => digit !== undefined && digit >= 0 && digit <= 9))
    throw valueError("coefficient must be a tuple of digits");
  return new Decimal(sign === 1, kind === "Infinity" ? 0n : BigInt(values.join("")), BigInt(exponent), kind);
}

/** The exact number that a constructor's argument stands for. Only `Decimal()` is lenient with spaces and underscores. */
export function readDecimal(settings: Settings, value: Value, isLenient: boolean): Decimal {
  const text = strValue(value);
  if (text !== undefined) {
    const x =
      parseDecimal(text) ??
      parseDecimal(isLenient ? asciiNumeral(str(callMethod(text, "strip"))).replaceAll("_", "") : asciiNumeral(text));
    return x ?? settings.invalid(Condition.ConversionSyntax);
  }
  if (value instanceof PyTuple || value instanceof PyList) return fromParts(value.items);
  if (!(value instanceof PyFloat)) return toDecimal(value);
  settings.conditions |= Condition.FloatOperation;
  return signalled(settings, fromDouble(value.value));
}

let tupleClass: Value | undefined;

export function decimalTupleClass(): Value {
  if (tupleClass === undefined) {
    tupleClass = callImported("collections", "namedtuple", "DecimalTuple", "sign digits exponent");
    setAttribute(tupleClass, "__module__", "decimal");
  }
  return tupleClass;
}

export function asTuple(x: Decimal): Value {
  const digits = x.isNaN && x.coefficient === 0n ? [] : Array.from(`${x.coefficient}`, Number);
  const code = [...SPECIAL_CODES].find(([, kind]) => kind === x.kind)?.[0];
  return callee(decimalTupleClass()).call(Number(x.isNegative), tupleOf(digits), code ?? narrow(x.exponent));
}

function checkFinite(x: Decimal, target: string): void {
  if (x.isNaN) throw valueError(`cannot convert NaN to ${target}`);
  if (x.isInfinite) throw overflowError(`cannot convert Infinity to ${target}`);
}

export function decimalToInt(x: Decimal, rounding: Rounding): Int {
  checkFinite(x, "integer");
  return narrow(wholeValue(x, rounding));
}

export function decimalToDouble(x: Decimal): number {
  if (x.kind === "sNaN") throw valueError("cannot convert signaling NaN to float");
  if (x.isNaN) return copySign(NaN, x.isNegative ? -1 : 1);
  return Number(decimalToText(x, 1n));
}

export function integerRatio(x: Decimal): Value {
  checkFinite(x, "integer ratio");
  if (x.isZero || x.exponent >= 0n) return new PyTuple([narrow(wholeValue(x)), 1]);
  const scale = powerOfTen(-x.exponent);
  const common = BigInt(greatestCommonDivisor(narrow(x.coefficient), narrow(scale)));
  return new PyTuple([narrow(x.signedCoefficient / common), narrow(scale / common)]);
}

const HASH_MODULUS = 2n ** 61n - 1n;

export function hashDecimal(x: Decimal): Int {
  if (x.kind === "sNaN") throw typeError("Cannot hash a signaling NaN value");
  if (!x.isFinite) return wholeHash(hashFloat(decimalToDouble(x), x));
  const hash = (x.signedCoefficient * powerModulo(10n, x.exponent, HASH_MODULUS)) % HASH_MODULUS;
  return hash === -1n ? -2 : narrow(hash);
}

/** Two decimals that compare as a decimal and some other number do. */
function comparable(settings: Settings, x: Decimal, other: Value, isEquality: boolean): [Decimal, Decimal] | undefined {
  const direct = findDecimal(other);
  if (direct !== undefined) return [x, direct];
  if (other instanceof PyFloat || (other instanceof PyComplex && isEquality && other.imaginary === 0)) {
    settings[isEquality ? "flags" : "conditions"] |= Condition.FloatOperation;
    return [x, signalled(settings, fromDouble(other instanceof PyFloat ? other.value : other.real))];
  }
  const rational = imported("numbers", "Rational");
  if (!isTrue(callSpecial(rational, "__instancecheck__", other) ?? false)) return undefined;
  const [numerator, denominator] = ["numerator", "denominator"].map((name) => toDecimal(getAttribute(other, name)));
  return [new Decimal(x.isNegative, x.coefficient * denominator.coefficient, x.exponent, x.kind), numerator];
}

export function compareWithNumber(operator: Comparison, x: Decimal, other: Value): Value {
  const isEquality = operator === EQUAL || operator === NOT_EQUAL;
  const settings = currentSettings();
  const pair = comparable(settings, x, other, isEquality);
  if (pair === undefined) return NotImplemented;
  const [a, b] = pair;
  if (!a.isNaN && !b.isNaN) return operator.holds(compareValues(a, b));
  if (!isEquality || a.kind === "sNaN" || b.kind === "sNaN") settings.invalid();
  return signalled(settings, operator === NOT_EQUAL);
}
