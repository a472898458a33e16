/** `(a * b + c) % m` and `& m` on small integers, without a bigint for the product where that can be done exactly. */
import type { Int } from "../runtime/object.ts";
import { addInts, andInts, moduloInts, multiplyInts, residue } from "../types/int/arithmetic.ts";

const MAX = Number.MAX_SAFE_INTEGER;
/** Below this, a residue times one limb plus another such product is still a safe integer. */
const MAX_SPLIT_MODULUS = 2 ** 35;
const MAX_WORD_MODULUS = 2 ** 30;
const LIMB = 2 ** 17;

function reduced(value: number, modulus: number): number {
  return value < modulus ? value : residue(value, modulus);
}

export function productModulo(a: number, b: number, addend: number, modulus: number): Int {
  if (a >= 0 && b >= 0 && addend >= 0 && modulus > 0) {
    const whole = a * b + addend;
    if (whole <= MAX) return residue(whole, modulus);
    if (modulus <= MAX_WORD_MODULUS && whole < modulus * 2 ** 50) {
      // The rounded quotient is at most one out, so the remainder is small enough to be told by its low word.
      // The reciprocal need not wait for the product, as a division would.
      const rest = (Math.imul(a, b) + (addend | 0) - Math.imul(whole * (1 / modulus), modulus)) | 0;
      return rest < 0 ? rest + modulus : rest >= modulus ? rest - modulus : rest;
    }
    if (modulus <= MAX_SPLIT_MODULUS / 2) {
      const left = reduced(a, modulus);
      const right = reduced(b, modulus);
      const high = Math.floor(right / LIMB);
      return residue(
        residue(left * high, modulus) * LIMB + left * (right - high * LIMB) + reduced(addend, modulus),
        modulus,
      );
    }
  }
  return moduloInts(addInts(multiplyInts(a, b), addend), modulus);
}

export function productMasked(a: number, b: number, addend: number, mask: number): Int {
  if (mask >= 0 && mask < 2 ** 32) return ((Math.imul(a, b) + (addend | 0)) & mask) >>> 0;
  return andInts(addInts(multiplyInts(a, b), addend), mask);
}
