/** Float arithmetic as slots that V8 inlines, so that the floats in the middle of an expression are never allocated. */
import { fastSlots, type MethodTable } from "../runtime/define/methods.ts";
import type { Value } from "../runtime/object.ts";
import {
  ADD,
  type BinaryOperator,
  binaryOperation,
  inPlaceOperation,
  MULTIPLY,
  SUBTRACT,
  TRUE_DIVIDE,
} from "../runtime/operators/binary.ts";
import {
  type Comparison,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
  richCompare,
} from "../runtime/operators/compare.ts";
import { FloatType, PyFloat } from "../runtime/values.ts";
import { isExactFloat } from "./exact.ts";

type Slot = (this: PyFloat, other: Value) => Value;

function arithmetic(operator: BinaryOperator, apply: (a: number, b: number) => number): Record<`op$${string}`, Slot> {
  const slot = (general: typeof binaryOperation): Slot =>
    function (other) {
      const b = typeof other === "number" ? other : isExactFloat(other) ? other.value : undefined;
      if (b === undefined || (operator === TRUE_DIVIDE && b === 0)) return general(operator, this, other);
      return new PyFloat(apply(this.value, b));
    };
  return { [operator.slot]: slot(binaryOperation), [operator.inPlaceSlot]: slot(inPlaceOperation) };
}

function comparison(operator: Comparison, holds: (a: number, b: number) => boolean): Record<`op$${string}`, Slot> {
  const slot: Slot = function (other) {
    if (typeof other === "number") return holds(this.value, other);
    return isExactFloat(other) ? holds(this.value, other.value) : richCompare(operator, this, other);
  };
  return { [operator.slot]: slot };
}

export const floatOperatorSlots: MethodTable = fastSlots(FloatType, {
  ...arithmetic(ADD, (a, b) => a + b),
  ...arithmetic(SUBTRACT, (a, b) => a - b),
  ...arithmetic(MULTIPLY, (a, b) => a * b),
  ...arithmetic(TRUE_DIVIDE, (a, b) => a / b),
  ...comparison(LESS, (a, b) => a < b),
  ...comparison(LESS_EQUAL, (a, b) => a <= b),
  ...comparison(EQUAL, (a, b) => a === b),
  ...comparison(NOT_EQUAL, (a, b) => a !== b),
  ...comparison(GREATER, (a, b) => a > b),
  ...comparison(GREATER_EQUAL, (a, b) => a >= b),
});
