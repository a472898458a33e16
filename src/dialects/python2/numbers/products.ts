/** `(a * b + c) % m` and `& m` on small integers. The result is a `long` if the product or the sum overflows an `int`. */
import * as shared from "../../../execution/products.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { addInts, multiplyInts } from "../../../types/int/arithmetic.ts";
import { exceedsInt, PyLong } from "./long.ts";
import { add, bitAnd, modulo, multiply } from "./operators.ts";

/** A product is safely within an `int` below the first, whatever safe integer is added, and beyond it above the second. */
const SURELY_INT = 2 ** 63 - 2 ** 54;
const SURELY_LONG = 2 ** 63 + 2 ** 54;

function typed(result: Int, a: number, b: number, addend: number): Value {
  const size = Math.abs(a * b);
  if (size < SURELY_INT) return result;
  const isLong =
    size > SURELY_LONG || exceedsInt(multiplyInts(a, b)) || exceedsInt(addInts(multiplyInts(a, b), addend));
  return isLong ? new PyLong(result) : result;
}

export function productModulo(a: number, b: number, addend: number, modulus: number): Value {
  if (modulus <= 0) return modulo(add(multiply(a, b), addend), modulus);
  return typed(shared.productModulo(a, b, addend, modulus), a, b, addend);
}

export function productMasked(a: number, b: number, addend: number, mask: number): Value {
  if (mask < 0) return bitAnd(add(multiply(a, b), addend), mask);
  return typed(shared.productMasked(a, b, addend, mask), a, b, addend);
}
