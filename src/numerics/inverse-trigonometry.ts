/** The inverse circular functions, computed at double width and rounded once. */
import { copySign, exponentOf, scale } from "./bits.ts";
import { HALF_PI, ONE, sumSeries, Wide, WideTable } from "./wide.ts";

const STEPS = 64;

/** By Euler's series, which converges quickly on the whole range. */
const arcTangents = new WideTable((index) => {
  const x = index / STEPS;
  const divisor = Wide.of(1 + x * x);
  const ratio = Wide.of(x * x).over(divisor);
  return sumSeries(Wide.of(x).over(divisor), (term, n) =>
    term
      .times(ratio)
      .times(Wide.of(2 * n))
      .over(Wide.of(2 * n + 1)),
  );
});

/** The angle of a slope from 0 to 1. */
function shallowAngle(slope: Wide): Wide {
  const index = (slope.high * STEPS + 0.5) | 0;
  const centre = Wide.of(index / STEPS);
  const { high, low } = slope.minus(centre).over(ONE.plus(slope.times(centre)));
  const square = high * high;
  const series = square * (high * (-1 / 3 + square * (1 / 5 + square * (-1 / 7 + square / 9))) - low);
  return arcTangents.at(index).plus(new Wide(high, low + series));
}

/** The angle of a point in the upper half plane, given the sizes of its coordinates. */
function angleOf(rise: Wide, run: Wide, isLeftward: boolean): number {
  if (rise.high > run.high) {
    const lean = shallowAngle(run.over(rise));
    return (isLeftward ? HALF_PI.plus(lean) : HALF_PI.minus(lean)).high;
  }
  const angle = shallowAngle(rise.over(run));
  return (isLeftward ? HALF_PI.plus(HALF_PI).minus(angle) : angle).high;
}

export function atan2(y: number, x: number): number {
  const slope = Math.abs(y / x);
  if (!(slope > 1e-30 && slope < 1e30)) return slope <= 1e-30 && x > 0 ? y / x : Math.atan2(y, x);
  const shift = -exponentOf(x);
  return copySign(angleOf(Wide.of(Math.abs(scale(y, shift))), Wide.of(Math.abs(scale(x, shift))), x < 0), y);
}

export function atan(x: number): number {
  return atan2(x, 1);
}

/** The other side of a right triangle whose hypotenuse is 1. */
function otherSide(x: number): Wide {
  return Wide.sum(1, -x).times(Wide.sum(1, x)).squareRoot();
}

export function asin(x: number): number {
  if (!(Math.abs(x) <= 1)) return Number.NaN;
  return Math.abs(x) < 1e-9 ? x : copySign(angleOf(Wide.of(Math.abs(x)), otherSide(x), false), x);
}

export function acos(x: number): number {
  return Math.abs(x) <= 1 ? angleOf(otherSide(x), Wide.of(Math.abs(x)), x < 0) : Number.NaN;
}
