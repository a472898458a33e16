/** Arithmetic on scalars. Unlike that on arrays, it warns when an integer overflows. */

import { pow } from "../../../numerics/logarithm.ts";
import { fastSlots, type MethodTable } from "../../../runtime/define/methods.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import {
  ADD,
  type BinaryOperator,
  binaryOperation,
  FLOOR_DIVIDE,
  MODULO,
  MULTIPLY,
  POWER,
  SUBTRACT,
  TRUE_DIVIDE,
} from "../../../runtime/operators/binary.ts";
import {
  type Comparison,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
  richCompare,
} from "../../../runtime/operators/compare.ts";
import type { FastSlots } from "../../../runtime/operators/slots.ts";
import { intValue, NotImplemented, PyFloat, strValue } from "../../../runtime/values.ts";
import {
  absoluteInt,
  addInts,
  floorDivideInts,
  multiplyInts,
  negateInt,
  residue,
  subtractInts,
} from "../../../types/int/arithmetic.ts";
import { NDArray } from "../core/array.ts";
import { BOOL, FLOAT64, INT64 } from "../core/dtype.ts";
import { faults, OVERFLOW, reportFaults } from "../core/faults.ts";
import { FALSE, Float64Scalar, Int64Scalar, NumberScalar, SCALAR_TYPES, TRUE } from "../core/scalars.ts";
import { applyBinary, applyUnary } from "../ufuncs/quick.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import type { Ufunc } from "../ufuncs/ufunc.ts";

/** What the operations that can overflow would give if integers had no bounds. */
const EXACT = new Map<Ufunc, (a: Int, b: Int) => Int>([
  [UFUNCS.add, addInts],
  [UFUNCS.subtract, subtractInts],
  [UFUNCS.multiply, multiplyInts],
  [UFUNCS.floor_divide, (a, b) => (b === 0 ? 0 : floorDivideInts(a, b))],
  [UFUNCS.negative, negateInt],
  [UFUNCS.absolute, absoluteInt],
]);

function integerIn(value: Value): Int | undefined {
  return intValue(value instanceof NumberScalar ? value.plainValue : value);
}

function checkOverflow(ufunc: Ufunc, result: Value, left: Value, right: Value): Value {
  if (!(result instanceof NumberScalar) || !result.dtype.isInteger) return result;
  const [a, b, exact] = [integerIn(left), integerIn(right), EXACT.get(ufunc)];
  if (a === undefined || b === undefined || exact === undefined || exact(a, b) === result.item) return result;
  faults.raised = OVERFLOW;
  reportFaults(`scalar ${ufunc.name}`);
  return result;
}

function isRepeatable(value: Value): boolean {
  if (strValue(value) !== undefined) return true;
  if (typeof value !== "object" || value instanceof NDArray || value.type.isHeap) return false;
  return value.type.lookup("__len__") !== undefined && value.type.lookup("__mul__") !== undefined;
}

export function operateOnScalars(ufunc: Ufunc, left: Value, right: Value): Value {
  // A sequence is left to repeat itself, and text to format or to join itself.
  if (ufunc === UFUNCS.multiply && (isRepeatable(left) || isRepeatable(right))) return NotImplemented;
  if (strValue(left) !== undefined) return NotImplemented;
  const isOfArrays =
    left instanceof NDArray ||
    right instanceof NDArray ||
    (left instanceof NumberScalar && left.dtype === BOOL && typeof right !== "object");
  return checkOverflow(ufunc, applyBinary(ufunc, left, right, isOfArrays ? ufunc.name : ufunc.scalarName), left, right);
}

export function operateOnScalar(ufunc: Ufunc, operand: Value): Value {
  return checkOverflow(ufunc, applyUnary(ufunc, operand, ufunc.scalarName), operand, 0);
}

type Slots<Self> = Record<`op$${string}`, (this: Self, other: Value) => Value>;

