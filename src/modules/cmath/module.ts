import { atan2 } from "../../numerics/inverse-trigonometry.ts";
import { planeNorm } from "../../numerics/norm.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyFloat, PyTuple, typeOf } from "../../runtime/values.ts";
import { divideComplex, isZero } from "../../types/complex/arithmetic.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { makeComplex } from "../../types/complex/convert.ts";
import { toFloat } from "../../types/float/convert.ts";
import { domainError, rangeError } from "../math/errors.ts";
import { complexCosh, complexExp, complexSinh, complexTanh, fromPolar } from "./exponentials.ts";
import {
  bothFinite,
  complex,
  complexAcos,
  complexAcosh,
  complexAsinh,
  complexAtanh,
  complexLog,
  complexSqrt,
  isUnbounded,
} from "./inverses.ts";

type ComplexFunction = (x: number, y: number) => PyComplex;

function toComplex(value: Value): PyComplex {
  if (value instanceof PyComplex) return value;
  return typeOf(value).offers(value, "__complex__") ? makeComplex(value, undefined) : complex(toFloat(value), 0);
}

function ofComplex(doc: string, compute: (x: number, y: number) => Value): FunctionDefinition {
  return {
    signature: "z, /",
    doc,
    call(argument) {
      const z = toComplex(argument);
      return compute(z.real, z.imaginary);
    },
  };
}

/** A circular function is its hyperbolic one, turned by a right angle. */
function turned(compute: ComplexFunction): ComplexFunction {
  return (x, y) => {
    const result = compute(-y, x);
    return complex(result.imaginary, -result.real);
  };
}

function logOf(value: Value): PyComplex {
  const z = toComplex(value);
  return complexLog(z.real, z.imaginary);
}

function logToBase(value: Value, base?: Value): Value {
  if (base === undefined) return logOf(value);
  const [z, divisor] = [toComplex(value), logOf(base)];
  if (isZero(divisor)) throw domainError();
  return divideComplex(isZero(z) ? complex(-Infinity, atan2(z.imaginary, z.real)) : logOf(z), divisor);
}

function toPolar(x: number, y: number): Value {
  const length = planeNorm(x, y);
  if (length === Infinity && bothFinite(x, y)) throw rangeError();
  return new PyTuple([new PyFloat(length), new PyFloat(atan2(y, x))]);
}

function isClose(first: Value, second: Value, relative?: Value, absolute?: Value): boolean {
  const [a, b] = [toComplex(first), toComplex(second)];
  const [share, least] = [relative === undefined ? 1e-9 : toFloat(relative), toFloat(absolute ?? 0)];
  if (share < 0 || least < 0) throw valueError("tolerances must be non-negative");
  if (a.real === b.real && a.imaginary === b.imaginary) return true;
  if ([a.real, a.imaginary, b.real, b.imaginary].some(isUnbounded)) return false;
  const distance = planeNorm(a.real - b.real, a.imaginary - b.imaginary);
  return distance <= least || [a, b].some((z) => distance <= share * planeNorm(z.real, z.imaginary));
}

/** The functions that 2.7 has too. */
export const complexFunctions = functions({
  sqrt: ofComplex("The square root.", complexSqrt),
  exp: ofComplex("e raised to the power z.", complexExp),
  log: { signature: "z, base=?, /", doc: "The logarithm to a base, which is e if none is given.", call: logToBase },
  log10: ofComplex("The logarithm to base 10.", (x, y) => {
    const natural = complexLog(x, y);
    return complex(natural.real / Math.LN10, natural.imaginary / Math.LN10);
  }),
  sin: ofComplex("The sine.", turned(complexSinh)),
  cos: ofComplex("The cosine.", (x, y) => complexCosh(-y, x)),
  tan: ofComplex("The tangent.", turned(complexTanh)),
  asin: ofComplex("The arc sine.", turned(complexAsinh)),
  acos: ofComplex("The arc cosine.", complexAcos),
  atan: ofComplex("The arc tangent.", turned(complexAtanh)),
  sinh: ofComplex("The hyperbolic sine.", complexSinh),
  cosh: ofComplex("The hyperbolic cosine.", complexCosh),
  tanh: ofComplex("The hyperbolic tangent.", complexTanh),
  asinh: ofComplex("The inverse hyperbolic sine.", complexAsinh),
  acosh: ofComplex("The inverse hyperbolic cosine.", complexAcosh),
  atanh: ofComplex("The inverse hyperbolic tangent.", complexAtanh),
  phase: ofComplex("The angle from the positive real axis.", (x, y) => new PyFloat(atan2(y, x))),
  polar: ofComplex("The length and the angle.", toPolar),
  rect: {
    signature: "r, phi, /",
    doc: "The number that has a length and an angle.",
    call: (length, angle) => fromPolar(toFloat(length), toFloat(angle)),
  },
  isinf: ofComplex("Whether either part is infinite.", (x, y) => isUnbounded(x) || isUnbounded(y)),
  isnan: ofComplex("Whether either part is a NaN.", (x, y) => Number.isNaN(x) || Number.isNaN(y)),
});

export const cmathModule: NativeModule = {
  name: "cmath",
  doc: "Mathematical functions of complex numbers.",
  functions: {
    ...complexFunctions,
    isfinite: ofComplex("Whether both parts are finite.", bothFinite),
    isclose: {
      signature: "a, b, *, rel_tol=1e-09, abs_tol=0.0",
      doc: "Whether two numbers differ by no more than a share of either, or than a fixed amount.",
      call: isClose,
    },
  },
  values: () => ({
    pi: new PyFloat(Math.PI),
    e: new PyFloat(Math.E),
    tau: new PyFloat(2 * Math.PI),
    inf: new PyFloat(Infinity),
    infj: complex(0, Infinity),
    nan: new PyFloat(NaN),
    nanj: complex(0, NaN),
  }),
};
