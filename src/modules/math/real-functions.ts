/** The transcendental functions, with C's special results turned into Python's exceptions. */
import { cbrt } from "../../numerics/cube-root.ts";
import { erf, erfc } from "../../numerics/error-function.ts";
import { bitLength, roundToDouble } from "../../numerics/exact.ts";
import { exp, exp2 } from "../../numerics/exponential.ts";
import { gamma, logGamma } from "../../numerics/gamma.ts";
import { acosh, asinh, cosh, sinh } from "../../numerics/hyperbolic.ts";
import { acos, asin, atan, atan2 } from "../../numerics/inverse-trigonometry.ts";
import { log, log2, log10, pow } from "../../numerics/logarithm.ts";
import { cos, sin, tan } from "../../numerics/trigonometry.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, PyFloat } from "../../runtime/values.ts";
import { divideFloats } from "../../types/float/arithmetic.ts";
import { toFloat } from "../../types/float/convert.ts";
import { domainError, rangeError } from "./errors.ts";

/** A NaN from a number is outside the domain. An infinity from a finite number is an overflow, or else a pole. */
function checked(result: number, x: number, canOverflow: boolean): number {
  if (Number.isFinite(result) || Number.isNaN(x)) return result;
  if (Number.isNaN(result)) throw domainError();
  if (Number.isFinite(x)) throw canOverflow ? rangeError() : domainError();
  return result;
}

function unary(compute: (x: number) => number, doc: string, canOverflow = true): FunctionDefinition {
  return {
    signature: "x, /",
    doc,
    call(argument) {
      const x = toFloat(argument);
      return new PyFloat(checked(compute(x), x, canOverflow));
    },
  };
}

/** An integer may be too large for a float and still have a logarithm. */
function logarithm(compute: (x: number) => number, argument: Value): number {
  const integer = intValue(argument);
  const x = integer === undefined ? toFloat(argument) : Number(integer);
  if (x <= 0) throw domainError();
  if (typeof integer !== "bigint" || Number.isFinite(x)) return compute(x);
  const length = bitLength(integer);
  const fraction = roundToDouble(integer, -length);
  return fraction === 1 ? compute(0.5) + compute(2) * (length + 1) : compute(fraction) + compute(2) * length;
}

export const realFunctions = functions({
  sqrt: {
    signature: "x, /",
    doc: "The square root.",
    call(argument) {
      const x = toFloat(argument);
      if (x < 0) throw domainError();
      return new PyFloat(Math.sqrt(x));
    },
  },
  cbrt: unary(cbrt, "The cube root."),
  exp: unary(exp, "e raised to the power x."),
  exp2: unary(exp2, "2 raised to the power x."),
  expm1: unary(Math.expm1, "exp(x) - 1, accurate for a small x too."),
  log: {
    signature: "x, base=?, /",
    doc: "The logarithm to a base, which is e if none is given.",
    call(x, base?: Value) {
      const natural = logarithm(log, x);
      return new PyFloat(base === undefined ? natural : divideFloats(natural, logarithm(log, base)));
    },
  },
  log1p: unary(Math.log1p, "log(1 + x), accurate for a small x too.", false),
  log2: { signature: "x, /", doc: "The logarithm to base 2.", call: (x) => new PyFloat(logarithm(log2, x)) },
  log10: { signature: "x, /", doc: "The logarithm to base 10.", call: (x) => new PyFloat(logarithm(log10, x)) },
  pow: {
    signature: "x, y, /",
    doc: "x raised to the power y, as floats.",
    call(x, y) {
      const base = toFloat(x);
      const exponent = toFloat(y);
      const power = pow(base, exponent);
      return new PyFloat(Number.isFinite(base) && Number.isFinite(exponent) ? checked(power, base, base !== 0) : power);
    },
  },
  sin: unary(sin, "The sine of x radians."),
  cos: unary(cos, "The cosine of x radians."),
  tan: unary(tan, "The tangent of x radians."),
  asin: unary(asin, "The angle from -pi/2 to pi/2 whose sine is x."),
  acos: unary(acos, "The angle from 0 to pi whose cosine is x."),
  atan: unary(atan, "The angle from -pi/2 to pi/2 whose tangent is x."),
  atan2: {
    signature: "y, x, /",
    doc: "The angle from -pi to pi of the point (x, y).",
    call: (y, x) => new PyFloat(atan2(toFloat(y), toFloat(x))),
  },
  degrees: { signature: "x, /", doc: "x radians in degrees.", call: (x) => new PyFloat(toFloat(x) * (180 / Math.PI)) },
  radians: { signature: "x, /", doc: "x degrees in radians.", call: (x) => new PyFloat(toFloat(x) * (Math.PI / 180)) },
  sinh: unary(sinh, "The hyperbolic sine."),
  cosh: unary(cosh, "The hyperbolic cosine."),
  tanh: unary(Math.tanh, "The hyperbolic tangent."),
  asinh: unary(asinh, "The inverse hyperbolic sine."),
  acosh: unary(acosh, "The inverse hyperbolic cosine."),
  atanh: unary(Math.atanh, "The inverse hyperbolic tangent.", false),
  erf: unary(erf, "The error function."),
  erfc: unary(erfc, "1 - erf(x), accurate for a large x too."),
  gamma: unary(gamma, "The gamma function."),
  lgamma: unary(logGamma, "The natural logarithm of abs(gamma(x))."),
});
