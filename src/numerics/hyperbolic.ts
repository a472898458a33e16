/** The hyperbolic functions. C libraries build them from `exp` and `log` by these identities, and so round alike. */
import { copySign } from "./bits.ts";
import { exp } from "./exponential.ts";
import { log } from "./logarithm.ts";

/** Beyond this, `e**-x` is too small to count beside `e**x`. */
const ONE_SIDED = 22;
/** Beyond this, `x*x + 1` is as good as `x*x`. */
const LARGE = 2 ** 28;

/** `e**x / 2`, which is finite a little further than `e**x` is. */
function halfExp(x: number): number {
  const whole = exp(x);
  if (Number.isFinite(whole)) return whole / 2;
  const root = exp(x / 2);
  return (root / 2) * root;
}

export function sinh(x: number): number {
  return Math.abs(x) >= ONE_SIDED ? copySign(halfExp(Math.abs(x)), x) : Math.sinh(x);
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size > Math.LN2 / 2)) return Math.cosh(x);
  if (size >= ONE_SIDED) return halfExp(size);
  const growth = exp(size);
  return growth / 2 + 0.5 / growth;
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  if (!(size > 2)) return Math.asinh(x);
  return copySign(size > LARGE ? log(size) + Math.LN2 : log(2 * size + 1 / (Math.sqrt(x * x + 1) + size)), x);
}

export function acosh(x: number): number {
  if (!(x > 2)) return Math.acosh(x);
  return x >= LARGE ? log(x) + Math.LN2 : log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
}
