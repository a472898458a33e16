/** The parts of a double. */

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);
/** Which word holds the sign and the exponent depends on the machine's byte order. */
const HIGH = new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const LOW = 1 - HIGH;

export const SMALLEST_NORMAL = 2.2250738585072014e-308;
export const TWO_TO_52 = 2 ** 52;
const TWO_TO_64 = 2 ** 64;

/** The sign, the exponent and the first 20 bits of the fraction. */
function highWord(x: number): number {
  float[0] = x;
  return words[HIGH];
}

function fromWords(high: number, low: number): number {
  words[HIGH] = high;
  words[LOW] = low;
  return float[0];
}

/** Whether the sign bit is set, as it may be in a zero or a NaN. */
export function hasSignBit(x: number): boolean {
  return highWord(x) < 0;
}

export function copySign(magnitude: number, sign: number): number {
  const bit = highWord(sign) & 0x80000000;
  float[0] = magnitude;
  words[HIGH] = (words[HIGH] & 0x7fffffff) | bit;
  return float[0];
}

/** For an exponent from -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  return fromWords((exponent + 1023) << 20, 0);
}

/** The floor of the base 2 logarithm of a finite, nonzero magnitude. */
export function exponentOf(x: number): number {
  const field = (highWord(x) >>> 20) & 0x7ff;
  return field === 0 ? ((highWord(x * TWO_TO_64) >>> 20) & 0x7ff) - 1087 : field - 1023;
}

/** `x * 2**exponent` for any whole exponent, rounded once. */
export function scale(x: number, exponent: number): number {
  if (exponent >= -1022 && exponent <= 1023) return x * powerOfTwo(exponent);
  if (x === 0 || !Number.isFinite(x)) return x;
  const own = exponentOf(x);
  const unit = x * powerOfTwo(-(own >> 1)) * powerOfTwo((own >> 1) - own);
  const total = own + exponent;
  if (total > 1023) return unit * Number.POSITIVE_INFINITY;
  if (total >= -1022) return unit * powerOfTwo(total);
  return unit * powerOfTwo(Math.max(total + 1022, -100)) * SMALLEST_NORMAL;
}

/** A finite double as `mantissa * 2**exponent`, where the mantissa is a signed integer of 53 bits, or zero. */
export function decompose(x: number): { mantissa: number; exponent: number } {
  const exponent = x === 0 ? 0 : exponentOf(x) - 52;
  return { mantissa: scale(x, -exponent), exponent };
}

/** The nearest whole number, with ties going to the even one. */
export function roundHalfEven(x: number): number {
  if (!(Math.abs(x) < TWO_TO_52)) return x;
  return x < 0 ? -(TWO_TO_52 - x - TWO_TO_52) : x + TWO_TO_52 - TWO_TO_52;
}
