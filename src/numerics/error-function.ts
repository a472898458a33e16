/** The error function and its complement, correctly rounded. */
import { copySign, scale } from "./bits.ts";
import { roundTiny, wideExp } from "./exponential.ts";
import { ONE, sumSeries, Wide } from "./wide.ts";

const TWO_OVER_ROOT_PI = new Wide(1.1283791670955126, 1.533545961316588e-17);
/** The series serves below this, and the continued fraction above. */
const CROSSOVER = 3;
const FRACTION_DEPTH = 48;
/** Beyond this, the complement underflows. */
const NEGLIGIBLE = 28;

/** `factor * e**(-x*x) * 2 / sqrt(pi)`, as `fraction * 2**exponent`. */
function timesBell(factor: Wide, x: number): { fraction: Wide; exponent: number } {
  const { fraction, exponent } = wideExp(Wide.product(-x, x));
  return { fraction: fraction.times(TWO_OVER_ROOT_PI).times(factor), exponent };
}

function complementFraction(x: number): Wide {
  let divisor = Wide.of(x);
  for (let n = FRACTION_DEPTH; n > 0; n--)
    divisor = Wide.of(n / 2)
      .over(divisor)
      .plus(Wide.of(x));
  return Wide.of(0.5).over(divisor);
}

function series(x: number): Wide {
  const ratio = Wide.product(2 * x, x);
  return sumSeries(Wide.of(x), (term, n) => term.times(ratio).over(Wide.of(2 * n + 1)));
}

/** For a magnitude. */
function wideErf(x: number): Wide {
  if (x > NEGLIGIBLE) return ONE;
  const { fraction, exponent } = timesBell(x < CROSSOVER ? series(x) : complementFraction(x), x);
  const area = new Wide(scale(fraction.high, exponent), scale(fraction.low, exponent));
  return x < CROSSOVER ? area : ONE.minus(area);
}

export function erf(x: number): number {
  if (!(Math.abs(x) > 1e-200)) return x * TWO_OVER_ROOT_PI.high;
  return copySign(wideErf(Math.abs(x)).high, x);
}

export function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  if (x < CROSSOVER) return (x < 0 ? ONE.plus(wideErf(-x)) : ONE.minus(wideErf(x))).high;
  if (x > NEGLIGIBLE) return 0;
  const { fraction, exponent } = timesBell(complementFraction(x), x);
  return roundTiny(fraction, exponent);
}
