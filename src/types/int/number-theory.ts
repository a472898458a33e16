/** Divisors, roots and long products of integers that are not negative. */
import { bitLength } from "../../numerics/exact.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int } from "../../runtime/object.ts";
import { narrow } from "../../runtime/values.ts";
import { addInts, floorDivideInts, MAX_BITS, moduloInts, multiplyInts, widen } from "./arithmetic.ts";

/** So many leading bits, and the factors derived from them, stay exact in doubles. */
const LEADING_BITS = 50;
/** Up to here, a plain division is cheaper than finding the leading bits. */
const WORTH_BATCHING = 2n ** 128n;

export function greatestCommonDivisor(first: Int, second: Int): Int {
  if (typeof first === "number" && typeof second === "number") return smallDivisor(first, second);
  let [a, b] = first < second ? [second, first] : [first, second];
  while (b > WORTH_BATCHING) [a, b] = batchOfEuclidSteps(widen(a), widen(b));
  while (b !== 0) [a, b] = [b, moduloInts(a, b)];
  return a;
}

function smallDivisor(a: number, b: number): number {
  return b === 0 ? a : smallDivisor(b, a % b);
}

/** Lehmer's method: as long as the leading bits decide the quotients, the steps are taken on those alone. */
function batchOfEuclidSteps(a: bigint, b: bigint): [Int, Int] {
  pollInterrupt();
  const shift = BigInt(bitLength(a) - LEADING_BITS);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [xFromA, xFromB, yFromA, yFromB] = [1, 0, 0, 1];
  for (;;) {
    const quotient = Math.floor((x + xFromA) / (y + yFromA));
    if (!Number.isFinite(quotient) || quotient !== Math.floor((x + xFromB) / (y + yFromB))) break;
    [x, y] = [y, x - quotient * y];
    [xFromA, yFromA] = [yFromA, xFromA - quotient * yFromA];
    [xFromB, yFromB] = [yFromB, xFromB - quotient * yFromB];
  }
  if (xFromB === 0) return [b, narrow(a % b)];
  return [narrow(a * BigInt(xFromA) + b * BigInt(xFromB)), narrow(a * BigInt(yFromA) + b * BigInt(yFromB))];
}

/** The floor of the square root. */
export function integerSquareRoot(value: Int): Int {
  if (value < 2 ** 52) return Math.floor(Math.sqrt(Number(value)));
  // The root of the upper half has half the digits, and one step of Newton's method doubles them.
  const whole = widen(value);
  const shift = BigInt((bitLength(whole) - 1) >> 2);
  const estimate = (widen(integerSquareRoot(narrow(whole >> (2n * shift)))) + 1n) << shift;
  let root = (estimate + whole / estimate) >> 1n;
  while (root * root > whole) root--;
  return narrow(root);
}

/** Splitting the range in halves keeps the factors of each product alike in size. */
function productOfRange(first: Int, count: number): Int {
  if (count <= 1) return count === 0 ? 1 : first;
  if (count > 1000) pollInterrupt();
  const half = Math.floor(count / 2);
  return multiplyInts(productOfRange(first, half), productOfRange(addInts(first, half), count - half));
}

/** `n * (n - 1) * ...`, with `count` factors. */
export function fallingFactorial(n: Int, count: number): Int {
  checkSize(count * (bitLength(n) - 2), MAX_BITS);
  return productOfRange(addInts(n, 1 - count), count);
}

export function binomial(n: Int, k: number): Int {
  if (k <= 64) return floorDivideInts(fallingFactorial(n, k), fallingFactorial(k, k));
  checkSize(k * (bitLength(n) - bitLength(k) + 1), MAX_BITS);
  pollInterrupt();
  // Choosing in two stages keeps the intermediate numbers near the size of the result.
  const half = Math.floor(k / 2);
  return floorDivideInts(multiplyInts(binomial(n, half), binomial(addInts(n, -half), k - half)), binomial(k, half));
}
