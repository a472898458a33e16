/** The operators that compiled code calls, where 2.7 differs: a result is a `long` if an operand is, and `/` floors. */
import * as shared from "../../../execution/operators.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import {
  type BinaryOperator,
  binaryOperation,
  binaryOperator,
  FLOOR_DIVIDE,
  inPlaceOperation,
  LEFT_SHIFT,
  MODULO,
  RIGHT_SHIFT,
} from "../../../runtime/operators/binary.ts";
import { narrow, PyFloat } from "../../../runtime/values.ts";
import * as integers from "../../../types/int/arithmetic.ts";
import { exactInteger, exceedsInt, MAX_INT, MIN_INT, PyLong } from "./long.ts";

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const DIVIDE = binaryOperator("/", "div");

function isLongOperand(operand: Value): boolean {
  return typeof operand === "object" || (typeof operand === "bigint" && exceedsInt(operand));
}

function typed(result: Int, left: Value, right: Value): Value {
  if (exceedsInt(result)) return result;
  return isLongOperand(left) || isLongOperand(right) ? new PyLong(result) : result;
}

/** `typed` for a result that is not yet in canonical form. Comparing bigints is slow, so this asks as little as it can. */
function settled(result: bigint, left: Value, right: Value): Value {
  if (result > MAX_INT) return result;
  const isWide = result > MAX_SAFE;
  if (!isWide && result < MIN_INT) return result;
  const value = isWide ? result : narrow(result);
  const hasBox = typeof left === "object" || typeof right === "object";
  return hasBox || isLongOperand(left) || isLongOperand(right) ? new PyLong(value) : value;
}

/** For the integers that only their methods get right: a divisor of 0 or -1, and a vast shift. */
function byMethods(operator: BinaryOperator, left: Value, right: Value, inPlace: boolean | undefined): Value {
  return (inPlace ? inPlaceOperation : binaryOperation)(operator, left, right);
}

export function add(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.add(left, right, inPlace);
  if (typeof a === "bigint" && typeof b === "bigint") return settled(a + b, left, right);
  return typed(integers.addInts(a, b), left, right);
}

export function subtract(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.subtract(left, right, inPlace);
  if (typeof a === "bigint" && typeof b === "bigint") return settled(a - b, left, right);
  return typed(integers.subtractInts(a, b), left, right);
}

export function multiply(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.multiply(left, right, inPlace);
  return typed(integers.multiplyInts(a, b), left, right);
}

export function floorDivide(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.floorDivide(left, right, inPlace);
  return b === 0 ? byMethods(FLOOR_DIVIDE, left, right, inPlace) : typed(integers.floorDivideInts(a, b), left, right);
}

export function modulo(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.modulo(left, right, inPlace);
  return b === 0 || b === -1 ? byMethods(MODULO, left, right, inPlace) : typed(integers.moduloInts(a, b), left, right);
}

export function power(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined || b < 0) return shared.power(left, right, inPlace);
  return typed(integers.wholePower(a, b), left, right);
}

function isShortShift(count: Int): boolean {
  return typeof count === "number" && count >= 0 && count <= 64;
}

export function leftShift(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.leftShift(left, right, inPlace);
  if (typeof a === "bigint" && isShortShift(b)) return settled(a << integers.widen(b), left, right);
  return typeof b === "bigint"
    ? byMethods(LEFT_SHIFT, left, right, inPlace)
    : typed(integers.shiftLeft(a, b), left, right);
}

export function rightShift(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.rightShift(left, right, inPlace);
  if (typeof a === "bigint" && isShortShift(b)) return settled(a >> integers.widen(b), left, right);
  return typeof b === "bigint"
    ? byMethods(RIGHT_SHIFT, left, right, inPlace)
    : typed(integers.shiftRight(a, b), left, right);
}

export function bitAnd(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.bitAnd(left, right, inPlace);
  if (typeof a === "bigint" && typeof b === "bigint") return settled(a & b, left, right);
  return typed(integers.andInts(a, b), left, right);
}

export function bitOr(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.bitOr(left, right, inPlace);
  if (typeof a === "bigint" && typeof b === "bigint") return settled(a | b, left, right);
  return typed(integers.orInts(a, b), left, right);
}

export function bitXor(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a === undefined || b === undefined) return shared.bitXor(left, right, inPlace);
  if (typeof a === "bigint" && typeof b === "bigint") return settled(a ^ b, left, right);
  return typed(integers.xorInts(a, b), left, right);
}

/** `/` where `from __future__ import division` is not in force. */
export function classicDivide(left: Value, right: Value, inPlace?: boolean): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a !== undefined && b !== undefined && b !== 0) return typed(integers.floorDivideInts(a, b), left, right);
  const dividend = isExactFloat(left) ? left.value : left;
  const divisor = isExactFloat(right) ? right.value : right;
  if (typeof dividend === "number" && typeof divisor === "number" && divisor !== 0)
    return new PyFloat(dividend / divisor);
  return typeof left === "object"
    ? left[inPlace ? DIVIDE.inPlaceSlot : DIVIDE.slot](right)
    : byMethods(DIVIDE, left, right, inPlace);
}
