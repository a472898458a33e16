import { domainError, rangeError } from "../../../../modules/math/errors.ts";
import { mathModule as shared } from "../../../../modules/math/module.ts";
import { planeNorm } from "../../../../numerics/norm.ts";
import { callMethod } from "../../../../runtime/attributes/get.ts";
import { type FunctionTable, functions } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { intValue, PyFloat } from "../../../../runtime/values.ts";
import { toFloat } from "../../../../types/float/convert.ts";
import { fallingFactorial } from "../../../../types/int/number-theory.ts";
import { toCLong } from "../../arguments/integers.ts";
import { erf, erfc } from "./error-function.ts";

const UNCHANGED =
  "acos acosh asin asinh atan atan2 atanh copysign cos cosh degrees exp expm1 fabs fmod frexp fsum gamma " +
  "isinf isnan lgamma log log10 modf radians sin sinh sqrt tan tanh";

function factorial(x: Value): Value {
  if (x instanceof PyFloat && !Number.isInteger(x.value)) throw valueError("factorial() only accepts integral values");
  const n = toCLong(x);
  if (n < 0) throw valueError("factorial() not defined for negative values");
  return fallingFactorial(n, Number(n));
}

function hypot(x: number, y: number): Value {
  const length = planeNorm(x, y);
  if (!Number.isFinite(length) && Number.isFinite(x) && Number.isFinite(y)) throw rangeError();
  return new PyFloat(length);
}

const changedFunctions = ({ ldexp, log1p, pow }: FunctionTable): FunctionTable =>
  functions({
    floor: {
      signature: "x, /",
      doc: "The greatest whole float that is not above x.",
      call: (x) => new PyFloat(Math.floor(toFloat(x))),
    },
    erf: { signature: "x, /", doc: "The error function.", call: (x) => new PyFloat(erf(toFloat(x))) },
    erfc: {
      signature: "x, /",
      doc: "1 - erf(x), without its loss of digits.",
      call: (x) => new PyFloat(erfc(toFloat(x))),
    },
    log1p: {
      ...log1p,
      call(x) {
        const number = toFloat(x);
        if (number === -1) throw rangeError();
        return log1p.call(new PyFloat(number));
      },
    },
    ceil: {
      signature: "x, /",
      doc: "The least whole float that is not below x.",
      call: (x) => new PyFloat(Math.ceil(toFloat(x))),
    },
    trunc: { signature: "x, /", doc: "The next integer toward zero.", call: (x) => callMethod(x, "__trunc__") },
    factorial: { signature: "x, /", doc: "The product of the integers from 1 to x.", call: factorial },
    hypot: {
      signature: "x, y, /",
      doc: "The distance from the origin to (x, y).",
      call: (x, y) => hypot(toFloat(x), toFloat(y)),
    },
    ldexp: {
      ...ldexp,
      call(x, i) {
        const mantissa = new PyFloat(toFloat(x));
        if (intValue(i) === undefined) throw typeError("Expected an int or long as second argument to ldexp.");
        return ldexp.call(mantissa, i);
      },
    },
    pow: {
      ...pow,
      call(x, y) {
        const [base, exponent] = [toFloat(x), toFloat(y)];
        if (base === 0 && exponent < 0) throw domainError();
        return pow.call(new PyFloat(base), new PyFloat(exponent));
      },
    },
  });

export const mathModule: NativeModule = {
  name: "math",
  doc: "Mathematical functions on real numbers.",
  get functions(): FunctionTable {
    const all = shared.functions ?? {};
    return { ...Object.fromEntries(UNCHANGED.split(" ").map((name) => [name, all[name]])), ...changedFunctions(all) };
  },
  values: () => ({ pi: new PyFloat(Math.PI), e: new PyFloat(Math.E) }),
};
