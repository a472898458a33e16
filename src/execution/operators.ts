/** The operators for any operands. Compiled code calls these when its inline path for small integers does not apply. */

import { percentOperator } from "../formatting/percent.ts";
import { isExactFloat } from "../runtime/exact.ts";
import type { Int, Value } from "../runtime/object.ts";
import {
  ADD,
  AND,
  type BinaryOperator,
  binaryOperation,
  FLOOR_DIVIDE,
  inPlaceOperation,
  LEFT_SHIFT,
  MATRIX_MULTIPLY,
  MODULO,
  MULTIPLY,
  OR,
  POWER,
  RIGHT_SHIFT,
  SUBTRACT,
  TRUE_DIVIDE,
  unaryOperation,
  XOR,
} from "../runtime/operators/binary.ts";
import {
  type Comparison,
  compare,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
} from "../runtime/operators/compare.ts";
import { concatText } from "../runtime/strings.ts";
import { PyFloat, typeOf } from "../runtime/values.ts";
import {
  addInts,
  andInts,
  floorDivideInts,
  invertInt,
  moduloInts,
  multiplyInts,
  orInts,
  powerInts,
  shiftLeft,
  shiftRight,
  subtractInts,
  trueDivideInts,
  xorInts,
} from "../types/int/arithmetic.ts";
import { repeatText } from "../types/str/building.ts";

function isInt(value: Value): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

function general(operator: BinaryOperator, left: Value, right: Value, inPlace: boolean | undefined): Value {
  if (typeof left === "object") return left[inPlace ? operator.inPlaceSlot : operator.slot](right);
  return (inPlace ? inPlaceOperation : binaryOperation)(operator, left, right);
}

export function add(left: Value, right: Value, inPlace?: boolean): Value {
  if (typeof left === "string" && typeof right === "string") return concatText(left, right);
  if (typeof left === "number") {
    if (isExactFloat(right)) return new PyFloat(left + right.value);
    if (typeof right === "boolean") return addInts(left, right ? 1 : 0);
  }
  return isInt(left) && isInt(right) ? addInts(left, right) : general(ADD, left, right, inPlace);
}

export function subtract(left: Value, right: Value, inPlace?: boolean): Value {
  if (typeof left === "number" && isExactFloat(right)) return new PyFloat(left - right.value);
  return isInt(left) && isInt(right) ? subtractInts(left, right) : general(SUBTRACT, left, right, inPlace);
}

export function multiply(left: Value, right: Value, inPlace?: boolean): Value {
  if (typeof left === "number" && isExactFloat(right)) return new PyFloat(left * right.value);
  if (typeof left === "string" && typeof right === "number") return repeatText(left, right);
  return isInt(left) && isInt(right) ? multiplyInts(left, right) : general(MULTIPLY, left, right, inPlace);
}

export function trueDivide(left: Value, right: Value, inPlace?: boolean): Value {
  if (typeof left === "number" && isExactFloat(right) && right.value !== 0) return new PyFloat(left / right.value);
  return isInt(left) && isInt(right)
    ? new PyFloat(trueDivideInts(left, right))
    : general(TRUE_DIVIDE, left, right, inPlace);
}

export function floorDivide(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? floorDivideInts(left, right) : general(FLOOR_DIVIDE, left, right, inPlace);
}

export function modulo(left: Value, right: Value, inPlace?: boolean): Value {
  if (isInt(left) && isInt(right)) return moduloInts(left, right);
  // Only a subclass of str on the right could be asked first.
  if (typeof left === "string" && !typeOf(right).isHeap) return percentOperator.apply(left, right);
  return general(MODULO, left, right, inPlace);
}

export function power(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? powerInts(left, right) : general(POWER, left, right, inPlace);
}

export function leftShift(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? shiftLeft(left, right) : general(LEFT_SHIFT, left, right, inPlace);
}

export function rightShift(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? shiftRight(left, right) : general(RIGHT_SHIFT, left, right, inPlace);
}

export function bitAnd(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? andInts(left, right) : general(AND, left, right, inPlace);
}

export function bitOr(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? orInts(left, right) : general(OR, left, right, inPlace);
}

export function bitXor(left: Value, right: Value, inPlace?: boolean): Value {
  return isInt(left) && isInt(right) ? xorInts(left, right) : general(XOR, left, right, inPlace);
}

export function matrixMultiply(left: Value, right: Value, inPlace?: boolean): Value {
  return general(MATRIX_MULTIPLY, left, right, inPlace);
}

export function negate(operand: Value): Value {
  if (typeof operand === "number") return 0 - operand;
  return isExactFloat(operand) ? new PyFloat(-operand.value) : unaryOperation("unary -", operand);
}

export function positive(operand: Value): Value {
  return unaryOperation("unary +", operand);
}

export function invert(operand: Value): Value {
  return isInt(operand) ? invertInt(operand) : unaryOperation("unary ~", operand);
}

function ordered(operator: Comparison, left: Value, right: Value): Value {
  return typeof left === "number" && isExactFloat(right)
    ? operator.holds(left - right.value)
    : compare(operator, left, right);
}

export function equal(left: Value, right: Value): Value {
  return typeof left === "string" && typeof right === "string" ? left === right : ordered(EQUAL, left, right);
}

export function notEqual(left: Value, right: Value): Value {
  return typeof left === "string" && typeof right === "string" ? left !== right : ordered(NOT_EQUAL, left, right);
}

export const less = (left: Value, right: Value): Value => ordered(LESS, left, right);
export const lessOrEqual = (left: Value, right: Value): Value => ordered(LESS_EQUAL, left, right);
export const greater = (left: Value, right: Value): Value => ordered(GREATER, left, right);
export const greaterOrEqual = (left: Value, right: Value): Value => ordered(GREATER_EQUAL, left, right);
