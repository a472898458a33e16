/** Rounding floats, taking them apart and comparing them. */
import { copySign, exponentOf, scale } from "../../numerics/bits.ts";
import { fusedMultiplyAdd, nearestRemainder, stepToward, unitInLastPlace } from "../../numerics/ieee.ts";
import { toIndex } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { FloatType, intValue, None, PyFloat, PyTuple, typeName } from "../../runtime/values.ts";
import { floatToInt, toFloat } from "../../types/float/convert.ts";
import { domainError, rangeError } from "./errors.ts";

const DEFAULT_RELATIVE_TOLERANCE = 1e-9;

/** What a value's own rounding method gives. The commonest types need not be asked. */
function askToRound(value: Value, method: string): Value | undefined {
  if (typeof value === "number") return value;
  return typeof value === "object" && value.type === FloatType ? undefined : callSpecial(value, method);
}

function checkedRemainder(divide: (x: number, y: number) => number, x: number, y: number): PyFloat {
  const rest = divide(x, y);
  if (Number.isNaN(rest) && !Number.isNaN(x) && !Number.isNaN(y)) throw domainError();
  return new PyFloat(rest);
}

function isClose(a: number, b: number, relative: number, absolute: number): boolean {
  if (relative < 0 || absolute < 0) throw valueError("tolerances must be non-negative");
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === b) return a === b;
  const gap = Math.abs(a - b);
  return gap <= Math.abs(relative * a) || gap <= Math.abs(relative * b) || gap <= absolute;
}

export const floatFunctions = functions({
  floor: {
    signature: "x, /",
    doc: "The greatest integer that is not above x.",
    call: (x) => askToRound(x, "__floor__") ?? floatToInt(Math.floor(toFloat(x))),
  },
  ceil: {
    signature: "x, /",
    doc: "The least integer that is not below x.",
    call: (x) => askToRound(x, "__ceil__") ?? floatToInt(Math.ceil(toFloat(x))),
  },
  trunc: {
    signature: "x, /",
    doc: "The next integer toward zero.",
    call(x) {
      const whole = callSpecial(x, "__trunc__");
      if (whole === undefined) throw typeError(`type ${typeName(x)} doesn't define __trunc__ method`);
      return whole;
    },
  },
  fabs: { signature: "x, /", doc: "The absolute value, as a float.", call: (x) => new PyFloat(Math.abs(toFloat(x))) },
  copysign: {
    signature: "x, y, /",
    doc: "The magnitude of x with the sign of y.",
    call: (x, y) => new PyFloat(copySign(toFloat(x), toFloat(y))),
  },
  fmod: {
    signature: "x, y, /",
    doc: "The remainder of x / y with the sign of x, as in C.",
    call: (x, y) => checkedRemainder((a, b) => a % b, toFloat(x), toFloat(y)),
  },
  remainder: {
    signature: "x, y, /",
    doc: "x minus the nearest multiple of y. A tie goes to the even multiple.",
    call: (x, y) => checkedRemainder(nearestRemainder, toFloat(x), toFloat(y)),
  },
  fma: {
    signature: "x, y, z, /",
    doc: "x * y + z, rounded only once.",
    call(x, y, z) {
      const operands = [toFloat(x), toFloat(y), toFloat(z)] as const;
      const result = fusedMultiplyAdd(...operands);
      if (Number.isNaN(result) && !operands.some(Number.isNaN)) throw valueError("invalid operation in fma");
      if (!Number.isFinite(result) && operands.every(Number.isFinite)) throw overflowError("overflow in fma");
      return new PyFloat(result);
    },
  },
  modf: {
    signature: "x, /",
    doc: "The fractional and whole parts, each with the sign of x.",
    call(argument) {
      const x = toFloat(argument);
      const whole = Math.trunc(x);
      return new PyTuple([new PyFloat(copySign(x === whole ? 0 : x - whole, x)), new PyFloat(whole)]);
    },
  },
  frexp: {
    signature: "x, /",
    doc: "The pair (m, e) for which x is m * 2**e and abs(m) is from 0.5 up to 1.",
    call(argument) {
      const x = toFloat(argument);
      const exponent = x === 0 || !Number.isFinite(x) ? 0 : exponentOf(x) + 1;
      return new PyTuple([new PyFloat(scale(x, -exponent)), exponent]);
    },
  },
  ldexp: {
    signature: "x, i, /",
    doc: "x * 2**i.",
    call(argument, i) {
      const x = toFloat(argument);
      const exponent = intValue(i);
      if (exponent === undefined) throw typeError("Expected an int as second argument to ldexp.");
      const result = scale(x, Number(exponent));
      if (Number.isFinite(x) && !Number.isFinite(result)) throw rangeError();
      return new PyFloat(result);
    },
  },
  nextafter: {
    signature: "x, y, /, *, steps=None",
    doc: "The float that follows x in the direction of y, after so many steps.",
    call(x, y, steps) {
      const [start, target] = [toFloat(x), toFloat(y)];
      const count = steps === None ? 1 : toIndex(steps);
      if (count < 0) throw valueError("steps must be a non-negative integer");
      const reached = stepToward(start, target, BigInt(count));
      // C's own function, which takes no count, keeps the sign of x on reaching zero.
      return new PyFloat(steps === None && start !== 0 && reached === 0 ? copySign(0, start) : reached);
    },
  },
  ulp: { signature: "x, /", doc: "The value of x's last bit.", call: (x) => new PyFloat(unitInLastPlace(toFloat(x))) },
  isfinite: {
    signature: "x, /",
    doc: "Whether x is neither infinite nor NaN.",
    call: (x) => Number.isFinite(toFloat(x)),
  },
  isinf: {
    signature: "x, /",
    doc: "Whether x is infinite.",
    call: (x) => Math.abs(toFloat(x)) === Number.POSITIVE_INFINITY,
  },
  isnan: { signature: "x, /", doc: "Whether x is a NaN.", call: (x) => Number.isNaN(toFloat(x)) },
  isclose: {
    signature: "a, b, *, rel_tol=1e-09, abs_tol=0.0",
    doc: "Whether a and b differ by at most rel_tol of the larger one, or by at most abs_tol.",
    call: (a, b, relative = new PyFloat(DEFAULT_RELATIVE_TOLERANCE), absolute = 0) =>
      isClose(toFloat(a), toFloat(b), toFloat(relative), toFloat(absolute)),
  },
});
