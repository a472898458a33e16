/** The operations on floats that differ from JavaScript's. */
import { copySign, decompose, roundHalfEven } from "../../numerics/bits.ts";
import { roundToPlaces } from "../../numerics/decimal.ts";
import { pow } from "../../numerics/logarithm.ts";
import { newError, overflowError, valueError, zeroDivisionError } from "../../runtime/exceptions/errors.ts";
import { OverflowErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { narrow, PyFloat } from "../../runtime/values.ts";
import { powerComplex } from "../complex/arithmetic.ts";
import { PyComplex } from "../complex/complex.ts";
import { floatToInt } from "./convert.ts";

const ERANGE = 34;

export function divideFloats(a: number, b: number): number {
  if (b === 0) throw zeroDivisionError("float division by zero");
  return a / b;
}

/** The result has the sign of the divisor. */
export function moduloFloats(a: number, b: number): number {
  if (b === 0) throw zeroDivisionError("float modulo by zero");
  const rest = a % b;
  if (rest === 0) return b < 0 ? -0 : 0;
  return rest < 0 === b < 0 ? rest : rest + b;
}

export function floorDivideFloats(a: number, b: number): number {
  if (b === 0) throw zeroDivisionError("float floor division by zero");
  const rest = a % b;
  const quotient = (a - rest) / b - (rest === 0 || rest < 0 === b < 0 ? 0 : 1);
  if (quotient === 0) return copySign(0, a / b);
  // The quotient is whole in theory, but the division may have rounded it to either side.
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

export function divmodFloats(a: number, b: number): [number, number] {
  if (b === 0) throw zeroDivisionError("float divmod()");
  return [floorDivideFloats(a, b), moduloFloats(a, b)];
}

/** What a negative base gives with a fractional exponent. */
export const unrealPowers = {
  compute: (base: number, exponent: number): Value => powerComplex(new PyComplex(base, 0), new PyComplex(exponent, 0)),
};

export function powerFloats(base: number, exponent: number): Value {
  const power = pow(base, exponent);
  if (Number.isFinite(power) || !Number.isFinite(base) || !Number.isFinite(exponent)) return new PyFloat(power);
  if (base === 0) throw zeroDivisionError("0.0 cannot be raised to a negative power");
  if (Number.isNaN(power)) return unrealPowers.compute(base, exponent);
  throw newError(OverflowErrorType, ERANGE, "Numerical result out of range");
}

export function roundToInt(x: number): Int {
  return floatToInt(roundHalfEven(x));
}

export function roundFloat(x: number, places: number): number {
  if (!Number.isFinite(x) || x === 0) return x;
  const size = roundToPlaces(Math.abs(x), places);
  if (size === Number.POSITIVE_INFINITY) throw overflowError("rounded value too large to represent");
  return x < 0 ? -size : size;
}

/** In lowest terms, with a positive denominator. */
export function integerRatio(x: number): [Int, Int] {
  if (Number.isNaN(x)) throw valueError("cannot convert NaN to integer ratio");
  if (!Number.isFinite(x)) throw overflowError("cannot convert Infinity to integer ratio");
  if (Number.isInteger(x)) return [floatToInt(x), 1];
  let { mantissa, exponent } = decompose(x);
  for (; Number.isInteger(mantissa / 2); exponent++) mantissa /= 2;
  return [mantissa, narrow(1n << BigInt(-exponent))];
}
