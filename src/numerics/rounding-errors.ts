/** The exact errors of rounded sums and products, from which twice a double's precision is built. */

/** 2**27 + 1. */
const SPLITTER = 134217729;

/** The leading 26 bits, so that the product of two halves is exact. */
function highHalf(x: number): number {
  const spread = x * SPLITTER;
  return spread - (spread - x);
}

/** What `sum = a + b` lost. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** What `product = a * b` lost, provided that nothing is near overflow or underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `a * b + c` with the product unrounded. It is off by a last digit only when the sum is all but a tie. */
export function multiplyAdd(a: number, b: number, c: number): number {
  const product = a * b;
  const sum = product + c;
  return sum + (sumError(product, c, sum) + productError(a, b, product));
}
