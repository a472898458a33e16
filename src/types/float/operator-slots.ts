/** Operators between a float and a plain number. Each has a function of its own, so that V8 learns about each apart. */
import { fastSlots } from "../../runtime/define/methods.ts";
import { isExactFloat } from "../../runtime/exact.ts";
import type { Value } from "../../runtime/object.ts";
import { ADD, binaryOperation, MULTIPLY, POWER, SUBTRACT } from "../../runtime/operators/binary.ts";
import { EQUAL, GREATER, GREATER_EQUAL, LESS, LESS_EQUAL, richCompare } from "../../runtime/operators/compare.ts";
import { FloatType, PyFloat } from "../../runtime/values.ts";
import { powerFloats } from "./arithmetic.ts";

/** A safe integer converts exactly. NaN stands for anything else, and takes the full rules. */
function plain(value: Value): number {
  if (typeof value === "number") return value;
  return isExactFloat(value) ? value.value : Number.NaN;
}

export const floatOperatorSlots = fastSlots(FloatType, {
  op$add(other) {
    const x = plain(other);
    return Number.isNaN(x) ? binaryOperation(ADD, this, other) : new PyFloat(this.value + x);
  },
  op$sub(other) {
    const x = plain(other);
    return Number.isNaN(x) ? binaryOperation(SUBTRACT, this, other) : new PyFloat(this.value - x);
  },
  op$mul(other) {
    const x = plain(other);
    return Number.isNaN(x) ? binaryOperation(MULTIPLY, this, other) : new PyFloat(this.value * x);
  },
  op$pow(other) {
    const x = plain(other);
    return Number.isNaN(x) ? binaryOperation(POWER, this, other) : powerFloats(this.value, x);
  },
  op$eq(other) {
    const x = plain(other);
    return Number.isNaN(x) ? richCompare(EQUAL, this, other) : this.value === x;
  },
  op$lt(other) {
    const x = plain(other);
    return Number.isNaN(x) ? richCompare(LESS, this, other) : this.value < x;
  },
  op$le(other) {
    const x = plain(other);
    return Number.isNaN(x) ? richCompare(LESS_EQUAL, this, other) : this.value <= x;
  },
  op$gt(other) {
    const x = plain(other);
    return Number.isNaN(x) ? richCompare(GREATER, this, other) : this.value > x;
  },
  op$ge(other) {
    const x = plain(other);
    return Number.isNaN(x) ? richCompare(GREATER_EQUAL, this, other) : this.value >= x;
  },
});
