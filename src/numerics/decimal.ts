/** Rounding a double in decimal. Ties go to even, judged on the exact value, where JavaScript would round them up. */
import { decompose, scale, TWO_TO_52 } from "./bits.ts";
import { divideToNearest } from "./exact.ts";
import { productError } from "./rounding-errors.ts";

/** Those that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
/** Every digit of a double beyond this place is zero. */
const MOST_PLACES = 1074;
/** The most digits after the point that `toExponential` gives. */
const NATIVE_PLACES = 100;

/** The integer nearest to `x * 10**places`, for a magnitude `x`, or -1 if doubles cannot tell. */
function quickScaled(x: number, places: number): number {
  if (places < 0 || places >= POWERS_OF_TEN.length) return -1;
  const scaled = x * POWERS_OF_TEN[places];
  if (scaled >= TWO_TO_52) return -1;
  const nearest = scaled + TWO_TO_52 - TWO_TO_52;
  if (Math.abs(scaled - nearest) !== 0.5) return nearest;
  const error = productError(x, POWERS_OF_TEN[places], scaled);
  return error === 0 ? nearest : scaled + Math.sign(error) / 2;
}

/** The digits of the integer nearest to `x * 10**places`. */
function scaledDigits(x: number, places: number): string {
  if (places > MOST_PLACES) return scaledDigits(x, MOST_PLACES) + "0".repeat(places - MOST_PLACES);
  const { mantissa, exponent } = decompose(x);
  const dividend = (BigInt(mantissa) * 10n ** BigInt(Math.max(places, 0))) << BigInt(Math.max(exponent, 0));
  const divisor = (10n ** BigInt(Math.max(-places, 0))) << BigInt(Math.max(-exponent, 0));
  return `${divideToNearest(dividend, divisor)}`;
}

/** A finite magnitude, written with so many digits after the point. */
export function fixedNotation(x: number, places: number): string {
  const scaled = quickScaled(x, places);
  if (places === 0) return scaled >= 0 ? `${scaled}` : scaledDigits(x, 0);
  if (scaled >= 0 && places <= 9) {
    const unit = POWERS_OF_TEN[places];
    const whole = Math.floor(scaled / unit);
    const fraction = `${(scaled - whole * unit) | 0}`;
    return `${whole}.${fraction.length === places ? fraction : fraction.padStart(places, "0")}`;
  }
  const digits = (scaled >= 0 ? `${scaled}` : scaledDigits(x, places)).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The double nearest to a finite magnitude rounded to so many places, which may be negative. */
export function roundToPlaces(x: number, places: number): number {
  const scaled = quickScaled(x, places);
  if (scaled >= 0) return scaled / POWERS_OF_TEN[places];
  if (places > MOST_PLACES) return x;
  return places < -308 ? 0 : Number(`${scaledDigits(x, places)}e${-places}`);
}

/** A number whose first digit stands for `10**exponent`. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

function splitExponential(text: string): Digits {
  const end = text.indexOf("e");
  return { digits: text[0] + text.slice(2, Math.max(end, 2)), exponent: Number(text.slice(end + 1)) };
}

/** The fewest digits that identify a finite magnitude. */
export function shortestDigits(x: number): Digits {
  return splitExponential(x.toExponential());
}

/** A finite magnitude, rounded to a count of significant digits. */
export function significantDigits(x: number, count: number): Digits {
  const native = splitExponential(x.toExponential(Math.min(count - 1, NATIVE_PLACES)));
  const { exponent } = native;
  const places = count - 1 - exponent;
  const mayBeTie = scale(x, places + 1) % 2 === 1;
  if (count - 1 <= NATIVE_PLACES && !mayBeTie) return native;
  return { digits: scaledDigits(x, places).padStart(count, "0").slice(0, count), exponent };
}
