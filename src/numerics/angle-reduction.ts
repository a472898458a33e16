/** Taking whole quarter turns out of an angle without losing its digits. */
import { decompose, roundHalfEven } from "./bits.ts";
import { roundToDouble } from "./exact.ts";
import { HALF_PI, Wide } from "./wide.ts";

export interface ReducedAngle {
  /** From 0 to 3. */
  readonly quarters: number;
  /** At most an eighth of a turn either way. */
  readonly rest: Wide;
}

/** `pi / 2` in three parts. The first two are short, so that their multiples are exact. */
const FIRST = Math.round(HALF_PI.high * 2 ** 32) / 2 ** 32;
const SECOND = 6.077100506303966e-11;
const THIRD = 2.0222662487959506e-21;
/** Enough to reduce the largest double, and then some. */
const PRECISION = 1280n;

/** For a finite magnitude. */
export function reduceAngle(x: number): ReducedAngle {
  if (x < 1e6) {
    const count = roundHalfEven(x * (2 / Math.PI));
    const near = Wide.sum(x - count * FIRST, -count * SECOND);
    if (count === 0 || Math.abs(near.high) > count * 1e-16) {
      return { quarters: count & 3, rest: Wide.sum(near.high, near.low - count * THIRD) };
    }
  }
  return reduceExactly(x);
}

function reduceExactly(x: number): ReducedAngle {
  const { mantissa, exponent } = decompose(x);
  const quarter = fixedHalfPi();
  const angle = BigInt(mantissa) << (PRECISION + BigInt(exponent));
  const count = (angle + quarter / 2n) / quarter;
  const rest = (angle - count * quarter) >> (PRECISION - 256n);
  const high = BigInt(Number(rest));
  return { quarters: Number(count & 3n), rest: new Wide(roundToDouble(high, -256), roundToDouble(rest - high, -256)) };
}

let halfPi: bigint | undefined;

/** By Machin's formula. */
function fixedHalfPi(): bigint {
  halfPi ??= 8n * fixedArcCotangent(5n) - 2n * fixedArcCotangent(239n);
  return halfPi;
}

function fixedArcCotangent(n: bigint): bigint {
  let total = 0n;
  for (let power = (1n << PRECISION) / n, odd = 1n; power !== 0n; power /= -n * n, odd += 2n) total += power / odd;
  return total;
}
