/** The operators of exact floats, for the sites that have no inline path for them. */

import { fastSlots, type MethodTable } from "../../runtime/define/methods.ts";
import { isExactFloat } from "../../runtime/exact.ts";
import type { Value } from "../../runtime/object.ts";
import {
  ADD,
  type BinaryOperator,
  binaryOperation,
  FLOOR_DIVIDE,
  inPlaceOperation,
  MODULO,
  MULTIPLY,
  POWER,
  SUBTRACT,
  TRUE_DIVIDE,
} from "../../runtime/operators/binary.ts";
import {
  type Comparison,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
  richCompare,
} from "../../runtime/operators/compare.ts";
import { FloatType, PyFloat } from "../../runtime/values.ts";
import { divideFloats, floorDivideFloats, moduloFloats, powerFloats } from "./arithmetic.ts";

type Slot = (this: PyFloat, other: Value) => Value;

function arithmetic(operator: BinaryOperator, apply: (a: number, b: number) => Value): Record<`op$${string}`, Slot> {
  const slot = (general: typeof binaryOperation): Slot =>
    function (other) {
      if (typeof other === "number") return apply(this.value, other);
      return isExactFloat(other) ? apply(this.value, other.value) : general(operator, this, other);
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
  ...arithmetic(ADD, (a, b) => new PyFloat(a + b)),
  ...arithmetic(SUBTRACT, (a, b) => new PyFloat(a - b)),
  ...arithmetic(MULTIPLY, (a, b) => new PyFloat(a * b)),
  ...arithmetic(TRUE_DIVIDE, (a, b) => new PyFloat(divideFloats(a, b))),
  ...arithmetic(FLOOR_DIVIDE, (a, b) => new PyFloat(floorDivideFloats(a, b))),
  ...arithmetic(MODULO, (a, b) => new PyFloat(moduloFloats(a, b))),
  ...arithmetic(POWER, powerFloats),
  ...comparison(LESS, (a, b) => a < b),
  ...comparison(LESS_EQUAL, (a, b) => a <= b),
  ...comparison(EQUAL, (a, b) => a === b),
  ...comparison(NOT_EQUAL, (a, b) => a !== b),
  ...comparison(GREATER, (a, b) => a > b),
  ...comparison(GREATER_EQUAL, (a, b) => a >= b),
});
