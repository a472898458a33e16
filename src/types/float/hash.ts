import { exponentOf, powerOfTwo, scale } from "../../numerics/bits.ts";
import { hashHigh, hashIdentity, hashWord } from "../../runtime/hash.ts";
import type { PyObject } from "../../runtime/object.ts";

const INFINITY_HASH = 314159;
const MODULUS_BITS = 61;
const TWO_TO_32 = 2 ** 32;

/** The value modulo 2**61 - 1, so that equal numbers of any type hash alike. A NaN hashes as the object that holds it. */
export function hashFloat(x: number, holder: PyObject): number {
  if (Number.isSafeInteger(x)) return hashWord(x);
  if (!Number.isFinite(x)) return Number.isNaN(x) ? hashIdentity(holder) : hashWord(Math.sign(x) * INFINITY_HASH);
  const exponent = exponentOf(x) - 52;
  const mantissa = scale(Math.abs(x), -exponent);
  // With this modulus, doubling turns the 61 bits round by one place.
  const turn = (exponent + 20 * MODULUS_BITS) % MODULUS_BITS;
  const wrapped = Math.floor(mantissa * powerOfTwo(turn - MODULUS_BITS));
  const kept = (mantissa - wrapped * powerOfTwo(MODULUS_BITS - turn)) * powerOfTwo(turn);
  const high = (kept / TWO_TO_32) | (wrapped / TWO_TO_32);
  const low = kept | wrapped;
  if (x < 0 && high === 0) return hashWord(-(low >>> 0));
  hashHigh[0] = x > 0 ? high : low === 0 ? -high : ~high;
  return x > 0 ? low : -low | 0;
}
