/** The exponential and hyperbolic functions. Infinities and NaNs follow Annex G of C99. */

import { copySign } from "../../numerics/bits.ts";
import { exp } from "../../numerics/exponential.ts";
import { cosh, sinh } from "../../numerics/hyperbolic.ts";
import { log } from "../../numerics/logarithm.ts";
import { cos, sin, tan } from "../../numerics/trigonometry.ts";
import type { PyComplex } from "../../types/complex/complex.ts";
import { domainError, rangeError } from "../math/errors.ts";
import { complex, HUGE, isUnbounded } from "./inverses.ts";

/** Past this, `exp(x)` may overflow although its product with a sine does not. */
const isSteep = (x: number): boolean => x > log(HUGE);

function inRange(real: number, imaginary: number): PyComplex {
  if (isUnbounded(real) || isUnbounded(imaginary)) throw rangeError();
  return complex(real, imaginary);
}

/** The point at a finite angle. It lies on the real axis at the angle 0, even when the length is not finite. */
function pointAt(length: number, angle: number): PyComplex {
  if (angle === 0) return complex(length, Number.isNaN(length) ? angle : copySign(1, length) * angle);
  return complex(length * cos(angle), length * sin(angle));
}

export function fromPolar(length: number, angle: number): PyComplex {
  if (Number.isNaN(length)) return complex(length, angle === 0 ? 0 : NaN);
  if (Number.isFinite(angle)) return pointAt(length, angle);
  if (length === 0) return complex(0, 0);
  if (isUnbounded(angle)) throw domainError();
  return complex(isUnbounded(length) ? Infinity : NaN, NaN);
}

export function complexExp(x: number, y: number): PyComplex {
  if (!Number.isFinite(y)) {
    if (x === -Infinity) return complex(0, 0);
    if (isUnbounded(y) && !Number.isNaN(x)) throw domainError();
    return complex(x === Infinity ? x : NaN, NaN);
  }
  if (!Number.isFinite(x) || !isSteep(x)) return pointAt(exp(x), y);
  const lesser = exp(x - 1);
  return inRange(lesser * cos(y) * Math.E, lesser * sin(y) * Math.E);
}

type Real = (x: number) => number;

/** `first(x) * cos(y) + second(x) * sin(y) * 1j`, for a finite y. */
function hyperbolic(first: Real, second: Real, x: number, y: number): PyComplex {
  if (!Number.isFinite(x)) return complex(first(x) * cos(y), y === 0 ? copySign(1, second(x)) * y : second(x) * sin(y));
  if (!isSteep(Math.abs(x))) return inRange(cos(y) * first(x), sin(y) * second(x));
  const nearer = x - copySign(1, x);
  return inRange(cos(y) * first(nearer) * Math.E, sin(y) * second(nearer) * Math.E);
}

export function complexCosh(x: number, y: number): PyComplex {
  if (Number.isNaN(x)) return complex(x, y === 0 ? 0 : x);
  if (isUnbounded(y)) throw domainError();
  if (Number.isNaN(y)) return complex(isUnbounded(x) ? Infinity : y, x === 0 ? 0 : y);
  return hyperbolic(cosh, sinh, x, y);
}

export function complexSinh(x: number, y: number): PyComplex {
  if (Number.isNaN(x)) return complex(x, y === 0 ? y : x);
  if (isUnbounded(y)) throw domainError();
  if (Number.isNaN(y)) return complex(isUnbounded(x) || x === 0 ? Math.abs(x) : y, y);
  return hyperbolic(sinh, cosh, x, y);
}

export function complexTanh(x: number, y: number): PyComplex {
  if (Number.isNaN(x)) return complex(x, y === 0 ? y : x);
  if (!Number.isFinite(y)) {
    if (isUnbounded(x)) return complex(Math.sign(x), 0);
    if (isUnbounded(y)) throw domainError();
    return complex(y, y);
  }
  if (isSteep(Math.abs(x))) return complex(Math.sign(x), 4 * sin(y) * cos(y) * exp(-2 * Math.abs(x)));
  const [across, up, secant] = [Math.tanh(x), tan(y), 1 / cosh(x)];
  const product = across * up;
  const divisor = 1 + product * product;
  return complex((across * (1 + up * up)) / divisor, (up / divisor) * secant * secant);
}
