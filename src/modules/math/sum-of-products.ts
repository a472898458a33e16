import { fusedMultiplyAdd } from "../../numerics/ieee.ts";
import { productError, sumError } from "../../numerics/rounding-errors.ts";
import { fitsInWord } from "../../runtime/conversions.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { ADD, binaryOperation, MULTIPLY } from "../../runtime/operators/binary.ts";
import { FloatType, PyFloat, typeOf } from "../../runtime/values.ts";
import { addInts, multiplyInts } from "../../types/int/arithmetic.ts";

function isExactInt(value: Value): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

/** NaN for anything but a plain float, int or bool. */
function plainNumber(value: Value): number {
  if (value instanceof PyFloat && value.type === FloatType) return value.value;
  return isExactInt(value) || typeof value === "boolean" ? Number(value) : Number.NaN;
}

/**
 * The running total of `math.sumprod`. As in CPython it takes small integers, then floats at three times their
 * precision, then anything, and never returns to an earlier stage. The stages show in how the result is rounded.
 */
export class SumOfProducts {
  private stage: "integers" | "floats" | "anything" = "integers";
  private total: Value = 0;
  private floats: [high: number, middle: number, low: number] | undefined = undefined;

  add(a: Value, b: Value): void {
    if (this.stage === "integers" && this.addIntegers(a, b)) return;
    if (this.stage !== "anything" && this.addFloats(a, b)) return;
    this.stage = "anything";
    this.total = binaryOperation(ADD, this.result(), binaryOperation(MULTIPLY, a, b));
  }

  result(): Value {
    if (this.floats === undefined) return this.total;
    const [high, middle, low] = this.floats;
    this.floats = undefined;
    return binaryOperation(ADD, this.total, new PyFloat(low + sumError(middle, high, middle + high) + (middle + high)));
  }

  private addIntegers(a: Value, b: Value): boolean {
    if (!isExactInt(a) || !isExactInt(b) || !isExactInt(this.total)) return false;
    const product = multiplyInts(a, b);
    const sum = addInts(this.total, product);
    if (!fitsInWord(a) || !fitsInWord(b) || !fitsInWord(product) || !fitsInWord(sum)) return false;
    this.total = sum;
    return true;
  }

  private addFloats(a: Value, b: Value): boolean {
    this.stage = "floats";
    const [x, y] = [plainNumber(a), plainNumber(b)];
    const [high, middle, low] = this.floats ?? [0, 0, 0];
    const product = x * y;
    const newHigh = high + product;
    if ((typeOf(a) !== FloatType && typeOf(b) !== FloatType) || !Number.isFinite(newHigh)) return false;
    const quickError = productError(x, y, product);
    const error = Number.isFinite(quickError) ? quickError : fusedMultiplyAdd(x, y, -product);
    const carried = sumError(high, product, newHigh);
    const partial = middle + error;
    const newMiddle = partial + carried;
    this.floats = [newHigh, newMiddle, low + sumError(middle, error, partial) + sumError(partial, carried, newMiddle)];
    return true;
  }
}
