/** The ufuncs for rounding, exponentials and trigonometry. */
import { exponentOf, roundHalfEven, scale } from "../../../numerics/bits.ts";
import { cbrt } from "../../../numerics/cube-root.ts";
import { exp, exp2 } from "../../../numerics/exponential.ts";
import { acosh, asinh, cosh, sinh } from "../../../numerics/hyperbolic.ts";
import { acos, asin, atan, atan2 } from "../../../numerics/inverse-trigonometry.ts";
import { log, log2, log10 } from "../../../numerics/logarithm.ts";
import { cos, sin, tan } from "../../../numerics/trigonometry.ts";
import { PyFloat } from "../../../runtime/values.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { type DType, FLOAT16, FLOAT64, INT32, INT64 } from "../core/dtype.ts";
import type { ItemFunction } from "../core/items.ts";
import { canCast, promote, type Typed } from "../core/promotion.ts";
import type { Item } from "../core/storage.ts";
import * as complex from "./complex.ts";
import { nextAfter, spacing } from "./neighbours.ts";
import { byLibrary, byMethod } from "./objects.ts";
import { unsupportedTypes } from "./resolution.ts";
import type { Operation, Operations } from "./ufunc.ts";

type Entry = readonly [doc: string, float: ItemFunction, complex?: ItemFunction, traits?: Partial<Operation>];

function byName(entries: Record<string, Entry>): Operations {
  const operations: Operations = {};
  for (const [name, [doc, float, ofComplex, traits]] of Object.entries(entries)) {
    operations[name] = { doc, float, complex: ofComplex, object: byMethod(name), ...traits };
  }
  return operations;
}

function rounding(name: string): Partial<Operation> {
  const same = (x: Item): Item => x;
  return { bool: same, int: same, wide: same, isQuiet: true, object: byLibrary(name) };
}

function nearestWhole(x: number): number {
  return x === 0 ? x : roundHalfEven(x);
}

const HAS_POLES = { isPole: () => true };
const SHRINKS = { mayUnderflow: true };
const plus = (z: PyComplex, x: number): PyComplex => new PyComplex(z.real + x, z.imaginary);
/** The factor is worked out in the precision of the loop, as NumPy's constants are. */
function conversion(doc: string, from: number, to: number): Entry {
  const ofWidth = (loop: DType): ItemFunction => {
    const factor = loop === FLOAT64 ? to / from : Math.fround(Math.fround(to) / Math.fround(from));
    return (x: number) => x * factor;
  };
  return [doc, ofWidth(FLOAT64), undefined, { ofWidth }];
}

const TO_RADIANS = conversion("An angle in degrees, as radians.", 180, Math.PI);
const TO_DEGREES = conversion("An angle in radians, as degrees.", Math.PI, 180);

