/** `(a * b + c) % m` and `& m` on small integers. The result is a `long` if the product or the sum was. */
import * as shared from "../../../../execution/products.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { addInts, multiplyInts } from "../../../../types/int/arithmetic.ts";
import { exceedsInt, longOf } from "../../numbers/long.ts";

/** Far enough from 2**63, on either side, that neither rounding nor a small addend can matter. */
const SURELY_INT = 9.2e18;
const SURELY_LONG = 9.3e18;

function typed(result: Int, a: number, b: number, addend: number): Value {
  const size = Math.abs(a * b);
  if (size < SURELY_INT) return result;
  if (size > SURELY_LONG) return longOf(result);
  const product = multiplyInts(a, b);
  return exceedsInt(product) || exceedsInt(addInts(product, addend)) ? longOf(result) : result;
}

export function productModulo(a: number, b: number, addend: number, modulus: number): Value {
  return typed(shared.productModulo(a, b, addend, modulus), a, b, addend);
}

export function productMasked(a: number, b: number, addend: number, mask: number): Value {
  return typed(shared.productMasked(a, b, addend, mask), a, b, addend);
}
