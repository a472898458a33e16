/** The functions that stand for one operator each. */

import type { FunctionDefinition, FunctionTable } from "../../runtime/define/builtin-function.ts";
import type { Int, Value } from "../../runtime/object.ts";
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
} from "../../runtime/operators/binary.ts";
import { COMPARISONS, compare } from "../../runtime/operators/compare.ts";
import { addInts, andInts, multiplyInts, orInts, subtractInts, xorInts } from "../../types/int/arithmetic.ts";

type IntOperation = (left: Int, right: Int) => Value;

const BINARY: readonly (readonly [name: string, operator: BinaryOperator, onInts?: IntOperation])[] = [
  ["add", ADD, addInts],
  ["sub", SUBTRACT, subtractInts],
  ["mul", MULTIPLY, multiplyInts],
  ["matmul", MATRIX_MULTIPLY],
  ["floordiv", FLOOR_DIVIDE],
  ["truediv", TRUE_DIVIDE],
  ["mod", MODULO],
  ["pow", POWER],
  ["lshift", LEFT_SHIFT],
  ["rshift", RIGHT_SHIFT],
  ["and_", AND, andInts],
  ["xor", XOR, xorInts],
  ["or_", OR, orInts],
];

const UNARY = [
  ["neg", "unary -", "-a"],
  ["pos", "unary +", "+a"],
  ["abs", "abs()", "abs(a)"],
  ["inv", "unary ~", "~a"],
  ["invert", "unary ~", "~a"],
] as const;

export function ofTwo(expression: string, call: (left: Value, right: Value) => Value): FunctionDefinition {
  return { signature: "a, b, /", doc: `Same as ${expression}.`, call };
}

export function ofOne(expression: string, call: (operand: Value) => Value): FunctionDefinition {
  return { signature: "a, /", doc: `Same as ${expression}.`, call };
}

export function operatorFunctions(): FunctionTable {
  const table: Record<string, FunctionDefinition> = {};
  for (const [name, operator, onInts] of BINARY) {
    table[name] = ofTwo(`a ${operator.symbol} b`, (left, right) => {
      if (onInts !== undefined && typeof left === "number" && typeof right === "number") return onInts(left, right);
      return typeof left === "object" ? left[operator.slot](right) : binaryOperation(operator, left, right);
    });
    table[operator.inPlace.slice(2, -2)] = ofTwo(`a ${operator.symbol}= b`, (left, right) =>
      inPlaceOperation(operator, left, right),
    );
  }
  for (const operator of COMPARISONS) {
    table[operator.method.slice(2, -2)] = ofTwo(`a ${operator.symbol} b`, (left, right) =>
      compare(operator, left, right),
    );
  }
  for (const [name, symbol, expression] of UNARY) {
    table[name] = ofOne(expression, (operand) => unaryOperation(symbol, operand));
  }
  return table;
}