export const unaryAnalysis: Operations = byName({
  floor: ["The nearest whole number downward.", (x: number) => Math.floor(x), undefined, rounding("floor")],
  ceil: ["The nearest whole number upward.", (x: number) => Math.ceil(x), undefined, rounding("ceil")],
  trunc: ["The nearest whole number toward zero.", (x: number) => Math.trunc(x), undefined, rounding("trunc")],
  rint: [
    "The nearest whole number. A tie goes to the even one.",
    nearestWhole,
    (z: PyComplex) => new PyComplex(nearestWhole(z.real), nearestWhole(z.imaginary)),
  ],
  sqrt: ["The square root.", (x: number) => Math.sqrt(x), complex.squareRoot],
  cbrt: ["The cube root.", cbrt],
  exp: ["e raised to the operand.", exp, complex.exponential, SHRINKS],
  exp2: ["2 raised to the operand.", exp2, (z: PyComplex) => complex.exponential(complex.scaled(z, Math.LN2)), SHRINKS],
  expm1: ["exp(x) - 1, accurate for a small x too.", Math.expm1, (z: PyComplex) => plus(complex.exponential(z), -1)],
  log: ["The natural logarithm.", log, complex.logarithm, HAS_POLES],
  log2: [
    "The logarithm to base 2.",
    log2,
    (z: PyComplex) => complex.scaled(complex.logarithm(z), Math.LOG2E),
    HAS_POLES,
  ],
  log10: [
    "The logarithm to base 10.",
    log10,
    (z: PyComplex) => complex.scaled(complex.logarithm(z), Math.LOG10E),
    HAS_POLES,
  ],
  log1p: [
    "log(1 + x), accurate for a small x too.",
    Math.log1p,
    (z: PyComplex) => complex.logarithm(plus(z, 1)),
    HAS_POLES,
  ],
  sin: ["The sine of an angle in radians.", sin, complex.sine],
  cos: ["The cosine of an angle in radians.", cos, complex.cosine],
  tan: ["The tangent of an angle in radians.", tan, complex.tangent],
  arcsin: ["The inverse sine.", asin, complex.inverseSine],
  arccos: ["The inverse cosine.", acos, complex.inverseCosine],
  arctan: ["The inverse tangent.", atan, complex.inverseTangent, HAS_POLES],
  sinh: ["The hyperbolic sine.", sinh, complex.hyperbolicSine],
  cosh: ["The hyperbolic cosine.", cosh, complex.hyperbolicCosine],
  tanh: ["The hyperbolic tangent.", Math.tanh, complex.hyperbolicTangent],
  arcsinh: ["The inverse hyperbolic sine.", asinh, complex.inverseHyperbolicSine],
  arccosh: ["The inverse hyperbolic cosine.", acosh, complex.inverseHyperbolicCosine],
  arctanh: ["The inverse hyperbolic tangent.", Math.atanh, complex.inverseHyperbolicTangent, HAS_POLES],
  spacing: [
    "The distance to the next float away from zero.",
    (x: number) => x,
    undefined,
    { object: undefined, isQuiet: true, ofWidth: spacing },
  ],
  radians: TO_RADIANS,
  deg2rad: TO_RADIANS,
  degrees: TO_DEGREES,
  rad2deg: TO_DEGREES,
});

function logOfSum(power: (x: number) => number, factor: number, ofTwo: number): ItemFunction {
  return (x: number, y: number) =>
    x === y ? x + ofTwo : Math.max(x, y) + factor * Math.log1p(power(-Math.abs(x - y)));
}

function scalingLoop(_common: DType, [{ dtype, isWeak }, power]: readonly Typed[]): DType {
  if (!canCast(power.dtype, INT64, "safe") || !canCast(dtype, FLOAT64, "safe")) throw unsupportedTypes("ldexp");
  return isWeak && !power.isWeak && dtype === INT64 ? FLOAT16 : promote(dtype, FLOAT16);
}

const OF_NOTHING = { identity: new PyFloat(-Infinity) };

export const binaryAnalysis: Operations = byName({
  arctan2: ["The angle of the point (x2, x1).", atan2],
  hypot: ["The distance of the point (x1, x2) from the origin.", complex.hypotenuse, undefined, { identity: 0 }],
  logaddexp: ["log(exp(x1) + exp(x2)), without overflow.", logOfSum(exp, 1, Math.LN2), undefined, OF_NOTHING],
  logaddexp2: ["log2(2**x1 + 2**x2), without overflow.", logOfSum(exp2, Math.LOG2E, 1), undefined, OF_NOTHING],
  nextafter: [
    "The float next to x1 in the direction of x2.",
    (x: number) => x,
    undefined,
    { object: undefined, ofWidth: nextAfter },
  ],
  ldexp: [
    "x1 * 2**x2.",
    (x: number, y: number) => scale(x, Math.max(-5000, Math.min(y, 5000))),
    undefined,
    { loopFor: scalingLoop, keepsSecond: true, object: undefined },
  ],
});

function binaryExponent(x: number): number {
  return x === 0 || !Number.isFinite(x) ? 0 : exponentOf(x) + 1;
}

/** The two outputs of each. */
export const splittings: Record<string, readonly [Operation, Operation]> = {
  modf: [
    { doc: "The fractional and the whole part.", float: (x: number) => (Math.abs(x) === Infinity ? 1 / x : x % 1) },
    { doc: "", float: Math.trunc },
  ],
  frexp: [
    { doc: "The mantissa and the power of two.", float: (x: number) => scale(x, -binaryExponent(x)) },
    { doc: "", gives: () => INT32, float: binaryExponent },
  ],
};