/** A number that a `float64` can be combined with as a double, or else NaN. */
function doubleOf(value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof PyFloat) return value instanceof Float64Scalar || isExactFloat(value) ? value.value : NaN;
  return value instanceof Int64Scalar && typeof value.item === "number" ? value.item : NaN;
}

function smallIntegerOf(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof Int64Scalar && typeof value.item === "number" ? value.item : NaN;
}

/** Any result that is not plainly right is left to the full rules, which give the warnings. */
function floatArithmetic(operator: BinaryOperator, apply: (a: number, b: number) => number): Slots<Float64Scalar> {
  function slot(this: Float64Scalar, other: Value): Value {
    const operand = doubleOf(other);
    const result = apply(this.value, operand);
    return result - result === operand - operand && !faults.watchesUnderflow
      ? new Float64Scalar(result)
      : binaryOperation(operator, this, other);
  }
  return { [operator.slot]: slot, [operator.inPlaceSlot]: slot };
}

function integerArithmetic(operator: BinaryOperator, apply: (a: number, b: number) => number): Slots<Int64Scalar> {
  function slot(this: Int64Scalar, other: Value): Value {
    const result = apply(smallIntegerOf(this), smallIntegerOf(other));
    return Math.abs(result) <= Number.MAX_SAFE_INTEGER
      ? new Int64Scalar(INT64, result)
      : binaryOperation(operator, this, other);
  }
  return { [operator.slot]: slot, [operator.inPlaceSlot]: slot };
}

function comparison(operator: Comparison, holds: (a: number, b: number) => boolean): Slots<Value> {
  function slot(this: Value, other: Value): Value {
    const [a, b] = [doubleOf(this), doubleOf(other)];
    return Number.isNaN(a) || Number.isNaN(b) ? richCompare(operator, this, other) : holds(a, b) ? TRUE : FALSE;
  }
  return { [operator.slot]: slot };
}

const COMPARISON_SLOTS: Slots<Value> = {
  ...comparison(LESS, (a, b) => a < b),
  ...comparison(LESS_EQUAL, (a, b) => a <= b),
  ...comparison(EQUAL, (a, b) => a === b),
  ...comparison(NOT_EQUAL, (a, b) => a !== b),
  ...comparison(GREATER, (a, b) => a > b),
  ...comparison(GREATER_EQUAL, (a, b) => a >= b),
};

function slotsOf<Self>(
  code: number,
  layout: abstract new (...args: never[]) => Self,
  slots: FastSlots<NoInfer<Self>>,
): MethodTable {
  const unwrap = (value: Value): Self | undefined => (value instanceof layout ? value : undefined);
  return fastSlots({ instanceCache: SCALAR_TYPES[code].instanceCache, unwrap }, slots);
}

export const scalarSlots: readonly MethodTable[] = [
  slotsOf(FLOAT64.code, Float64Scalar, {
    ...COMPARISON_SLOTS,
    ...floatArithmetic(ADD, (a, b) => a + b),
    ...floatArithmetic(SUBTRACT, (a, b) => a - b),
    ...floatArithmetic(MULTIPLY, (a, b) => a * b),
    ...floatArithmetic(TRUE_DIVIDE, (a, b) => a / b),
    ...floatArithmetic(POWER, pow),
  }),
  slotsOf(INT64.code, Int64Scalar, {
    ...COMPARISON_SLOTS,
    ...integerArithmetic(ADD, (a, b) => a + b),
    ...integerArithmetic(SUBTRACT, (a, b) => a - b),
    ...integerArithmetic(MULTIPLY, (a, b) => a * b + 0),
    ...integerArithmetic(FLOOR_DIVIDE, (a, b) => Math.floor(a / b) + 0),
    ...integerArithmetic(MODULO, (a, b) => (a >= 0 && b > 0 ? residue(a, b) : NaN)),
  }),
  slotsOf(BOOL.code, NumberScalar, {
    slotTruth() {
      return this === TRUE;
    },
  }),
];
